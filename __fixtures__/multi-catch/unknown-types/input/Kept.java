// Clauses after: 17.
import vendor.Alerts;
import vendor.QueueException;
import vendor.WireException;

import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Kept {
    static Object mayBeSubclass() throws Exception {
        try {
            work();
        } catch (WireException e) {
            return 1;
        } catch (IOException e) {
            return 1;
        }
        return null;
    }

    static Object bothUnknown() throws Exception {
        try {
            work();
        } catch (WireException e) {
            return 1;
        } catch (QueueException e) {
            return 1;
        }
        return null;
    }

    static Object mayBeNoException() throws Exception {
        try {
            work();
        } catch (QueueException e) {
            return 1;
        } catch (Exception e) {
            return 1;
        }
        return null;
    }

    static Object unknownMethod() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Alerts.raise(e);
        } catch (SQLException e) {
            return Alerts.raise(e);
        }
        return null;
    }

    static Object mayBeCharSequence() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return new StringBuilder().append(e);
        } catch (QueueException e) {
            return new StringBuilder().append(e);
        }
        return null;
    }

    static Object mayGoToTheOneBetween() throws Exception {
        try {
            work();
        } catch (WireException e) {
            return 1;
        } catch (IOException e) {
            return 2;
        } catch (Throwable e) {
            return 1;
        }
        return null;
    }

    static Object boundMayBeInaccessible() throws Exception {
        try {
            work();
        } catch (lib.One e) {
            return e.getMessage();
        } catch (lib.Two e) {
            return e.getMessage();
        }
        return null;
    }

    static class Heir extends vendor.Base {
        static String report(Exception e) { return "own"; }

        static Object mayInheritOverload() throws Exception {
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
}
