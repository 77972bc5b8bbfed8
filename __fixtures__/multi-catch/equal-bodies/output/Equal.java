// Clauses after: 7.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Equal {
    static Object renamedLocals() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            StringBuilder a = new StringBuilder();
            for (int i = 0; i < 2; i++) a.append(i).append(e);
            return a;
        }
        return null;
    }

    static Object spareParentheses() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            return (1 + 2) + (3 * 4);
        }
        return null;
    }

    static Object arrayStyle() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            int[] a = {1, 2,};
            return a.length;
        }
        return null;
    }

    static Object staticImport() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            log(Math.max(1, 2));
        }
        return null;
    }

    static Object anonymousClass() throws Exception {
        try {
            work();
        } catch (final IOException | SQLException e) {
            return new Object() {
                String text() { return e.toString(); }
            }.text();
        }
        return null;
    }

    static Object nestedUnionOrder() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            try {
                undo();
            } catch (IOException | SQLException inner) {
                log(inner);
            }
        }
        return null;
    }
}
