// Clauses after: 2. The merged clause must stand before IOException.
import java.io.FileNotFoundException;
import java.io.IOException;
import java.sql.SQLException;

abstract class JoinsTheEarlier {
    abstract String load() throws IOException, SQLException;

    String run() {
        try {
            return load();
        } catch (FileNotFoundException | SQLException e) {
            return "";
        } catch (IOException e) {
            return null;
        }
    }
}
