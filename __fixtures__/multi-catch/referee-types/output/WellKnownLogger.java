// Clauses after: 1. The signatures of the common logging libraries are known without their jars.
import java.io.IOException;
import java.sql.SQLException;
import org.apache.commons.logging.Log;

abstract class WellKnownLogger {
    Log log;

    abstract void load() throws IOException, SQLException;

    void run() {
        try {
            load();
        } catch (IOException | SQLException e) {
            log.error("load failed", e);
        }
    }
}
