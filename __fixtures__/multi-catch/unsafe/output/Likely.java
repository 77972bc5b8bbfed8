// Clauses after: 5.
import vendor.Alerts;
import vendor.QueueException;

import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Likely {
    static Object unknownMethod() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            return Alerts.raise(e);
        }
        return null;
    }

    static Object unknownFirst() throws Exception {
        try {
            work();
        } catch (QueueException | IOException e) {
            return 1;
        }
        return null;
    }

    static Object likelyAnException() throws Exception {
        try {
            work();
        } catch (Exception e) {
            return 1;
        }
        return null;
    }

    static Object knownToBeWrong() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Alerts.raise(e) + pick(e);
        } catch (SQLException e) {
            return Alerts.raise(e) + pick(e);
        }
        return null;
    }

    static String pick(IOException e) { return "io"; }

    static String pick(Exception e) { return "any"; }
}
