import static probe.Probe.*;

import java.io.EOFException;
import java.io.IOException;
import java.sql.SQLException;

class Sorted {
    static Object chain() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof IOException || e instanceof SQLException) {
                log("storage " + e.getMessage());
            } else if (e instanceof RuntimeException) {
                throw (RuntimeException) e;
            } else {
                log("other");
            }
        }
        return null;
    }

    static Object runOfIfs() throws Exception {
        try {
            work();
        } catch (final Throwable t) {
            // unchecked ones pass
            if (t instanceof RuntimeException) throw (RuntimeException) t; // as they are
            if (t instanceof Error)
                throw(Error)t;
            // all others are wrapped
            log(t);
            throw new IllegalStateException(t);
        }
        return null;
    }

    static Object elseOnlyRethrows() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof SQLException) {
                return ((SQLException) e).getErrorCode();
            } else {
                throw e;
            }
        }
        return null;
    }

    static Object laterClauseWouldCatch() throws Exception {
        try {
            work();
        } catch (IOException e) {
            if (e instanceof EOFException) return 0;
            throw e;
        } catch (Exception e) {
            return 1;
        }
        return null;
    }

    static Object noElse() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof InterruptedException) {
                log("interrupted");
            }
        }
        return null;
    }

    static Object otherConditionStays() throws Exception {
        try {
            work();
        } catch (Exception e) {
            if (e instanceof EOFException || e instanceof IOException) {
                return 1;
            } else if (e.getMessage() == null) {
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
        } catch (Exception e) {
            if (e instanceof EOFException) return 1;
            else if (e instanceof IOException) return 2;
            else { // anything else
                return 3;
            }
        }
        return null;
    }


    static Object ownStyle() throws Exception
    {
        try
        {
            work();
        }
        catch( Exception e )
        {
            if ( e instanceof IOException )
            {
                return 1;
            }
            return 2;
        }
        return null;
    }
}
