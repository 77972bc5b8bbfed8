import java.nio.charset.Charset;

class Rival {
    static class StandardCharsets {
        static final Object UTF_8 = Charset.forName("UTF-8");
    }

    static Object own() {
        return StandardCharsets.UTF_8;
    }
}
