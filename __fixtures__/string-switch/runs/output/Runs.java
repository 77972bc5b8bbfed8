import static probe.Probe.*;

class Runs {
    static int afterNullCheck(String unit) {
        if (unit == null) return -1;
        switch (unit) {
            case "s":
                return 1;
            case "m":
                return 60; // Not months.

            // The longest.
            case "h":
                return 3600;
        }
        return 0;
    }

    static void lastGoesOn(String unit) {
        switch (unit) {
            case "":
                throw new IllegalArgumentException();
            case "s":
                return;
            case "m":
                return;
            case "h":
                log("hours");
                break;
            default:
                log("other");
                break;
        }
        if (unit.equals("d")) log("days");
    }

    static int nested(String unit, String other) {
        switch (unit) {
            case "s":
                switch (other) {
                    case "s":
                        return 1;
                    case "m":
                        return 2;
                    case "h":
                        return 3;
                }
                break;
            case "m":
            case "h": // Rare.
                return 4;
        }
        return 0;
    }

    static void run() {
        act("start");
        for (String value : new String[] {"s", "m", "h", "d", "", null}) {
            log(afterNullCheck(value));
            try {
                lastGoesOn(value);
                log(nested(value, "d") + nested("s", value));
            } catch (RuntimeException e) {
                log(e.getClass());
            }
        }
    }
}
