// Clauses after: 1.
package app;

import static probe.Probe.work;

// since 1.0
import java.io.FileNotFoundException;
import java.io.IOException;

import java.util.Stack;

class Imports {
    static Object run() throws Exception {
        try {
            work();
        } catch (IOException e) {
            // SocketException: the peer went away
            return null;
        }
        return FileNotFoundException.class;
    }
}
