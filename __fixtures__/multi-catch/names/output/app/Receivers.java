// Clauses after: 9.
package app;

import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Receivers {
    static class Narrow {
        String take(IOException e) { return "io"; }
        String take(Exception e) { return "any"; }
    }

    static class Wide {
        String take(Exception e) { return "any"; }
    }

    static final Wide sink = new Wide();

    static Object localShadowsField() throws Exception {
        Narrow sink = new Narrow();
        try {
            work();
        } catch (IOException e) {
            return sink.take(e);
        } catch (SQLException e) {
            return sink.take(e);
        }
        return null;
    }

    static Object localIsOutOfScope() throws Exception {
        {
            Narrow sink = new Narrow();
        }
        try {
            work();
        } catch (IOException | SQLException e) {
            return sink.take(e);
        }
        return null;
    }

    static Object inaccessibleBound() throws Exception {
        try {
            work();
        } catch (lib.Service.First e) {
            return e.getMessage();
        } catch (lib.Service.Second e) {
            return e.getMessage();
        }
        return null;
    }

    static Object inaccessibleBoundOfAUnion() throws Exception {
        try {
            work();
        } catch (lib.Service.First | lib.Service.Second e) {
            return e.getMessage();
        } catch (Exception e) {
            return e.getMessage();
        }
        return null;
    }


    class Inner {
        int count;

        void outerOrInner(Receivers other) throws Exception {
            try {
                work();
            } catch (IOException | InterruptedException e) {
                count++;
            } catch (SQLException e) {
                Receivers.this.count++;
            }
        }
    }

    int count;
}
