import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;
import java.util.*;
import java.util.function.Consumer;

class Results {
    static final List<Consumer<Exception>> SINKS = List.of(cause -> log(cause));

    static void load(int... unused) throws IOException, SQLException { act("load"); }

    static void fail(Collection<? extends Exception> causes) { log(causes); }

    static void tell(String text) { log("text"); }

    static void tell(Optional<? extends Throwable> cause) { log(cause); }

    static <T> List<T> wrap(List<String> tags, T cause) { return Collections.singletonList(cause); }

    static void passedOn() {
        try {
            load();
        } catch (IOException e) {
            fail(Collections.singletonList(e));
        } catch (SQLException e) {
            fail(Collections.singletonList(e));
        }
    }

    static void passedToAnOverloadedMethod() {
        try {
            load();
        } catch (IOException e) {
            tell(Optional.of(e));
        } catch (SQLException e) {
            tell(Optional.of(e));
        }
    }

    static void passedAsAFactoryOfManyOverloads() {
        try {
            load();
        } catch (IOException e) {
            fail(List.of(e));
        } catch (SQLException e) {
            fail(List.of(e));
        }
    }

    static void keptAsAWildcard() {
        try {
            load();
        } catch (IOException e) {
            List<?> all = Collections.singletonList(e);
            log(all);
        } catch (SQLException e) {
            List<?> all = Collections.singletonList(e);
            log(all);
        }
    }

    static void loopedOver() {
        try {
            load();
        } catch (IOException e) {
            for (var each : Collections.singletonList(e)) log(each.getMessage());
        } catch (SQLException e) {
            for (var each : Collections.singletonList(e)) log(each.getMessage());
        }
    }

    static void besideALoop() {
        try {
            load();
        } catch (IOException e) {
            for (var each : List.copyOf(SINKS)) each.accept(e);
        } catch (SQLException e) {
            for (var each : List.copyOf(SINKS)) each.accept(e);
        }
    }

    static void passedWithARawArgument() {
        try {
            load();
        } catch (IOException e) {
            log(wrap(new ArrayList(), e));
        } catch (SQLException e) {
            log(wrap(new ArrayList(), e));
        }
    }
}
