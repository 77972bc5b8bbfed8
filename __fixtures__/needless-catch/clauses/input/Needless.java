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
        try {
            io();
            count = 1;
        } catch (IOException e) {
            throw e;
        }
        return count;
    }

    static Object all() throws Exception {
        try {
            work();
        } catch (final EOFException | SQLException e) {
            throw e;
        } catch (Exception e) {
            throw (e);
        } finally {
            log("done");
        }
        return null;
    }

    static Object unrelatedBelow() throws Exception {
        try {
            query();
            io();
        } catch (SQLException e) {
            throw e;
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
        } catch (RuntimeException e) {
            throw e;
        }
    }

    static Object nested() {
        try {
            try {
                try {
                    io();
                } catch (IOException e) {
                    throw e;
                }
            } catch (Throwable t) {
                throw t;
            }
        } catch (IOException e) {
            return "failed";
        }
        return null;
    }
}
