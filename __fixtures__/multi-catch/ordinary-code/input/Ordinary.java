import static probe.Probe.*;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

class Ordinary {
    static class Listener {
        void onError(Exception failure) {
            log(failure);
        }
    }

    static final List<Listener> listeners = List.of(new Listener());
    static final List<Exception> earlier = List.of();
    static Optional<Exception> last;

    static <T> T bean(Class<T> type) {
        return type.cast(new Listener());
    }

    static void publish(Map<String, Object> event) {
        log(event);
    }

    static void lazily(Supplier<Throwable> failure) {
        log(failure.get());
    }

    static void genericReceiver() throws Exception {
        try {
            work();
        } catch (IOException e) {
            bean(Listener.class).onError(e);
        } catch (SQLException e) {
            bean(Listener.class).onError(e);
        }
    }

    static void implicitLambdaParameter() throws Exception {
        try {
            work();
        } catch (IOException e) {
            listeners.forEach(listener -> listener.onError(e));
        } catch (SQLException e) {
            listeners.forEach(listener -> listener.onError(e));
        }
    }

    static void fixedByParameter() throws Exception {
        try {
            work();
        } catch (IOException e) {
            publish(Map.of("error", e));
        } catch (SQLException e) {
            publish(Map.of("error", e));
        }
    }

    static void fixedByVariable() throws Exception {
        try {
            work();
        } catch (IOException e) {
            last = Optional.of(e);
            log(last);
        } catch (SQLException e) {
            last = Optional.of(e);
            log(last);
        }
    }

    static void lambdaResult() throws Exception {
        try {
            work();
        } catch (IOException e) {
            lazily(() -> e);
        } catch (SQLException e) {
            lazily(() -> e);
        }
    }

    static void switchValue() throws Exception {
        try {
            work();
        } catch (IOException e) {
            Exception chosen = switch (earlier.size()) { case 0 -> e; default -> new Exception(); };
            log(chosen);
        } catch (SQLException e) {
            Exception chosen = switch (earlier.size()) { case 0 -> e; default -> new Exception(); };
            log(chosen);
        }
    }

    static void diamondFromArgument() throws Exception {
        try {
            work();
        } catch (IOException e) {
            var all = new ArrayList<>(earlier);
            all.add(e);
            log(all);
        } catch (SQLException e) {
            var all = new ArrayList<>(earlier);
            all.add(e);
            log(all);
        }
    }

    static void wildcardTest() throws Exception {
        try {
            work();
        } catch (IOException e) {
            log(e instanceof Iterable<?>);
        } catch (SQLException e) {
            log(e instanceof Iterable<?>);
        }
    }

    static void assignedButCovered() throws Exception {
        try {
            work();
        } catch (FileNotFoundException e) {
            e = null;
            log(e);
        } catch (IOException e) {
            e = null;
            log(e);
        }
    }
}
