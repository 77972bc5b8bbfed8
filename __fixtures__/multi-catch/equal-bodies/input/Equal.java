// Clauses after: 7.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Equal {
    static Object renamedLocals() throws Exception {
        try {
            work();
        } catch (IOException e) {
            StringBuilder a = new StringBuilder();
            for (int i = 0; i < 2; i++) a.append(i).append(e);
            return a;
        } catch (SQLException e) {
            final StringBuilder b = new StringBuilder();
            for (int j = 0; j < 2; j++) {
                b.append(j).append(e);
            }
            return b;
        }
        return null;
    }

    static Object spareParentheses() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return (1 + 2) + (3 * 4);
        } catch (SQLException e) {
            return (1 + 2 + 3 * 4);
        }
        return null;
    }

    static Object arrayStyle() throws Exception {
        try {
            work();
        } catch (IOException e) {
            int[] a = {1, 2,};
            return a.length;
        } catch (SQLException e) {
            int a[] = {1, 2};
            return a.length;
        }
        return null;
    }

    static Object staticImport() throws Exception {
        try {
            work();
        } catch (IOException e) {
            log(Math.max(1, 2));
        } catch (SQLException e) {
            probe.Probe.log(java.lang.Math.max(1, 2));
        }
        return null;
    }

    static Object anonymousClass() throws Exception {
        try {
            work();
        } catch (final IOException e) {
            return new Object() {
                String text() { return e.toString(); }
            }.text();
        } catch (final SQLException x) {
            return new Object() {
                String text() { return x.toString(); }
            }.text();
        }
        return null;
    }

    static Object nestedUnionOrder() throws Exception {
        try {
            work();
        } catch (IOException e) {
            try {
                undo();
            } catch (IOException | SQLException inner) {
                log(inner);
            }
        } catch (SQLException e) {
            try {
                undo();
            } catch (SQLException | IOException other) {
                log(other);
            }
        }
        return null;
    }
}
