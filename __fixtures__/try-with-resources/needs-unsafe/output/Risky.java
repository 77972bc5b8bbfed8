import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Risky {
    static void handler() throws IOException {
        Resource a = null;
        try {
            a = open("a");
            a.use();
        } catch (IOException e) {
            log("handled");
        } finally {
            if (a != null) a.close();
        }
    }

    static void handlerAndOpenedBefore() throws IOException {
        try (Resource a = open("a")) {
            try {
                a.use();
            } catch (IOException e) {
                log("handled");
            }
        }
    }

    static void swallowed() throws IOException {
        Resource a = null;
        try {
            a = open("a");
            a.use();
        } finally {
            if (a != null) {
                try {
                    a.close();
                } catch (IOException ignored) {
                    // nothing to do
                }
            }
        }
    }

    static void quietly() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            vendor.IOUtils.closeQuietly(a);
        }
    }

    static void inARow() throws IOException {
        Resource a = null;
        Resource b = null;
        try {
            a = open("a");
            b = a.child("b");
            b.use();
        } finally {
            if (b != null) b.close();
            if (a != null) a.close();
        }
    }

    static void statementsFollow() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            a.close();
            log("done");
        }
    }

    static void wouldNotCompile() {
        Resource a = null;
        try {
            a = quiet();
        } finally {
            if (a != null) {
                try {
                    a.close();
                } catch (IOException ignored) {
                    // nothing to do
                }
            }
        }
    }

    private static Resource quiet(int... unused) {
        return null;
    }
}
