package probe;

import java.io.Closeable;
import java.io.IOException;

public final class Resource implements Closeable {
    private final String name;

    Resource(String name) {
        this.name = name;
    }

    public int use() throws IOException {
        Probe.step("use " + name);
        return name.length();
    }

    public Resource child(String child) throws IOException {
        return Probe.open(child);
    }

    public void close() throws IOException {
        Probe.step("close " + name);
    }
}
