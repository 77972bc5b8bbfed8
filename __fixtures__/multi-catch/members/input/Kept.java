// Clauses after: 14.
import static probe.Probe.*;

import java.io.IOException;

class Kept {
    static Object hiddenField() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            return e.detail;
        } catch (Hierarchy.Right e) {
            return e.detail;
        }
        return null;
    }

    static Object hiddenStaticMethod() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            return e.tag();
        } catch (Hierarchy.Right e) {
            return e.tag();
        }
        return null;
    }

    static Object covariantStored() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            Integer n = e.payload();
            return n;
        } catch (Hierarchy.Right e) {
            Integer n = e.payload();
            return n;
        }
        return null;
    }

    static Object covariantUnboxed() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            return e.payload() + 1;
        } catch (Hierarchy.Right e) {
            return e.payload() + 1;
        }
        return null;
    }

    static Object covariantThrown() throws IOException {
        try {
            Hierarchy.class.getName();
            if (events == null) throw new Hierarchy.Left();
            if (failures == null) throw new Hierarchy.Right();
        } catch (Hierarchy.Left e) {
            throw e.getCause();
        } catch (Hierarchy.Right e) {
            throw e.getCause();
        }
        return null;
    }

    static Object overrideThrowsLess() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            e.flush();
        } catch (Hierarchy.Right e) {
            e.flush();
        }
        return null;
    }

    static Object covariantArgument() throws Exception {
        try {
            work();
        } catch (Hierarchy.Left e) {
            return pick(e.getCause());
        } catch (Hierarchy.Right e) {
            return pick(e.getCause());
        }
        return null;
    }

    static String pick(IOException e) { return "io"; }

    static String pick(Throwable e) { return "any"; }
}
