import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.StandardCharsets;

class Imported {
    static Object both() {
        return UTF_8.equals(UTF_8) + " " + StandardCharsets.UTF_16;
    }
}
