import static probe.Probe.*;

import java.io.EOFException;
import java.io.IOException;
import java.sql.SQLException;

class Refused {
    interface Retryable {}

    static String pick(IOException e) { return "io"; }

    static String pick(Exception e) { return "any"; }

    static Object anInterface() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof Retryable) return 1;
        }
        return null;
    }

    static Object aSuperclass() throws Exception {
        try {
            work();
        } catch (IOException e) {
            if (e instanceof Exception) return 1;
        }
        return null;
    }

    static Object deadBranch() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException) return 1;
            if (e instanceof EOFException) return 2;
        }
        return null;
    }

    static Object takenByEarlierClause() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return 0;
        } catch (Exception e) {
            if (e instanceof EOFException) return 1;
        }
        return null;
    }

    static Object anotherOverload() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException) return pick(e);
        }
        return null;
    }

    static Object notThrown() throws Exception {
        try {
            io();
        } catch (Exception e) {
            if (e instanceof SQLException) return 1;
        }
        return null;
    }

    static Object assigned() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException) {
                e = null;
            }
        }
        return null;
    }

    static Object impossibleCast() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException) return e instanceof SQLException;
        }
        return null;
    }

    static Object unknownType() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof vendor.QueueException) return 1;
        }
        return null;
    }

    static Object fallsThrough() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException) log(1);
            return 2;
        }
        return null;
    }


    static Object outerClauseNeedsTheRethrow() {
        try {
            try {
                io();
            } catch (Exception e) {
                if (e instanceof IOException) return 1;
                throw e;
            }
        } catch (IOException e) {
            return 2;
        }
        return null;
    }
}
