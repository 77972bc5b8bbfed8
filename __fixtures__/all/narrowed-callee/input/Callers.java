import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

/** In each pair, the one change takes away what the other needs. */
class Callers {
    private static void save(int... unused) throws Exception {
        try {
            io();
        } catch (Exception e) {
            log("undo");
            throw e;
        }
    }

    static void direct() {
        try {
            save();
        } catch (Exception e) {
            if (e instanceof SQLException) log("database");
            else log("other");
        }
    }

    private static void load(int... unused) throws Exception {
        try {
            io();
        } catch (Exception e) {
            log("undo");
            throw e;
        }
    }

    static void throughARethrow() throws Exception {
        try {
            load();
        } catch (Exception e) {
            try {
                throw e;
            } catch (Exception inner) {
                if (inner instanceof SQLException) log("database");
                else log("other");
            }
        }
    }
}
