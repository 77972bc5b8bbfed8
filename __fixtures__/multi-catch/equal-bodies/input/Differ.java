// Clauses after: 18.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Differ {
    static String s = "field";

    static Object localOrField() throws Exception {
        try {
            work();
        } catch (IOException e) {
            String s = "a";
            return s;
        } catch (SQLException e) {
            String t = "a";
            return s;
        }
        return null;
    }

    static Object swappedLocals() throws Exception {
        try {
            work();
        } catch (IOException e) {
            int a = 1, b = 2;
            return a - b;
        } catch (SQLException e) {
            int b = 1, a = 2;
            return a - b;
        }
        return null;
    }

    static Object constantLocal() throws Exception {
        try {
            work();
        } catch (IOException e) {
            final String a = "a";
            return a + "b" == "ab";
        } catch (SQLException e) {
            String a = "a";
            return a + "b" == "ab";
        }
        return null;
    }

    static Object danglingElse() throws Exception {
        try {
            work();
        } catch (IOException e) {
            if (s == null) {
                if (s != null) log(1);
            } else log(2);
        } catch (SQLException e) {
            if (s == null) if (s != null) log(1); else log(2);
        }
        return null;
    }

    static Object association() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return 8 - (4 - 2);
        } catch (SQLException e) {
            return 8 - 4 - 2;
        }
        return null;
    }

    static Object postfix() throws Exception {
        try {
            work();
        } catch (IOException e) {
            int i = 0;
            return i++;
        } catch (SQLException e) {
            int i = 0;
            return ++i;
        }
        return null;
    }

    static Object castType() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return (char) 65;
        } catch (SQLException e) {
            return (int) 65;
        }
        return null;
    }

    static Object sameSimpleName() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return java.util.Date.class;
        } catch (SQLException e) {
            return java.sql.Date.class;
        }
        return null;
    }

    static Object arraySize() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return new int[2][].length;
        } catch (SQLException e) {
            return new int[2][2].length;
        }
        return null;
    }
}
