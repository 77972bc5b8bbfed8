// Clauses after: 1. Every comment survives, wherever it stood.
import java.io.IOException;
import java.sql.SQLException;
import java.text.ParseException;

abstract class Comments {
    abstract void load() throws IOException, SQLException, ParseException;

    boolean run() {
        try {
            load();
            return true;
        } catch (IOException | SQLException | ParseException e) { // IOException: the share is often offline
            // IOException, SQLException: give up quietly
            // SQLException: the driver reports a locked table this way
            /* SQLException: vendor code 1205 */
            /* ParseException: files written before 2004
               have no header */
            return false; // ParseException: callers retry
        }
    }
}
