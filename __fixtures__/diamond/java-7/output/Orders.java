import java.lang.ref.WeakReference;
import java.util.*;

class Orders<T> {
    class Line<V> {}

    static class Priced<N extends Number> {}

    private final Map<String, List<T>> open = new HashMap<>();
    private List<int[]> ranges = new java.util.ArrayList<>(16);

    Set<String> initializerAssignmentAndReturn() {
        List<? extends Number> prices = new ArrayList<>();
        List<?> anything = new ArrayList<>();
        Priced<?> priced = new Priced<>();
        Line<String> line = new Line<>();
        ranges = new LinkedList<>();
        return new TreeSet<>();
    }

    void fromTheArguments(List<String> names, Comparator<String> order, T item) {
        List<String> copy = new ArrayList<>(names);
        Set<String> sorted = new TreeSet<>(order);
        WeakReference<T> reference = new WeakReference<>(item);
        Map.Entry<String, Integer> entry = new AbstractMap.SimpleEntry<>("a", 1);
        ship(new ArrayList<>(names));
        for (String name : new TreeSet<>(names)) copy.add(name);
    }

    void needed(List<String> names, List raw) {
        ship(new ArrayList<String>());
        List<Object> wider = new ArrayList<Object>(names);
        List<String> unchecked = new ArrayList<String>(raw);
        List<String> either = names == null ? new ArrayList<String>() : names;
        List<String> anonymous = new ArrayList<String>() {};
    }

    void ship(List<String> names) {}
}
