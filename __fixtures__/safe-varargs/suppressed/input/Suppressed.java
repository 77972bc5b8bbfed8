import static probe.Probe.*;

import java.util.ArrayList;
import java.util.List;

class Suppressed {
    @SuppressWarnings("unchecked")
    static <T> int nothingLeft(T... items) {
        return items.length;
    }

    @SuppressWarnings(value = {"unchecked"})
    public static <T> List<T> nothingLeftInCalls(T... items) {
        List<T> list = new ArrayList<T>();
        for (T item : items) list.add(item);
        return list;
    }

    @SuppressWarnings({"unchecked", "deprecation"})
    static <T> int oneOfTwo(T... items) {
        return new java.util.Date(0, 0, items.length).getDate();
    }

    @SuppressWarnings({"varargs", "unchecked"})
    static <T> int lastOfTwo(T... items) {
        return java.util.Arrays.asList(items).size();
    }

    @SuppressWarnings("unchecked")
    static <T> T neededByACast(Object other, T... items) {
        return items.length > 0 ? items[0] : (T) other;
    }

    @SuppressWarnings("unchecked")
    static <T> void neededByARawType(List list, T... items) {
        list.add(items[0]);
    }

    static void run() {
        act("start");
        log(nothingLeft("a") + nothingLeftInCalls(1, 2).size());
    }

    @SuppressWarnings({"deprecation", "unchecked", "varargs"})
    static <T> int oneOfThree(T... items) {
        return new java.util.Date(0, 0, java.util.Arrays.asList(items).size()).getDate();
    }

    @SuppressWarnings("unchecked")
    final <T> T overridesNothing(T... items) {
        return items[0];
    }
}
