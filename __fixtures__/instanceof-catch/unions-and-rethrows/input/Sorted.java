import static probe.Probe.*;

import java.io.EOFException;
import java.io.IOException;
import java.sql.SQLException;

class Sorted {
    static Object union() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            if (e instanceof IOException) {
                return 1;
            } else {
                return 2;
            }
        }
        return null;
    }

    static Object unionTakenWhole() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            if (e instanceof IOException) log(1);
            else if (e instanceof SQLException) log(2);
        }
        return null;
    }

    static Object subclassInUnion() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            if (e instanceof EOFException) return 1;
            log(e);
        }
        return null;
    }

    static Object countedAndRethrown() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException) {
                log("disk");
            }
            throw e;
        }
        return null;
    }

    static Object alias() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof SQLException) {
                SQLException refusal = (SQLException) e;
                log(e);
                return refusal.getErrorCode();
            }
            return -1;
        }
        return null;
    }

    static Object conditional() throws Exception {
        try {
            work();
        } catch (Exception e) {
            return e instanceof IOException ? 1 : 2;
        }
        return null;
    }

    static Object restWouldBeUnreachable() {
        try {
            atEnd(1);
        } catch (IOException e) {
            if (e instanceof EOFException) return 1;
            return 2;
        }
        return null;
    }

    static void atEnd(int unused) throws EOFException {
        act("read");
    }
}
