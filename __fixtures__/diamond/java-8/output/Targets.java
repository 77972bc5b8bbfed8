import java.util.*;
import java.util.function.Supplier;

class Targets {
    void fromTheTarget(List<String> names) {
        store(new ArrayList<>());
        List<Object> wider = new ArrayList<>(names);
        List<String> either = names == null ? new ArrayList<>() : names;
        Supplier<List<String>> later = () -> new ArrayList<>();
        List<String> fixed = Collections.unmodifiableList(new ArrayList<>(names));
    }

    void needed() {
        ship(new ArrayList<Integer>());
        new ArrayList<String>().add("a");
        List<String> anonymous = new ArrayList<String>() {};
    }

    void store(List<String> names) {}

    void ship(List<String> names) {}

    void ship(Object other) {}
}
