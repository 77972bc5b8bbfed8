import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Risky {
    static void handler() throws IOException {
        try (Resource a = open("a")) {
            a.use();
        } catch (IOException e) {
            log("handled");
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
        try (Resource a = open("a")) {
            a.use();
        }
    }

    static void quietly() throws IOException {
        try (Resource a = open("a")) {
            a.use();
        }
    }

    static void inARow() throws IOException {
        try (Resource a = open("a"); Resource b = a.child("b")) {
            b.use();
        }
    }

    static void statementsFollow() throws IOException {
        try (Resource a = open("a")) {
            a.use();
        } finally {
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
