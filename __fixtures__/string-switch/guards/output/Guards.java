import static probe.Probe.*;

class Guards {
    static String setting;

    static void nothingForNull(String size) {
        if (size != null) {
            switch (size) {
                case "s":
                    log(1);
                    break;
                case "m":
                    log(2);
                    break;
                case "l":
                    log(3);
                    break;
            }
        }
    }

    static void nullTakesTheElse(String size) {
        switch (size == null ? "" : size) {
            case "s":
                log(1);
                break;
            case "m":
            case "l":
                log(2);
                break;
            default:
                log(size);
                break;
        }
    }

    static void emptyIsTaken(String size) {
        switch (size == null ? "null" : size) {
            case "":
                log(1);
                break;
            case "m":
            case "l":
                log(2);
                break;
            default:
                if (size == null) {
                    log("none");
                }
                break;
        }
    }

    static int ofField() {
        switch (String.valueOf(setting)) {
            case "s":
                return 1;
            case "m":
                return 2;
            case "l":
                return 3;
        }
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
