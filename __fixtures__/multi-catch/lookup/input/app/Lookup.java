package app;

import static probe.Probe.*;

import static lib.Quiet.*;
import static lib.Loud.*;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import lib.*;

class Lookup {
    static String report(IOException e) { return "io"; }

    static String report(Exception e) { return "any"; }

    static void addFirst(IOException e) { log("io"); }

    static void addFirst(Exception e) { log("any"); }

    /** The lambda would capture e as the hidden superclass of the two. */
    static Object captured() throws Exception {
        try {
            work();
        } catch (Late e) {
            Runnable again = () -> { throw e; };
            again.run();
        } catch (Early e) {
            Runnable again = () -> { throw e; };
            again.run();
        }
        return null;
    }

    /** Quiet's LOG is private, so Loud's is the one that is imported. */
    static Object imported() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return LOG.say(e);
        } catch (SQLException e) {
            return LOG.say(e);
        }
        return null;
    }

    static class Below extends Middle {
        /** Top.report is not inherited through another package, so the outer overloads count. */
        Object run() throws Exception {
            try {
                work();
            } catch (IOException e) {
                return report(e);
            } catch (SQLException e) {
                return report(e);
            }
            return null;
        }
    }

    static class Errors extends ArrayList<Exception> {
        /** Before Java 21 a list has no addFirst, so the outer overloads count. */
        Object run() throws Exception {
            try {
                work();
            } catch (IOException e) {
                addFirst(e);
            } catch (SQLException e) {
                addFirst(e);
            }
            return null;
        }
    }

    static class Holder {
        static class E {}
    }

    static class Typed<E extends IOException> extends Holder {
        String pair(IOException first, IOException second) { return "io"; }

        String pair(Object first, Exception second) { return "any"; }

        /** For javac the type parameter E wins over the inherited class E. */
        Object run(E first) throws Exception {
            try {
                work();
            } catch (IOException e) {
                return pair(first, e);
            } catch (SQLException e) {
                return pair(first, e);
            }
            return null;
        }
    }

    static class Outer extends Coded {
        static class Inner extends Coded {
            /** The protected field is accessible through each of the two, and not through Coded. */
            Object run() throws Exception {
                try {
                    work();
                } catch (Outer e) {
                    return e.code;
                } catch (Inner e) {
                    return e.code;
                }
                return null;
            }
        }
    }
}
