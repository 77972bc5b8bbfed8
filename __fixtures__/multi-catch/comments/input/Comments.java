// Clauses after: 10.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Comments {
    static Object shared() throws Exception {
        try {
            work();
        } catch (IOException e) {
            // give up
            return 1;
        } catch (SQLException e) {
            // give up
            return 1;
        }
        return null;
    }

    static Object emptyBodies() throws Exception {
        try {
            work();
        } catch (IOException e) {
            // the file is optional
        } catch (SQLException e) {
            // so is the table,
            // on old servers
        }
        return null;
    }

    static Object matchingPlace() throws Exception {
        try {
            work();
        } catch (IOException e) {
            log(1);
            if (events != null) {
                log(2);
            }
            return 1;
        } catch (SQLException e) {
            log(1); // first
            if (events != null) {
                // second
                log(2);
                // third
            }
            return /* fourth */ 1;
            // last
        }
        return null;
    }

    static Object forTools() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return "a"; //$NON-NLS-1$
        } catch (SQLException e) {
            // TODO translate
            return "a"; //$NON-NLS-1$
        }
        return null;
    }

    static Object blockComment() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return 1;
        } catch (SQLException e) {
            /*
             * Two lines,
             * kept in shape.
             */
            return 1;
        }
        return null;
    }


    static Object oneLineEach() throws Exception {
        try { work(); }
        catch (IOException e) { return 1; } // disk
        catch (SQLException e) { return 1; } // the database is down, which it often is at night
        return null;
    }

    static Object lineCommentBeforeFinally() throws Exception {
        try {
            work();
        } catch (InterruptedException e) {
            return 2;
        } catch (IOException e) {
            return 1;
        } // end of the disk case
        catch (SQLException e) {
            return 2;
        } finally {
            log("done");
        } // end try
        return null;
    }

    static Object onlyTheSecondHasRoom() throws Exception {
        try {
            work();
        } catch (IOException e) {} catch (SQLException e) {
            // nothing to undo
        }
        return null;
    }

    static Object insideTheUnion() throws Exception {
        try {
            work();
        } catch (IOException /* disk */ | InterruptedException e) { return 1; } catch (SQLException e) { // a */ in it
            return 1;
        }
        return null;
    }
}
