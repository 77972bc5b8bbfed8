import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Hazards {
    interface Pool { void closeQuietly(Resource r); }

    interface Quiet { void close(); }

    interface Task<X extends Exception> { void run() throws X; }

    static class Item {}

    static class Crate<T> implements AutoCloseable { public void close() {} }

    static class Transaction {
        final Resource session;
        Transaction(Resource session) { this.session = session; }
        void undo() throws IOException { session.use(); }
    }

    static <X extends Exception> void call(Task<X> task) throws X { task.run(); }

    protected void closeOrPool(Resource r) { try { r.close(); } catch (IOException ignored) {} }

    static synchronized void closeAlone(Resource r) { try { r.close(); } catch (IOException ignored) {} }

    /** The handler of the close does work. */
    static void repairs() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            try {
                a.close();
            } catch (IOException e) {
                act("delete the partial file");
            }
        }
    }

    /** What an abstract method does is unknown. */
    static void pooled(Pool pool) throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            pool.closeQuietly(a);
        }
    }

    /** A subclass may do something else. */
    void overridable() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            closeOrPool(a);
        }
    }

    /** The lock would be lost. */
    static void locked() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            closeAlone(a);
        }
    }

    /** The handler reaches the resource through the transaction. */
    static void rollsBack() throws IOException {
        Resource a = null;
        Transaction t = null;
        try {
            a = open("a");
            t = new Transaction(a);
            act("commit");
        } catch (IOException e) {
            if (t != null) t.undo();
        } finally {
            if (a != null) a.close();
        }
    }

    /** The return would discard a failure to open. */
    static int returns() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            a.close();
            return 1;
        }
    }

    /** After a failure to open, what was never locked would be unlocked. */
    static void unlocks() throws IOException {
        Resource a = open("a");
        try {
            act("lock");
            a.use();
        } finally {
            a.close();
            act("unlock");
        }
    }

    /** A failure to close would be taken for a failure to commit. */
    static void retries() {
        for (int attempt = 0; attempt < 2; attempt++) {
            Resource a = null;
            try {
                a = open("a");
                act("commit");
                return;
            } catch (IOException e) {
                log("again");
            } finally {
                try { if (a != null) a.close(); } catch (IOException ignored) {}
            }
        }
    }

    /** javac charges the implicit close with the Exception of AutoCloseable. */
    static void intersection(Object given) throws IOException {
        var r = (Quiet & AutoCloseable) given;
        try {
            log(r);
        } finally {
            r.close();
        }
    }

    /** Moved down, the declaration would name the local Item. */
    static void hiddenType(Crate<Item> given) throws IOException {
        Crate<Item> crate = null;
        class Item {}
        try {
            crate = given;
        } finally {
            if (crate != null) crate.close();
        }
    }

    /** X is inferred from the close, which the inner clause would take. */
    static void throughLambda() {
        try {
            call(() -> {
                Resource a = null;
                try {
                    a = open("a");
                } catch (IOException e) {
                    log("open");
                } finally {
                    if (a != null) a.close();
                }
            });
        } catch (IOException e) {
            log("close");
        }
    }
}
