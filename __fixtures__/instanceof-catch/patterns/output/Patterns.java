import static probe.Probe.*;

import java.sql.SQLException;

class Patterns {
    static Object bound() throws Exception {
        try {
            work();
        } catch (SQLException sql) {
            return sql.getErrorCode() + """
                    kept
                      as it is""";
        }
        return null;
    }

    static Object bothNames() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof SQLException sql) return sql == e;
        }
        return null;
    }
}
