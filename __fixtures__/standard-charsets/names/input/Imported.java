import static java.nio.charset.Charset.forName;
import static java.nio.charset.StandardCharsets.UTF_8;

class Imported {
    static Object both() {
        return UTF_8.equals(forName("UTF-8")) + " " + forName("UTF-16");
    }
}
