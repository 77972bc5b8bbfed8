// Clauses after: 3.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Comments {
    static Object same() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            // give up
            return 1;
        }
        return null;
    }

    static Object different() throws Exception {
        try {
            work();
        } catch (IOException e) {
            // disk
            return 1;
        } catch (SQLException e) {
            // database
            return 1;
        }
        return null;
    }
}
