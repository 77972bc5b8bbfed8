// Clauses after: 22.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;

class Kept {
    static Object inherited() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.CHILD.inherited(e);
        } catch (SQLException e) {
            return Sinks.CHILD.inherited(e);
        }
        return null;
    }

    static Object callChain() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.CHILD.self().self().inherited(e);
        } catch (SQLException e) {
            return Sinks.CHILD.self().self().inherited(e);
        }
        return null;
    }

    static Object elementOfList() throws Exception {
        List<? extends Sinks.Child> all = Arrays.asList(Sinks.CHILD);
        try {
            work();
        } catch (IOException e) {
            return all.get(0).inherited(e);
        } catch (SQLException e) {
            return all.get(0).inherited(e);
        }
        return null;
    }

    static Object earlierPhase() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.phases(1, e);
        } catch (SQLException e) {
            return Sinks.phases(1, e);
        }
        return null;
    }

    static Object varargs() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.spread(e, e);
        } catch (SQLException e) {
            return Sinks.spread(e, e);
        }
        return null;
    }

    static Object constructor() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return new Sinks.Wrapper("x", e).chosen;
        } catch (SQLException e) {
            return new Sinks.Wrapper("x", e).chosen;
        }
        return null;
    }

    static Object throughGeneric() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.pick(Sinks.identity(e));
        } catch (SQLException e) {
            return Sinks.pick(Sinks.identity(e));
        }
        return null;
    }

    static Object throughConditional() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Sinks.pick(events == null ? null : e);
        } catch (SQLException e) {
            return Sinks.pick(events == null ? null : e);
        }
        return null;
    }

    static Object inferredThrows() throws Exception {
        try {
            work();
        } catch (IOException e) {
            Sinks.rethrow(e);
        } catch (SQLException e) {
            Sinks.rethrow(e);
        }
        return null;
    }

    static Object assigned() throws Exception {
        try {
            work();
        } catch (IOException e) {
            e = null;
        } catch (SQLException e) {
            e = null;
        }
        return null;
    }

    static Object annotated() throws Exception {
        try {
            work();
        } catch (@SuppressWarnings("unused") IOException e) {
        } catch (SQLException e) {
        }
        return null;
    }
}
