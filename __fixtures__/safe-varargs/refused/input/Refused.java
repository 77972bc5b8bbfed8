import static probe.Probe.*;

import java.util.Arrays;
import java.util.List;

class Refused {
    static Object kept;

    static void reifiable(List<?>... lists) {
        log(lists.length);
    }

    <T> void overridable(T... items) {
        log(items.length);
    }

    private <T> void privateBefore9(T... items) {
        log(items.length);
    }

    static <T> void stored(T... items) {
        items[0] = null;
    }

    static <T> T[] returned(T... items) {
        return items;
    }

    static <T> void aliased(T... items) {
        Object[] alias = items;
        log(alias.length);
    }

    static <T> void keptInAField(T... items) {
        kept = items;
    }

    static <T> void handedOn(T... items) {
        Arrays.fill(items, null);
    }

    static void run() {
        act("start");
    }
}
