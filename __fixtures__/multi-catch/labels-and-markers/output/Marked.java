import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Marked {
    static class Disk {
        static class Failure extends Exception {}
    }

    static class Net {
        static class Failure extends Exception {}
    }

    static void markerPicksTheBody() throws Exception {
        try {
            work();
        } catch (SQLException | IOException e) {
            // SQLException: database
            log("a"); //$NON-NLS-1$
        }
    }

    static void argumentComment() throws Exception {
        try {
            work();
        } catch (SQLException | IOException e) {
            report(/* retry= */ true, e);
        }
    }

    static void markersDiffer() throws Exception {
        try {
            work();
        } catch (SQLException e) {
            log(1); // nosemgrep
        } catch (IOException e) {
            log(1); // NOLINT
        }
    }

    static void onlyProseIsLabelled() throws Exception {
        try {
            work();
        } catch (SQLException | IOException e) {
            // log(e);
            // ------ banner
            log(1);
        }
    }

    static void labelTellsNothing() throws Exception {
        try {
            work();
        } catch (SQLException | IOException e) {
            // SQLException is expected here
            // TODO Auto-generated catch block
            log(1);
        }
    }

    static void tagsStayFirst() throws Exception {
        try {
            work();
        } catch (SQLException | IOException e) {
            // FIXME: retry (SQLException)
            // TODO(ops) tell someone (IOException)
            log(1);
        }
    }

    static void sameSimpleName() throws Exception {
        try {
            work();
        } catch (Disk.Failure | Net.Failure e) {
            // Disk.Failure: retry later
            // Net.Failure: give up
            log(1);
        }
    }

    static void labelWouldBeTooLong() throws Exception {
        try {
            work();
        } catch (SQLException | IOException e) {
            // SQLException:
            // the connection pool hands out dead connections after a failover, so this is routine every night
            log(1);
        }
    }

    static void silencingName() throws Exception {
        try {
            work();
        } catch (SQLException | IOException ignored) {
        }
    }

    static void fallsThrough() throws Exception {
        switch (events.size()) {
            case 0:
            try {
                work();
                break;
            } catch (SQLException | IOException e) {
                log(1);
            } // fall through
            default:
            log(2);
        }
    }

    static void report(boolean retry, Exception e) {
        log(e);
    }
}
