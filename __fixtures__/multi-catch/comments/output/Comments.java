// Clauses after: 10.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Comments {
    static Object shared() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            // give up
            return 1;
        }
        return null;
    }

    static Object emptyBodies() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            // IOException: the file is optional
            // SQLException: so is the table,
            // on old servers
        }
        return null;
    }

    static Object matchingPlace() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            log(1); // SQLException: first
            if (events != null) {
                // SQLException: second
                log(2);
                // SQLException: third
            }
            /* SQLException: fourth */
            return 1;
            // SQLException: last
        }
        return null;
    }

    static Object forTools() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            // TODO translate (SQLException)
            return "a"; //$NON-NLS-1$
        }
        return null;
    }

    static Object blockComment() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            /*
             * SQLException: Two lines,
             * kept in shape.
             */
            return 1;
        }
        return null;
    }


    static Object oneLineEach() throws Exception {
        try { work(); }
        /* SQLException: the database is down, which it often is at night */
        // IOException: disk
        catch (IOException | SQLException e) { return 1; }
        return null;
    }

    static Object lineCommentBeforeFinally() throws Exception {
        try {
            work();
        } catch (InterruptedException | SQLException e) {
            return 2;
        } catch (IOException e) {
            // end of the disk case
            return 1;
        } finally {
            log("done");
        } // end try
        return null;
    }

    static Object onlyTheSecondHasRoom() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            // SQLException: nothing to undo
        }
        return null;
    }

    static Object insideTheUnion() throws Exception {
        try {
            work();
        } catch (IOException
                | InterruptedException | SQLException e) { // SQLException: a */ in it
            /* IOException, InterruptedException: disk */
            return 1;
        }
        return null;
    }
}
