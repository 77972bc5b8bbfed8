import static probe.Probe.*;

import java.io.Closeable;
import java.io.IOException;
import probe.Resource;

class Allowed {
    static void inTheOrderOfOpening() throws IOException {
        Resource a = null;
        Resource b = null;
        try {
            a = open("a");
            b = open("b");
            log(a.use() + b.use());
        } finally {
            if (a != null) a.close();
            if (b != null) b.close();
        }
    }

    static void closedThenCleared() throws IOException {
        Resource a = null;
        try {
            a = open("a");
            a.use();
            a.close();
            a = null;
            io();
        } finally {
            try {
                if (a != null) a.close();
            } catch (IOException ignored) {
            }
        }
    }

    static void closedEarlyInOneBranch() throws IOException {
        Resource a = null;
        try {
            a = open("a");
            if (a.use() > 0) {
                a.close();
                a = null;
                io();
            }
        } finally {
            if (a != null) a.close();
        }
    }

    static void statementBeforeTheTry() throws IOException {
        Resource a = open("a");
        io();
        try {
            a.use();
        } finally {
            a.close();
        }
    }

    static void closeIsNotFirst() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            act("unlock");
            a.close();
        }
    }

    static void branchIsNotLast() throws IOException {
        Resource a = null;
        try {
            if (events != null) {
                a = open("a");
                a.use();
            }
            probe.Probe.io();
        } finally {
            if (a != null) a.close();
        }
    }

    static void onlyTheHandlerTakesAFailure() {
        Resource a = quietly();
        try {
            a.use();
        } catch (IOException e) {
            log("handled");
        } finally {
            try {
                if (a != null) a.close();
            } catch (IOException ignored) {
            }
        }
    }

    static void severalAtOnce() throws IOException {
        Resource a = null;
        Resource b = null;
        try {
            a = open("a");
            b = a.child("b");
            b.use();
        } finally {
            closeAll(b, a);
        }
    }

    private static void closeAll(Closeable... all) {
        for (Closeable a : all) {
            try {
                if (a != null) a.close();
            } catch (IOException ignored) {
            }
        }
    }

    private static Resource quietly(int... unused) {
        try {
            return open("a");
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
