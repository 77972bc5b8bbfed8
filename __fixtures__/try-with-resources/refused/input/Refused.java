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

    static Resource handedOn() throws IOException {
        Resource a = open("a");
        if (events.isEmpty()) return a;
        try {
            a.use();
        } finally {
            a.close();
        }
        return null;
    }

    static void usedInHandler() throws IOException {
        Resource a = null;
        try {
            a = open("a");
        } catch (IOException e) {
            log(a);
        } finally {
            if (a != null) a.close();
        }
    }

    static void closedOnlySometimes() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            if (events.isEmpty()) a.close();
        }
    }

    static void markerOnTheClose() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            a.close(); // NOLINT
        }
    }

    static void wrapperOutlivesTheBranch() throws IOException {
        Resource a = null;
        try {
            Resource inner = null;
            if (events != null) {
                a = open("a");
                inner = a.child("inner");
            }
            if (inner != null) inner.use();
        } finally {
            if (a != null) a.close();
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

    static void closesEach(Resource[] all) throws IOException {
        try {
            io();
        } finally {
            for (Resource each : all) (each).close();
        }
    }

    static void innerStatementAnswers() throws IOException {
        try {
            io();
        } finally {
            Resource a = open("a");
            try {
                a.use();
            } finally {
                if (events.isEmpty()) a.close();
            }
        }
    }
}
