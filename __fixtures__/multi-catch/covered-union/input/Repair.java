// Clauses after: 3.
import static probe.Probe.*;

import java.io.EOFException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.sql.SQLException;

class Repair {
    static Object subclassLast() throws Exception {
        try {
            work();
        } catch (IOException | SocketTimeoutException e) {
            return 1;
        }
        return null;
    }

    static Object twice() throws Exception {
        try {
            work();
        } catch (SQLException | EOFException | SQLException e) {
            return 1;
        }
        return null;
    }

    static Object captured() throws Exception {
        try {
            work();
        } catch (EOFException | IOException e) {
            return new Object() {
                public String toString() { return e.toString(); }
            };
        }
        return null;
    }
}
