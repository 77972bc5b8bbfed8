import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;

class Narrowing {
    static final IllegalStateException HALT = new IllegalStateException();

    @SafeVarargs
    static <T> T[] arrayOf(T... items) { return items; }

    static void load(int... unused) throws IOException, SQLException {}

    /** At release 7 the list would be one of IOException. */
    static List<Exception> inferred() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException) {
                return Collections.singletonList(e);
            }
            log("other");
        }
        return null;
    }

    /** The array must stay one of Exception. */
    static Object varargs() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException) {
                Exception[] all = arrayOf(e);
                all[0] = new Exception();
                return 1;
            }
            log("other");
        }
        return null;
    }

    /** javac rejects == on unrelated classes. */
    static Object compared() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException) {
                return e == HALT;
            }
            log("other");
        }
        return null;
    }

    /** The pattern variable is assigned, which a final parameter cannot be. */
    static Object assigned() throws Exception {
        try {
            work();
        } catch (final Exception e) {
            if (e instanceof IOException io) {
                io = new IOException("wrapped");
                throw io;
            }
            log("other");
        }
        return null;
    }

    /** What the initializer throws is all that the outer clause has to catch. */
    static void throughInitializer() throws IOException {
        try {
            new Object() {
                {
                    try {
                        load();
                    } catch (Exception e) {
                        if (e instanceof SQLException) log("sql");
                        else throw e;
                    }
                }
            };
        } catch (SQLException e) {
            log("outer");
        }
    }
}
