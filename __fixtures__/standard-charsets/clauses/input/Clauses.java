import static probe.Probe.*;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.sql.SQLException;
import java.util.concurrent.Callable;

class Clauses {
    static void query() throws SQLException {
        act("query");
    }

    static void find() throws FileNotFoundException {
        act("find");
    }

    static Object bare() {
        try {
            act("first");
            byte[] bytes = "a".getBytes("UTF-8");
            return new String(bytes, "UTF-16");
        } catch (UnsupportedEncodingException e) {
            // Every JVM has it.
            throw new AssertionError(e);
        }
    }

    static Object ending() {
        try {
            return "a".getBytes("UTF-8").length;
        } catch (UnsupportedEncodingException e) {
            log(e);
        } catch (IOException e) {
            log("other");
        }

        return null; // never reached
    }

    static Object fallback() {
        try {
            return "a".getBytes("UTF-8").length;
        } catch (UnsupportedEncodingException e) {
            try {
                return "a".getBytes("ISO-8859-1").length;
            } catch (UnsupportedEncodingException again) {
                return 0;
            }
        }
    }

    static Object amongOthers() {
        int length;
        try {
            query();
            length = "a".getBytes("UTF-8").length;
        } catch (UnsupportedEncodingException e) {
            length = -1;
        } catch (SQLException e) {
            length = -2;
        } finally {
            log("done");
        }
        return length;
    }

    static Object inUnion() {
        try {
            query();
            return "a".getBytes("UTF-8").length;
        } catch (SQLException | UnsupportedEncodingException e) {
            return e.getMessage();
        }
    }

    static Object stillThrown() {
        try {
            io();
            return "a".getBytes("UTF-8").length;
        } catch (UnsupportedEncodingException e) {
            return "unsupported";
        } catch (IOException e) {
            return "failed";
        }
    }

    static Object furtherOut() {
        try {
            try {
                find();
                return "a".getBytes("UTF-8").length;
            } catch (FileNotFoundException e) {
                return "missing";
            }
        } catch (UnsupportedEncodingException e) {
            return "unsupported";
        }
    }

    static Object fedByHandler() {
        act("outer");
        try {
            try {
                log("a".getBytes("UTF-8").length);
            } catch (UnsupportedEncodingException e) {
                throw new SQLException(e);
            }
        } catch (SQLException e) {
            return "wrapped";
        }
        return "done";
    }

    static Object throughRethrow() {
        try {
            try {
                act("inner");
                return "a".getBytes("UTF-8").length;
            } catch (Exception e) {
                log("seen");
                throw e;
            }
        } catch (UnsupportedEncodingException e) {
            return "unsupported";
        }
    }

    static Object bothBranches() {
        if (events.isEmpty()) {
            try {
                return "a".getBytes("UTF-8").length;
            } catch (UnsupportedEncodingException e) {
                log(e);
            }
        } else {
            try {
                return "a".getBytes("UTF-16").length;
            } catch (UnsupportedEncodingException e) {
                log(e);
            }
        }
        throw new IllegalStateException();
    }

    static Object inLoop() {
        for (String each : new String[] {"a", "b"}) {
            try {
                log(each.getBytes("UTF-8").length);
            } catch (UnsupportedEncodingException e) {
                if (each.isEmpty()) break;
                continue;
            }
            act(each);
        }
        return null;
    }

    static Object inLambda() throws Exception {
        Callable<Object> task = () -> {
            try {
                return "a".getBytes("UTF-8").length;
            } catch (UnsupportedEncodingException e) {
                return null;
            }
        };
        return task.call();
    }

    static Object declared() throws UnsupportedEncodingException {
        return "a".getBytes("UTF-8").length;
    }
}
