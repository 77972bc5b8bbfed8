// Clauses after: 1. The subclass goes; its import stays because the Javadoc links to it.
import java.io.EOFException;
import java.io.IOException;

abstract class ImportStillNamed {
    abstract void read() throws IOException;

    /** Treats {@link EOFException} like any other failure. */
    boolean run() {
        try {
            read();
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
