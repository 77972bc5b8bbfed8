import static probe.Probe.*;

import java.util.*;
import java.util.stream.Stream;

class Front {
    static <T> List<T> added(T... items) {
        List<T> list = new ArrayList<>();
        Collections.addAll(list, items);
        return list;
    }

    static <T> void addedToWider(Set<? super T> set, T... items) {
        Collections.addAll(set, items);
    }

    static <T> long streamed(T... items) {
        return Stream.of(items).count();
    }

    static <T> List<T> listed(T... items) {
        return List.of(items);
    }

    static int joined(List<String>... lists) {
        return Set.of(lists).size();
    }

    /** Safe through two methods of another file, one of which calls back. */
    static <T> int counted(int depth, T... items) {
        return Rear.counted(depth, items);
    }

    static void run() {
        act("start");
        log(added("a").size() + streamed(1, 2) + listed("b").size() + counted(2, "c"));
    }
}
