import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Mended {
    static void clauseInTheHandler() throws Exception {
        try {
            io();
        } catch (Exception e) {
            try {
                throw e;
            } catch (SQLException f) {
                log("sql");
            }
        }
    }

    static void clauseAround() throws Exception {
        try {
            try {
                io();
            } catch (Exception e) {
                log("failed");
                throw e;
            }
        } catch (SQLException e) {
            log("sql");
        }
    }

    static void stillReached() throws Exception {
        try {
            try {
                io();
            } catch (Exception e) {
                log("failed");
                throw e;
            }
        } catch (IOException e) {
            log("io");
        }
    }
}
