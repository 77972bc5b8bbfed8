// Clauses after: 1.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;
import probe.Resource;

class Together {
    static Object run() throws Exception {
        try (Resource a = open("a")) {
            try {
                work();
            } catch (SQLException | IOException e) {
                return String.format("%s was what went wrong", e);
            }
        }
        return null;
    }
}
