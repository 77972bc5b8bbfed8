// Clauses after: 1. The method is overloaded, but both clauses reach the same one.
import java.io.IOException;
import java.sql.SQLException;
import java.util.logging.Level;
import java.util.logging.Logger;

abstract class OverloadsThatAgree {
    private static final Logger LOG = Logger.getLogger("shop");

    abstract void load() throws IOException, SQLException;
    abstract void report(String text);
    abstract void report(Throwable t);

    void run() {
        try {
            load();
        } catch (IOException | SQLException e) {
            LOG.log(Level.WARNING, "load", e);
            report(e);
        }
    }
}
