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
        Resource a = null; Resource b = null;
        try {
            a = open("a"); b = open("b");
            b.use();
        } finally {
            try { if (b != null) b.close(); } finally { if (a != null) a.close(); }
        }
    }

    /** The others stay. */
    static void middle() throws IOException {
        Resource first = null, a = null, last = null;
        try {
            a = open("a");
            a.use();
        } finally {
            if (a != null) a.close();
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
