// Clauses after: 1. The subclass goes, and so does its import.
import java.io.IOException;
import java.util.List;

abstract class CoveredSubclass {
    abstract void send() throws IOException;

    void run() {
        try {
            send();
        } catch (IOException e) {
            e.printStackTrace();
        }
    }
}
