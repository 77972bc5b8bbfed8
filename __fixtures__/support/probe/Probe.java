package probe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What fixtures call, so that a test can make any step fail and see what happens. */
public final class Probe {
    public static final List<String> events = new ArrayList<String>();
    public static final Map<String, Throwable> failures = new HashMap<String, Throwable>();

    private Probe() {}

    public static void work() throws Exception {
        step("work");
    }

    public static void io() throws IOException {
        step("io");
    }

    public static void undo() throws Exception {
        step("undo");
    }

    public static void act(String name) {
        step(name);
    }

    public static void log(Object value) {
        events.add("log " + value);
    }

    public static Resource open(String name) throws IOException {
        step("open " + name);
        return new Resource(name);
    }

    static void step(String name) {
        events.add(name);
        if (failures.containsKey(name)) Probe.<RuntimeException>raise(failures.get(name));
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void raise(Throwable failure) throws T {
        throw (T) failure;
    }
}
