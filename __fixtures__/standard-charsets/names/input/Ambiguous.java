import static java.nio.charset.StandardCharsets.*;
import static vendor.Charsets.*;

class Ambiguous {
    static Object both() throws Exception {
        return "a".getBytes("UTF-8").length + " " + UTF_16;
    }
}
