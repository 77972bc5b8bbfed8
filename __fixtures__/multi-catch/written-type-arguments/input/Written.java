import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Written {
    static <T extends Error> String bounded(T one) { return "error"; }
    static String bounded(IOException... all) { return "io"; }
    static String bounded(Exception... all) { return "any"; }

    static <T, U> String paired(T one) { return "pair"; }
    static String paired(IOException... all) { return "io"; }
    static String paired(Exception... all) { return "any"; }

    static <T> Object ranked(T one) { return "any"; }
    static String ranked(Throwable one) { return "throwable"; }

    static String tell(Object label, Exception e) { return "any"; }
    static String tell(String label, IOException e) { return "io"; }

    static <T> String only(T one) { return "only"; }

    /** The bound rules out the generic overload, and the others go by the type of e. */
    static Object outOfBounds() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Written.<Exception>bounded(e);
        } catch (SQLException e) {
            return Written.<Exception>bounded(e);
        }
        return null;
    }

    /** The generic overload needs two type arguments. */
    static Object tooFew() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Written.<Exception>paired(e);
        } catch (SQLException e) {
            return Written.<Exception>paired(e);
        }
        return null;
    }

    /** ranked(Throwable) is more specific than ranked(T), whatever T is, so the label is a String. */
    static Object rankedAsDeclared() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return tell(Written.<Error>ranked(new Error()), e);
        } catch (SQLException e) {
            return tell(Written.<Error>ranked(new Error()), e);
        }
        return null;
    }

    /** A method without a rival is the choice for every type. */
    static Object withoutRival() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Written.<Exception>only(e);
        } catch (SQLException e) {
            return Written.<Exception>only(e);
        }
        return null;
    }
}
