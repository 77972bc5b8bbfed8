import static probe.Probe.*;

import java.io.EOFException;
import java.io.IOException;
import java.sql.SQLException;

class Sorted {
    static Object chain() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            log("storage " + e.getMessage());
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            log("other");
        }
        return null;
    }

    static Object runOfIfs() throws Exception {
        try {
            work();
        } catch (final RuntimeException t) {
            // unchecked ones pass
            throw t; // as they are
        } catch (final Error t) {
            throw t;
        } catch (final Throwable t) {
            // all others are wrapped
            log(t);
            throw new IllegalStateException(t);
        }
        return null;
    }

    static Object elseOnlyRethrows() throws Exception {
        try {
            work();
        } catch (SQLException e) {
            return e.getErrorCode();
        }
        return null;
    }

    static Object laterClauseWouldCatch() throws Exception {
        try {
            work();
        } catch (EOFException e) {
            return 0;
        } catch (IOException e) {
            throw e;
        } catch (Exception e) {
            return 1;
        }
        return null;
    }

    static Object noElse() throws Exception {
        try {
            work();
        } catch (InterruptedException e) {
            log("interrupted");
        } catch (Exception e) {
        }
        return null;
    }

    static Object otherConditionStays() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return 1;
        } catch (Exception e) {
            if (e.getMessage() == null) {
                return 2;
            } else {
                return 3;
            }
        }
        return null;
    }

    static Object subclassFirst() throws Exception {
        try {
            work();
        } catch (EOFException e) {
            return 1;
        } catch (IOException e) {
            return 2;
        } catch (Exception e) {
            // anything else
            return 3;
        }
        return null;
    }


    static Object ownStyle() throws Exception
    {
        try
        {
            work();
        }
        catch( IOException e )
        {
            return 1;
        }
        catch( Exception e )
        {
            return 2;
        }
        return null;
    }
}
