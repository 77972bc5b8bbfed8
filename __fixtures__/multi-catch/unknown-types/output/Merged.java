// Clauses after: 5.
import vendor.QueueException;

import static probe.Probe.*;

import java.io.IOException;

class Merged {
    static class First extends QueueException {}

    static class Second extends QueueException {}

    static Object laterIsNoSubclass() throws Exception {
        try {
            work();
        } catch (IOException | QueueException e) {
            e.printStackTrace(new java.io.PrintWriter(new java.io.StringWriter()));
            throw new IllegalStateException(e.getMessage(), e);
        }
        return null;
    }

    static Object everythingIsThrowable() throws Exception {
        try {
            work();
        } catch (Throwable e) {
            return e.getCause();
        }
        return null;
    }

    static Object siblingsBelowUnknown() throws Exception {
        try {
            work();
        } catch (First | Second e) {
            return e.getMessage();
        }
        return null;
    }

    static Object knownToExtendUnknown() throws Exception {
        try {
            work();
        } catch (QueueException e) {
            return 1;
        }
        return null;
    }

    static Object onlyMethodTookBoth() throws Exception {
        try {
            work();
        } catch (IOException | QueueException e) {
            return take(e);
        }
        return null;
    }

    static String take(Exception e) { return "taken"; }
}
