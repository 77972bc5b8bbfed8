import java.util.*;
import java.util.function.Supplier;

class Targets {
    void fromTheTarget(List<String> names) {
        store(new ArrayList<String>());
        List<Object> wider = new ArrayList<Object>(names);
        List<String> either = names == null ? new ArrayList<String>() : names;
        Supplier<List<String>> later = () -> new ArrayList<String>();
        List<String> fixed = Collections.unmodifiableList(new ArrayList<String>(names));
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
