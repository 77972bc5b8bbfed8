import static probe.Probe.*;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.StandardCharsets;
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
        act("first");
        byte[] bytes = "a".getBytes(StandardCharsets.UTF_8);
        return new String(bytes, StandardCharsets.UTF_16);
    }

    static Object ending() {
        return "a".getBytes(StandardCharsets.UTF_8).length;
    }

    static Object fallback() {
        return "a".getBytes(StandardCharsets.UTF_8).length;
    }

    static Object amongOthers() {
        int length;
        try {
            query();
            length = "a".getBytes(StandardCharsets.UTF_8).length;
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
            return "a".getBytes(StandardCharsets.UTF_8).length;
        } catch (SQLException e) {
            return e.getMessage();
        }
    }

    static Object stillThrown() {
        try {
            io();
            return "a".getBytes(StandardCharsets.UTF_8).length;
        } catch (UnsupportedEncodingException e) {
            return "unsupported";
        } catch (IOException e) {
            return "failed";
        }
    }

    static Object furtherOut() {
        try {
            find();
            return "a".getBytes(StandardCharsets.UTF_8).length;
        } catch (FileNotFoundException e) {
            return "missing";
        }
    }

    static Object fedByHandler() {
        act("outer");
        log("a".getBytes(StandardCharsets.UTF_8).length);
        return "done";
    }

    static Object throughRethrow() {
        try {
            act("inner");
            return "a".getBytes(StandardCharsets.UTF_8).length;
        } catch (Exception e) {
            log("seen");
            throw e;
        }
    }

    static Object bothBranches() {
        if (events.isEmpty()) {
            return "a".getBytes(StandardCharsets.UTF_8).length;
        } else {
            return "a".getBytes(StandardCharsets.UTF_16).length;
        }
    }

    static Object inLoop() {
        for (String each : new String[] {"a", "b"}) {
            log(each.getBytes(StandardCharsets.UTF_8).length);
            act(each);
        }
        return null;
    }

    static Object inLambda() throws Exception {
        Callable<Object> task = () -> {
            return "a".getBytes(StandardCharsets.UTF_8).length;
        };
        return task.call();
    }

    static Object declared() throws UnsupportedEncodingException {
        return "a".getBytes(StandardCharsets.UTF_8).length;
    }
}
