import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Declarations {
    static class Doors {
        static { log("ready"); }

        static void close(Resource door) throws IOException { if (door != null) door.close(); }
    }

    /** Two declarations, and two assignments, share a line. */
    static void oneLine() throws IOException {
        try (Resource a = open("a"); Resource b = open("b")) {
            b.use();
        }
    }

    /** The others stay. */
    static void middle() throws IOException {
        Resource first = null, last = null;
        try (Resource a = open("a")) {
            a.use();
        }
    }

    /** Without the call, Doors would not be initialized. */
    static void initializer() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            Doors.close(a);
        }
    }
}
