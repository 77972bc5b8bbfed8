import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;
import lombok.val;

class Inferred {
    static String report(IOException e) { return "io"; }

    static String report(Exception e) { return "any"; }

    /** val infers as var does. */
    static Object run() throws Exception {
        try {
            work();
        } catch (IOException e) {
            val cause = e;
            return report(cause);
        } catch (SQLException e) {
            val cause = e;
            return report(cause);
        }
        return null;
    }
}
