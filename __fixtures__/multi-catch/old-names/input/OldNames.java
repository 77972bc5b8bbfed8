import static probe.Probe.*;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.sql.SQLException;

class OldNames {
    @Target(ElementType.TYPE_USE)
    @interface Maybe {}

    static class record {}

    record latest() { return null; }

    static int yield(int a, int b) { return a; }

    /** U+200B is ignored inside a name, so this needs the import. */
    void open() throws File\u200bNotFoundException {}

    /** An empty dimension may be annotated. */
    static Object dimension() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return new String[2] @Maybe [].length;
        } catch (SQLException e) {
            return new String[2] @Maybe [].length;
        }
        return null;
    }

    /** Words that became keywords later are names here. */
    static Object subtraction() throws Exception {
        try {
            work();
        } catch (IOException e) {
            int non = 3, sealed = 1, var = 0, when = 0, permits = 0;
            yield(var, when);
            return 100 / (non-sealed) + permits;
        } catch (SQLException e) {
            int non = 3, sealed = 1, var = 0, when = 0, permits = 0;
            yield(var, when);
            return 100 / (non-sealed) + permits;
        }
        return null;
    }

    /** The dropped clause is not the last use of its type. */
    static Object ignorable() throws Exception {
        try {
            work();
        } catch (FileNotFoundException e) {
            return 1;
        } catch (IOException e) {
            return 1;
        }
        return null;
    }
}
