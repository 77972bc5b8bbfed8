import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Labels {
    static final boolean LARGE = true;
    static final int WIDE = 64, NARROW = 32;

    record Box(Object content) {}

    static boolean loud;

    /** These labels end like the parameters of a lambda. */
    static Object constants() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return switch (events.size()) {
                case LARGE ? WIDE : NARROW -> 1;
                case (NARROW) -> switch (WIDE) { default -> 2; };
                default -> { yield (0); }
            };
        } catch (SQLException e) {
            return switch (events.size()) {
                case LARGE ? WIDE : NARROW -> 1;
                case (NARROW) -> switch (WIDE) { default -> 2; };
                default -> { yield (0); }
            };
        }
        return null;
    }

    /** So do these guards. */
    static Object guards() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return switch ((Object) events) {
                case String text when loud -> text.length();
                case Box(var when) when (loud) -> when;
                case java.util.List<?> when -> when.size();
                default -> 0;
            };
        } catch (SQLException e) {
            return switch ((Object) events) {
                case String text when loud -> text.length();
                case Box(var when) when (loud) -> when;
                case java.util.List<?> when -> when.size();
                default -> 0;
            };
        }
        return null;
    }
}
