import static probe.Probe.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

class Read {
    @SafeVarargs
    Read(List<String>... groups) {
        log(groups.length);
    }

    /** The annotation goes below the documentation. */
    @SafeVarargs
    static <T> List<T> listOf(T... items) {
        List<T> list = new ArrayList<T>();
        for (T item : items) list.add(item);
        return list;
    }

    @SafeVarargs
    @Deprecated
    final <T> T first(T... items) {
        return items == null ? null : items[0];
    }

    @SafeVarargs
    static <T> int handedToTheJdk(T... items) {
        return Arrays.asList(items).size();
    }

    @SafeVarargs
    static <T> int handedToASafeMethod(T... items) {
        return listOf(items).size();
    }

    static void run() {
        act("start");
        log(new Read(listOf("a")).first("b"));
        log(handedToTheJdk(1, 2) + handedToASafeMethod(3));
    }
}
