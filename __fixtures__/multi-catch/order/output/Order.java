// Clauses after: 19.
import static probe.Probe.*;

import java.io.EOFException;
import java.io.IOException;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;

class Order {
    static Object acrossUnrelated() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            return 1;
        } catch (InterruptedException e) {
            return 2;
        }
        return null;
    }

    static Object movesDown() throws Exception {
        try {
            work();
        } catch (EOFException e) {
            return 2;
        } catch (SQLException | IOException e) {
            return 1;
        }
        return null;
    }

    static Object othersMoveToo() throws Exception {
        try {
            work();
        } catch (SQLTimeoutException e) {
            return 3;
        } catch (EOFException | SQLException e) {
            return 1;
        } catch (IOException e) {
            return 2;
        }
        return null;
    }

    static Object crossed() throws Exception {
        try {
            work();
        } catch (EOFException e) {
            return 1;
        } catch (SQLTimeoutException | IOException e) {
            return 2;
        } catch (SQLException e) {
            return 1;
        }
        return null;
    }

    static Object coveredAcrossUnrelated() throws Exception {
        try {
            work();
        } catch (SQLException e) {
            return 2;
        } catch (Exception e) {
            return 1;
        }
        return null;
    }

    static Object chainOfSubclasses() throws Exception {
        try {
            work();
        } catch (RuntimeException | Error e) {
            throw e;
        }
        return null;
    }

    static Object partOfUnionIsCovered() throws Exception {
        try {
            work();
        } catch (EOFException e) {
            return 1;
        } catch (IOException e) {
            return 2;
        } catch (Exception e) {
            return 1;
        }
        return null;
    }

    static Object partOfUnionIsNeededByCast() throws Exception {
        try {
            work();
        } catch (EOFException | SQLException e) {
            return e instanceof SQLException;
        } catch (IOException e) {
            return 2;
        } catch (Exception e) {
            return e instanceof SQLException;
        }
        return null;
    }
}
