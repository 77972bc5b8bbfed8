import static probe.Probe.*;

import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.sql.SQLException;

class Scopes {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Rank { int value(); }

    static class Named {
        public String toString() { return "member"; }
    }

    enum Side { LEFT, RIGHT }

    final boolean on = true;

    static void tick(int... unused) {}

    /** The annotation names the first constant in one body and the second in the other. */
    static Object annotated() throws Exception {
        try {
            work();
        } catch (IOException e) {
            final int a = 1, b = 2;
            @Rank(a) class Local {}
            return Local.class.getAnnotation(Rank.class).value();
        } catch (SQLException e) {
            final int b = 1, a = 2;
            @Rank(a) class Local {}
            return Local.class.getAnnotation(Rank.class).value();
        }
        return null;
    }

    /** The braces end the scope of the local class. */
    static Object braced() throws Exception {
        try {
            work();
        } catch (IOException e) {
            class Named { public String toString() { return "local"; } }
            return new Named().toString();
        } catch (SQLException e) {
            { class Named { public String toString() { return "local"; } } }
            return new Named().toString();
        }
        return null;
    }

    /** A label names a constant of the enum, not the local that is spelled like it. */
    static Object labelled() throws Exception {
        try {
            work();
        } catch (IOException e) {
            int LEFT = 0;
            switch (Side.LEFT) { case LEFT: return 1; }
        } catch (SQLException e) {
            int RIGHT = 0;
            switch (Side.LEFT) { case RIGHT: return 1; }
        }
        return null;
    }

    /** on is a constant expression and this.on is not, which decides what is reachable. */
    Object constant() throws Exception {
        try {
            work();
        } catch (IOException e) {
            while (on) { if (on) return 1; }
        } catch (SQLException e) {
            while (this.on) { if (on) return 1; }
        }
        return null;
    }

    /** Three spellings of one call are all equal to each other. */
    Object threeWays() throws Exception {
        try {
            work();
        } catch (Exception e) {
            // SQLException: the database is down
            Scopes.tick();
        }
        return null;
    }
}
