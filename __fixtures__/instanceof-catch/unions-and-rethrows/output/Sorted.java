import static probe.Probe.*;

import java.io.EOFException;
import java.io.IOException;
import java.sql.SQLException;

class Sorted {
    static Object union() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return 1;
        } catch (SQLException e) {
            return 2;
        }
        return null;
    }

    static Object unionTakenWhole() throws Exception {
        try {
            work();
        } catch (IOException e) {
            log(1);
        } catch (SQLException e) {
            log(2);
        }
        return null;
    }

    static Object subclassInUnion() throws Exception {
        try {
            work();
        } catch (EOFException e) {
            return 1;
        } catch (IOException | SQLException e) {
            log(e);
        }
        return null;
    }

    static Object countedAndRethrown() throws Exception {
        try {
            work();
        } catch (IOException e) {
            log("disk");
            throw e;
        }
        return null;
    }

    static Object alias() throws Exception {
        try {
            work();
        } catch (SQLException refusal) {
            log(refusal);
            return refusal.getErrorCode();
        } catch (Exception e) {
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
