import java.io.IOException;
import java.sql.SQLException;

class Sinks {
    static class Parent<T> {
        String inherited(SQLException e) { return "parent"; }
        String typed(T value) { return "typed"; }
        private String secret(IOException e) { return "secret"; }
    }

    static class Child extends Parent<IOException> {
        String inherited(Exception e) { return "child"; }
        String typed(Object value, int unused) { return "two"; }
        String secret(Exception e) { return "open"; }
        Child self() { return this; }
    }

    static class Wrapper {
        final String chosen;
        Wrapper(String text, IOException e) { chosen = "io"; }
        Wrapper(Object text, Exception e) { chosen = "any"; }
    }

    static final Child CHILD = new Child();

    static String phases(long n, IOException e) { return "widening"; }
    static String phases(Integer n, Exception e) { return "boxing"; }
    static String late(Integer n, IOException e) { return "boxing"; }
    static String late(long n, Exception e) { return "widening"; }
    static String spread(IOException... all) { return "io"; }
    static String spread(Object... all) { return "any"; }
    static String fixed(Exception e) { return "fixed"; }
    static String fixed(IOException... all) { return "spread"; }
    static <T extends Exception> T identity(T e) { return e; }
    static <T extends Exception> void rethrow(T e) throws T { throw e; }
    static String pick(SQLException e) { return "sql"; }
    static String pick(Exception e) { return "any"; }
}
