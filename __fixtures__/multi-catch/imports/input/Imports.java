// Clauses after: 1.
package app;

import static probe.Probe.work;

import java.io.EOFException; // since 1.0
import java.io.FileNotFoundException;
import java.io.IOException;

import java.net.SocketException;
import java.net.SocketTimeoutException;

import java.util.Stack; import java.util.zip.ZipException;

class Imports {
    static Object run() throws Exception {
        try {
            work();
        } catch (EOFException e) {
            return null;
        } catch (FileNotFoundException e) {
            return null;
        } catch (SocketException e) {
            // the peer went away
            return null;
        } catch (SocketTimeoutException e) {
            return null;
        } catch (ZipException e) {
            return null;
        } catch (IOException e) {
            return null;
        }
        return FileNotFoundException.class;
    }
}
