import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Narrowed {
    static void run() throws Throwable {
        one(1);
        two(1);
        covered(1);
        nothing(1);
        beside(1);
        throwable(1);
        try {
            outer(1);
        } catch (IOException e) {
            log("still reached");
        }
    }

    /**
     * @param id the order
     * @throws IOException if it cannot be read
     */
    private static void one(int id) throws IOException {
        try {
            io();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    /**
     * @throws IOException if either step fails
     * @throws SQLException if either step fails
     */
    private static void two(int id) throws IOException, SQLException {
        try {
            io();
            query(id);
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void covered(int id) throws IOException {
        try {
            io();
            if (id < 0) throw new java.io.EOFException();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void nothing(int id) {
        try {
            act("plain");
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void beside(int id) throws IOException {
        try {
            io();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void throwable(int id) throws IOException {
        try {
            io();
        } catch (Throwable e) {
            log("failed");
            throw e;
        }
    }

    private static void outer(int id) throws IOException {
        try {
            one(id);
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void query(int id) throws java.sql.SQLException {
        act("query");
    }
}
