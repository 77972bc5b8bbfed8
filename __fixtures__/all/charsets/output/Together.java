import static probe.Probe.*;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;

class Together {
    static void query() throws SQLException {
        act("query");
    }

    static Object equalHandlers() {
        try {
            query();
            return new String("a".getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        } catch (SQLException e) {
            return "failed";
        }
    }

    static Object guard() throws SQLException {
        query();
        return "a".getBytes(StandardCharsets.UTF_8).length;
    }

    static Object resource() throws IOException {
        try (Reader in = new InputStreamReader(new ByteArrayInputStream(new byte[1]), StandardCharsets.UTF_8)) {
            io();
            return in.read();
        }
    }

    private static int length(String text) throws SQLException {
        try {
            query();
            return text.getBytes(StandardCharsets.UTF_8).length;
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    static Object narrowed() throws Exception {
        return length("a");
    }
}
