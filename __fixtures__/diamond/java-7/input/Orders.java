import java.lang.ref.WeakReference;
import java.util.*;

class Orders<T> {
    class Line<V> {}

    static class Priced<N extends Number> {}

    private final Map<String, List<T>> open = new HashMap<String, List<T>>();
    private List<int[]> ranges = new java.util.ArrayList<int[]>(16);

    Set<String> initializerAssignmentAndReturn() {
        List<? extends Number> prices = new ArrayList<Number>();
        List<?> anything = new ArrayList<Object>();
        Priced<?> priced = new Priced<Number>();
        Line<String> line = new Line<String>();
        ranges = new LinkedList<int[]>();
        return new TreeSet<String>();
    }

    void fromTheArguments(List<String> names, Comparator<String> order, T item) {
        List<String> copy = new ArrayList<String>(names);
        Set<String> sorted = new TreeSet<String>(order);
        WeakReference<T> reference = new WeakReference<T>(item);
        Map.Entry<String, Integer> entry = new AbstractMap.SimpleEntry<String, Integer>("a", 1);
        ship(new ArrayList<String>(names));
        for (String name : new TreeSet<String>(names)) copy.add(name);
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
