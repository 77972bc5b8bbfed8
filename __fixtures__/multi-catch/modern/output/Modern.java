// Clauses after: 12.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Supplier;

class Modern {
    sealed interface Shape permits Square {}

    record Square(int side) implements Shape {
        Square {
            try {
                Integer.parseInt("1");
            } catch (NumberFormatException | IllegalStateException e) {
                throw new AssertionError();
            }
        }
    }

    static String pick(IOException e) { return "io"; }

    static String pick(Exception e) { return "any"; }

    static Object inSwitchExpression() {
        return switch (events.size()) {
            case 0, 1 -> {
                try {
                    work();
                    yield "done";
                } catch (Exception e) {
                    yield ("""
                        catch (A a) {} catch (B b) {}""");
                }
            }
            default -> null;
        };
    }

    static Object varIsHarmless() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            var same = e;
            return same.getMessage();
        }
        return null;
    }

    static Object varReachesOverload() throws Exception {
        try {
            work();
        } catch (IOException e) {
            var same = e;
            return pick(same);
        } catch (SQLException e) {
            var same = e;
            return pick(same);
        }
        return null;
    }

    static Object captured() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            Supplier<String> text = () -> e.toString();
            return text.get();
        }
        return null;
    }

    static Object capturedReachesOverload() throws Exception {
        try {
            work();
        } catch (IOException e) {
            Supplier<String> text = () -> pick(e);
            return text.get();
        } catch (SQLException e) {
            Supplier<String> text = () -> pick(e);
            return text.get();
        }
        return null;
    }

    static Object methodReference() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            Supplier<String> text = e::toString;
            return text.get();
        }
        return null;
    }

    static Object lambdaResult() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return Optional.of(1).map(n -> e).map(Modern::pick).get();
        } catch (SQLException e) {
            return Optional.of(1).map(n -> e).map(Modern::pick).get();
        }
        return null;
    }

    static Object renamedPattern() throws Exception {
        try {
            work();
        } catch (IOException | SQLException e) {
            Object o = e;
            if (!(o instanceof Throwable t)) return 0;
            return t;
        }
        return null;
    }
}
