// Clauses after: 10.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Merged {
    static Object privateIsNotInherited() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.CHILD.secret(e);
        } catch (SQLException e) {
            return Sinks.CHILD.secret(e);
        }
        return null;
    }

    static Object laterPhase() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.late(1, e);
        } catch (SQLException e) {
            return Sinks.late(1, e);
        }
        return null;
    }

    static Object fixedBeforeVarargs() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.fixed(e);
        } catch (SQLException e) {
            return Sinks.fixed(e);
        }
        return null;
    }

    static Object otherArgumentDecides() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return new Sinks.Wrapper(1, e).chosen;
        } catch (SQLException e) {
            return new Sinks.Wrapper(1, e).chosen;
        }
        return null;
    }

    static Object genericResultWidens() throws Exception {
        try {
            work();
        } catch (IOException e) {
            Exception same = Sinks.identity(e);
            return same;
        } catch (SQLException e) {
            Exception same = Sinks.identity(e);
            return same;
        }
        return null;
    }

    static Object collection() throws Exception {
        List<Exception> all = new ArrayList<Exception>();
        Map<String, Throwable> byName = new HashMap<>();
        try {
            work();
        } catch (IOException e) {
            all.add(e);
            byName.put("k", e);
        } catch (SQLException e) {
            all.add(e);
            byName.put("k", e);
        }
        return all + " " + byName;
    }

    static Object format() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return String.format("%s %d", e, 1);
        } catch (SQLException e) {
            return String.format("%s %d", e, 1);
        }
        return null;
    }

    static Object arrayInitializer() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Arrays.toString(new Object[] {e, 1});
        } catch (SQLException e) {
            return Arrays.toString(new Object[] {e, 1});
        }
        return null;
    }

    static Object allButOne() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.pick(e);
        } catch (SQLException e) {
            return Sinks.pick(e);
        } catch (InterruptedException e) {
            return Sinks.pick(e);
        }
        return null;
    }
}
