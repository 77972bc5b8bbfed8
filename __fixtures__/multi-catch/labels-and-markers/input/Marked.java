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
        } catch (SQLException e) {
            log("a"); // database
        } catch (IOException e) {
            log("a"); //$NON-NLS-1$
        }
    }

    static void argumentComment() throws Exception {
        try {
            work();
        } catch (SQLException e) {
            report(true, e);
        } catch (IOException e) {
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
        } catch (SQLException e) {
            // log(e);
            log(1);
        } catch (IOException e) {
            // ------ banner
            log(1);
        }
    }

    static void labelTellsNothing() throws Exception {
        try {
            work();
        } catch (SQLException e) {
            // SQLException is expected here
            log(1);
        } catch (IOException e) {
            // TODO Auto-generated catch block
            log(1);
        }
    }

    static void tagsStayFirst() throws Exception {
        try {
            work();
        } catch (SQLException e) {
            // FIXME: retry
            log(1);
        } catch (IOException e) {
            // TODO(ops) tell someone
            log(1);
        }
    }

    static void sameSimpleName() throws Exception {
        try {
            work();
        } catch (Disk.Failure e) {
            // retry later
            log(1);
        } catch (Net.Failure e) {
            // give up
            log(1);
        }
    }

    static void labelWouldBeTooLong() throws Exception {
        try {
            work();
        } catch (SQLException e) {
            log(1); // the connection pool hands out dead connections after a failover, so this is routine every night
        } catch (IOException e) {
            log(1);
        }
    }

    static void silencingName() throws Exception {
        try {
            work();
        } catch (SQLException e) {
        } catch (IOException ignored) {
        }
    }

    static void fallsThrough() throws Exception {
        switch (events.size()) {
            case 0:
            try {
                work();
                break;
            } catch (SQLException e) {
                log(1);
            } catch (IOException e) {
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
