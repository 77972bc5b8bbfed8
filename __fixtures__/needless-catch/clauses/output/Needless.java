import static probe.Probe.*;

import java.io.EOFException;
import java.io.IOException;
import java.sql.SQLException;

class Needless {
    static void query() throws SQLException {
        act("query");
    }

    static Object bare() throws IOException {
        int count;
        io();
        count = 1;
        return count;
    }

    static Object all() throws Exception {
        try {
            work();
        } finally {
            log("done");
        }
        return null;
    }

    static Object unrelatedBelow() throws Exception {
        try {
            query();
            io();
        } catch (EOFException e) {
            throw e;
        } catch (IOException e) {
            return "failed";
        }
        return null;
    }

    static Object withResource() throws IOException {
        try (probe.Resource resource = open("a")) {
            return "used";
        }
    }

    static Object nested() {
        try {
            io();
        } catch (IOException e) {
            return "failed";
        }
        return null;
    }
}
