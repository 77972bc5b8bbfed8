// Clauses after: 3.
import module java.base;

class Early extends Thread {
    Early(String name) {
        try {
            Integer.parseInt(name);
        } catch (NumberFormatException | NullPointerException _) {
            name = "";
        }
        super(name);
    }

    class Inner {}

    static class Sub extends Inner {
        Sub(Early outer) {
            outer.super();
        }

        <T> Sub() {
            <T>this(null);
        }
    }
}

record Point(int x, int y) {}

void main() {
    Object value = new Point(1, 2);
    switch (value) {
        case Point(int x, _) when x > 0 -> {
            try {
                IO.println(x);
            } catch (IllegalStateException | SecurityException e) {
                IO.println(e);
            }
        }
        case null, default -> {}
    }
    try {
        Files.readString(Path.of("x"));
    } catch (IOException e) {
        return;
    }
}
