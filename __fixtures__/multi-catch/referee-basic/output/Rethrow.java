// Clauses after: 2. Rethrowing from a multi-catch needs no wider throws clause.
import java.io.IOException;
import java.sql.SQLException;

abstract class Rethrow {
    abstract void save() throws Exception;

    void run() throws IOException, SQLException {
        try {
            save();
        } catch (IOException | SQLException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IOException(e);
        }
    }
}
