// Clauses after: 2.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Narrow {
    static Object wraps() throws Exception {
        try {
            work();
        } catch (java.io.FileNotFoundException e) {
            return 1;
        } catch (InterruptedException e) {
            return 1;
        } catch (ClassNotFoundException e) {
            return 1;
        }
        return null;
    }

    static Object fits() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return 1;
        } catch (SQLException e) {
            return 1;
        }
        return null;
    }
}
