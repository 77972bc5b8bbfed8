import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Refused {
    static Resource field;

    static class Handle {
        void close() {}
    }

    static void notCloseable() throws IOException {
        Handle h = new Handle();
        try {
            io();
        } finally {
            h.close();
        }
    }

    static void unknownType() throws IOException {
        vendor.Pipe p = new vendor.Pipe();
        try {
            io();
        } finally {
            p.close();
        }
    }

    static void aField() throws IOException {
        field = open("a");
        try {
            io();
        } finally {
            field.close();
        }
    }

    static void reassigned() throws IOException {
        Resource a = open("a");
        try {
            a = a.child("b");
        } finally {
            a.close();
        }
    }

    static void usedInHandler() throws IOException {
        Resource a = open("a");
        try {
            io();
        } catch (IOException e) {
            a.use();
        } finally {
            a.close();
        }
    }

    static void usedAfterwards() throws IOException {
        Resource a = open("a");
        try {
            io();
        } finally {
            a.close();
        }
        a.use();
    }

    static void usedBeforeOpening() throws IOException {
        Resource a = null;
        try {
            log(a);
            a = open("a");
        } finally {
            if (a != null) a.close();
        }
    }

    static void statementInBetween() throws IOException {
        Resource a = open("a");
        io();
        try {
            a.use();
        } finally {
            a.close();
        }
    }

    static void openedConditionally() throws IOException {
        Resource a = null;
        try {
            if (events != null) a = open("a");
        } finally {
            if (a != null) a.close();
        }
    }

    static void wrongOrder() throws IOException {
        Resource a = open("a");
        Resource b = open("b");
        try {
            io();
        } finally {
            a.close();
            b.close();
        }
    }

    static void outerClauseNeedsTheClose() throws IOException {
        try {
            Resource a = open("a");
            try {
                a.use();
            } catch (IOException e) {
                log(1);
            } finally {
                a.close();
            }
        } catch (IOException e) {
            log(2);
        }
    }

    static void methodDoesMore() throws IOException {
        Resource a = open("a");
        try {
            io();
        } finally {
            closeQuietly(a);
        }
    }

    static void closeQuietly(Resource r) throws IOException {
        r.use();
        r.close();
    }
}
