import static java.nio.charset.StandardCharsets.*;
import static vendor.Charsets.*;

import java.nio.charset.StandardCharsets;

class Ambiguous {
    static Object both() throws Exception {
        return "a".getBytes(StandardCharsets.UTF_8).length + " " + UTF_16;
    }
}
