// Clauses after: 1. One alternative of a union is covered by the next clause.
import java.io.IOException;
import java.sql.SQLException;

abstract class ExistingUnion {
    abstract void load() throws IOException, SQLException;

    void run() {
        try {
            load();
        } catch (SQLException | IOException e) {
            throw new RuntimeException(e);
        }
    }
}
