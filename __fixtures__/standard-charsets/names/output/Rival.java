class Rival {
    static class StandardCharsets {
        static final Object UTF_8 = java.nio.charset.StandardCharsets.UTF_8;
    }

    static Object own() {
        return StandardCharsets.UTF_8;
    }
}
