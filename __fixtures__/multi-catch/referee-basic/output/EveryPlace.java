// Clauses after: 4. Initialisers, enum constants, anonymous classes and lambdas hold code too.
import java.util.concurrent.Callable;

enum EveryPlace {
    ONLY {
        Object make() {
            try { return Object.class.newInstance(); }
            catch (InstantiationException | IllegalAccessException e) { return null; }
        }
    };

    static {
        try {
            Class.forName("x.Driver");
        } catch (ClassNotFoundException | LinkageError ignored) {
        }
    }

    final Runnable task = new Runnable() {
        public void run() {
            try {
                Integer.parseInt(name());
            } catch (NumberFormatException | NullPointerException e) {
                System.err.println(e);
            }
        }
    };

    final Callable<String> call = () -> {
        try {
            return name().substring(9);
        } catch (IndexOutOfBoundsException | SecurityException e) {
            return "catch (A a) { } catch (B b) { }";
        }
    };
}
