// Clauses after: 2. The outer handlers are equal once the inner clauses are merged.
import java.io.IOException;
import java.sql.SQLException;

abstract class NestedHandlers {
    abstract void commit() throws IOException, SQLException;
    abstract void undo() throws IOException, InterruptedException;

    void run() {
        try {
            commit();
        } catch (IOException | SQLException e) {
            try {
                undo();
            } catch (IOException | InterruptedException again) {
                e.printStackTrace();
            }
        }
    }
}
