import java.io.EOFException;
import java.io.IOException;

class Hierarchy {
    interface Coded { int code(); }
    interface Named { String name(); }
    static class Base extends Exception {
        String detail = "base";
        static String tag() { return "base"; }
        Object payload() { return "base"; }
        void flush() throws InterruptedException {}
    }
    static class Left extends Base implements Coded {
        String detail = "left";
        static String tag() { return "left"; }
        Integer payload() { return 1; }
        void flush() {}
        public int code() { return 1; }
        public IOException getCause() { return new EOFException(); }
    }
    static class Right extends Base implements Coded, Named {
        Integer payload() { return 2; }
        void flush() {}
        public int code() { return 2; }
        public String name() { return "right"; }
        public IOException getCause() { return new IOException(); }
    }
    static class Plain extends Base {}
}
