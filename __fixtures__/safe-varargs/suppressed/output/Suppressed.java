import static probe.Probe.*;

import java.util.ArrayList;
import java.util.List;

class Suppressed {
    @SafeVarargs
    static <T> int nothingLeft(T... items) {
        return items.length;
    }

    @SafeVarargs
    public static <T> List<T> nothingLeftInCalls(T... items) {
        List<T> list = new ArrayList<T>();
        for (T item : items) list.add(item);
        return list;
    }

    @SafeVarargs
    @SuppressWarnings("deprecation")
    static <T> int oneOfTwo(T... items) {
        return new java.util.Date(0, 0, items.length).getDate();
    }

    @SafeVarargs
    @SuppressWarnings("varargs")
    static <T> int lastOfTwo(T... items) {
        return java.util.Arrays.asList(items).size();
    }

    @SafeVarargs
    @SuppressWarnings("unchecked")
    static <T> T neededByACast(Object other, T... items) {
        return items.length > 0 ? items[0] : (T) other;
    }

    @SafeVarargs
    @SuppressWarnings("unchecked")
    static <T> void neededByARawType(List list, T... items) {
        list.add(items[0]);
    }

    static void run() {
        act("start");
        log(nothingLeft("a") + nothingLeftInCalls(1, 2).size());
    }

    @SafeVarargs
    @SuppressWarnings({"deprecation", "varargs"})
    static <T> int oneOfThree(T... items) {
        return new java.util.Date(0, 0, java.util.Arrays.asList(items).size()).getDate();
    }

    @SafeVarargs
    final <T> T overridesNothing(T... items) {
        return items[0];
    }
}
