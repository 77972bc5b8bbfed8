// Clauses after: 1. Qualified and simple names of the same things.
import static java.lang.System.err;

import java.io.IOException;

abstract class SpelledDifferently {
    int failures;

    abstract void load() throws IOException, java.sql.SQLException;

    void run() {
        try {
            load();
        } catch (IOException | java.sql.SQLException e) {
            this.failures++;
            System.err.println(err.checkError());
            throw new java.lang.IllegalStateException(e);
        }
    }
}
