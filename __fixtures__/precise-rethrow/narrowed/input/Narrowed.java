import static probe.Probe.*;

import java.io.IOException;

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
     * @throws Exception if it cannot be read
     */
    private static void one(int id) throws Exception {
        try {
            io();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    /**
     * @throws Exception if either step fails
     */
    private static void two(int id) throws Exception {
        try {
            io();
            query(id);
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void covered(int id) throws Exception {
        try {
            io();
            if (id < 0) throw new java.io.EOFException();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void nothing(int id) throws Exception {
        try {
            act("plain");
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void beside(int id) throws IOException, Exception {
        try {
            io();
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    private static void throwable(int id) throws Throwable {
        try {
            io();
        } catch (Throwable e) {
            log("failed");
            throw e;
        }
    }

    private static void outer(int id) throws Exception {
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
