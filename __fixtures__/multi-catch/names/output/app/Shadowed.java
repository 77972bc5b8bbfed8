// Clauses after: 3.
package app;

import static probe.Probe.*;

import java.io.IOException;
import java.util.concurrent.*;

class Shadowed extends lib.Service {
    static Object secondaryClassOfThePackage() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return 1;
        }
        return null;
    }

    static Object inheritedMemberClass() throws Exception {
        try {
            work();
        } catch (IllegalStateException e) {
            return 1;
        }
        return null;
    }

    static Object localClass() throws Exception {
        class CancellationException extends IOException {}
        try {
            work();
        } catch (IOException e) {
            return 1;
        }
        return null;
    }
}
