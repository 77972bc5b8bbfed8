import static probe.Probe.*;

import java.util.Objects;

class Guards {
    static String setting;

    static void nothingForNull(String size) {
        if ("s".equals(size)) {
            log(1);
        } else if ("m".equals(size)) {
            log(2);
        } else if ("l".equals(size)) {
            log(3);
        }
    }

    static void nullTakesTheElse(String size) {
        if (Objects.equals(size, "s")) {
            log(1);
        } else if (Objects.equals("m", size) || "l".equals(size)) {
            log(2);
        } else {
            log(size);
        }
    }

    static void emptyIsTaken(String size) {
        if ("".equals(size)) {
            log(1);
        } else if ("m".equals(size) || "l".equals(size)) {
            log(2);
        } else if (size == null) {
            log("none");
        }
    }

    static int ofField() {
        if ("s".equals(setting)) return 1;
        if ("m".equals(setting)) return 2;
        if ("l".equals(setting)) return 3;
        return 0;
    }

    static void run() {
        act("start");
        for (String value : new String[] {"s", "m", "l", "", "null", null}) {
            setting = value;
            nothingForNull(value);
            nullTakesTheElse(value);
            emptyIsTaken(value);
            log(ofField());
        }
    }
}
