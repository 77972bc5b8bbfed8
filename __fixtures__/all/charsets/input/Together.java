import static probe.Probe.*;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.sql.SQLException;

class Together {
    static void query() throws SQLException {
        act("query");
    }

    static Object equalHandlers() {
        try {
            query();
            return new String("a".getBytes("UTF-8"), "UTF-8");
        } catch (SQLException e) {
            return "failed";
        } catch (UnsupportedEncodingException e) {
            // Cannot happen.
            return "failed";
        }
    }

    static Object guard() throws SQLException {
        try {
            query();
            return "a".getBytes("UTF-8").length;
        } catch (UnsupportedEncodingException e) {
            throw new IllegalStateException(e);
        } catch (SQLException e) {
            throw e;
        }
    }

    static Object resource() throws IOException {
        Reader in = new InputStreamReader(new ByteArrayInputStream(new byte[1]), "UTF-8");
        try {
            io();
            return in.read();
        } catch (IOException e) {
            throw e;
        } finally {
            in.close();
        }
    }

    private static int length(String text) throws Exception {
        try {
            query();
            return text.getBytes("UTF-8").length;
        } catch (Exception e) {
            log("failed");
            throw e;
        }
    }

    static Object narrowed() throws Exception {
        return length("a");
    }
}
