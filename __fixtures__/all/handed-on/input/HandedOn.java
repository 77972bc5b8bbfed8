import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

/** In each method the innermost clause compiles only because a broad clause hands its type on. */
class HandedOn {
    static Object sorted() throws Exception {
        try {
            try {
                io();
            } catch (Exception e) {
                if (e instanceof IOException) log("io");
                else throw e;
            }
        } catch (Exception outer) {
            try {
                throw outer;
            } catch (IOException inner) {
                return 1;
            }
        }
        return null;
    }

    static Object twice() throws Exception {
        try {
            try {
                io();
            } catch (Exception e) {
                if (e instanceof IOException) log("io");
                else throw e;
            }
        } catch (Exception outer) {
            try {
                throw outer;
            } catch (Exception middle) {
                try {
                    throw middle;
                } catch (IOException inner) {
                    return 1;
                }
            }
        }
        return null;
    }

    static Object closed() throws Exception {
        try {
            Resource in = null;
            try {
                in = open("in");
                in.use();
            } catch (IOException e) {
                log("handled");
            } finally {
                close(in);
            }
        } catch (Exception outer) {
            try {
                throw outer;
            } catch (java.sql.SQLException inner) {
                return 1;
            }
        }
        return null;
    }

    private static void close(Resource resource) throws IOException, java.sql.SQLException {
        if (resource != null) resource.close();
    }
}
