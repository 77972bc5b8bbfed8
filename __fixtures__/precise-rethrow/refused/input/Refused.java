import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Refused {
    static void run() throws Exception {
        visible(1);
        broadAnyway(1);
        assigned(1);
        try {
            starves(1);
        } catch (SQLException e) {
            log("sql");
        }
        try {
            starvesThroughARethrow(1);
        } catch (Exception e) {
            try {
                throw e;
            } catch (SQLException f) {
                log("sql");
            }
        }
    }

    static void visible(int id) throws Exception {
        try {
            io();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void broadAnyway(int id) throws Exception {
        try {
            work();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void assigned(int id) throws Exception {
        try {
            io();
        } catch (Exception e) {
            e = new Exception(e);
            throw e;
        }
    }

    private static void starves(int id) throws Exception {
        try {
            io();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void starvesThroughARethrow(int id) throws Exception {
        try {
            io();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void unknownLibrary(int id) throws Exception {
        try {
            vendor.Queue.poll();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }
}
