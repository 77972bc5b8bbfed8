// Clauses after: 2.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Narrow {
    static Object wraps() throws Exception {
        try {
            work();
        } catch (java.io.FileNotFoundException | InterruptedException
                | ClassNotFoundException e) {
            return 1;
        }
        return null;
    }

    static Object fits() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            return 1;
        }
        return null;
    }
}
