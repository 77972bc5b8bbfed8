// Clauses after: 2. The merged clause must stand after FileNotFoundException.
import java.io.FileNotFoundException;
import java.io.IOException;
import java.sql.SQLException;

abstract class JoinsTheLater {
    abstract String load() throws IOException, SQLException;

    String run() {
        try {
            return load();
        } catch (FileNotFoundException e) {
            return "";
        } catch (SQLException | IOException e) {
            return null;
        }
    }
}
