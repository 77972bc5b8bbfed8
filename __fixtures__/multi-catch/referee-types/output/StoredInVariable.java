// Clauses after: 1. The common supertype fits the variable.
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;

abstract class StoredInVariable {
    abstract void read() throws EOFException, FileNotFoundException;

    IOException run() {
        IOException last = null;
        try {
            read();
        } catch (EOFException | FileNotFoundException e) {
            last = e;
        }
        return last;
    }
}
