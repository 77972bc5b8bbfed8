// Clauses after: 8.
import static probe.Probe.*;

import java.sql.SQLTimeoutException;

class Merged {
    static Object sharedInterface() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            return e.code();
        } catch (Hierarchy.Right e) {
            return e.code();
        }
        return null;
    }

    static Object inheritedField() throws Exception {
        try {
            work();
        } catch (Hierarchy.Right e) {
            return e.detail + e.tag();
        } catch (Hierarchy.Plain e) {
            return e.detail + e.tag();
        }
        return null;
    }

    static Object covariantAsObject() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            return "" + e.payload() + e.getCause();
        } catch (Hierarchy.Right e) {
            return "" + e.payload() + e.getCause();
        }
        return null;
    }

    static Object storedAsInterface() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            Hierarchy.Coded coded = e;
            return coded.code();
        } catch (Hierarchy.Right e) {
            Hierarchy.Coded coded = e;
            return coded.code();
        }
        return null;
    }

    static Object className() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            return e.getClass().getName().length() + e.getClass().getSimpleName();
        } catch (Hierarchy.Right e) {
            return e.getClass().getName().length() + e.getClass().getSimpleName();
        }
        return null;
    }

    static Object conditional() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            return cause;
        } catch (Hierarchy.Right e) {
            Throwable cause = e.getCause() != null ? e.getCause() : e;
            return cause;
        }
        return null;
    }

    static Object castAndTest() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            return e instanceof Hierarchy.Named ? ((Hierarchy.Named) e).name() : e == null;
        } catch (Hierarchy.Right e) {
            return e instanceof Hierarchy.Named ? ((Hierarchy.Named) e).name() : e == null;
        }
        return null;
    }

    static Object iterable() throws Exception {
        try {
            work();
        } catch (SQLTimeoutException e) {
            for (Throwable each : e) log(each);
        } catch (java.sql.SQLWarning e) {
            for (Throwable each : e) log(each);
        }
        return null;
    }
}
