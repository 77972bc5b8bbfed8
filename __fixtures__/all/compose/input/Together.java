// Clauses after: 1.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;
import probe.Resource;

class Together {
    static Object run() throws Exception {
        Resource a = open("a");
        try {
            try {
                work();
            } catch (SQLException e) {
                return String.format("%s was what went wrong", e);
            } catch (Exception e) {
                if (e instanceof IOException) {
                    return String.format(
                        "%s was what went wrong",
                        e
                    );
                }
                throw e;
            }
        } finally {
            a.close();
        }
        return null;
    }
}
