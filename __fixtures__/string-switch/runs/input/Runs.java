import static probe.Probe.*;

class Runs {
    static int afterNullCheck(String unit) {
        if (unit == null) return -1;
        if ("s".equals(unit)) return 1;
        if ("m".equals(unit)) return 60; // Not months.

        // The longest.
        if ("h".equals(unit)) return 3600;
        return 0;
    }

    static void lastGoesOn(String unit) {
        if (unit.isEmpty()) {
            throw new IllegalArgumentException();
        }
        if (unit.equals("s")) {
            return;
        } else if (unit.equals("m")) {
            return;
        }
        if (unit.equals("h")) {
            log("hours");
        } else {
            log("other");
        }
        if (unit.equals("d")) log("days");
    }

    static int nested(String unit, String other) {
        if (unit.equals("s")) {
            if (other.equals("s")) return 1;
            if (other.equals("m")) return 2;
            if (other.equals("h")) return 3;
        } else if (unit.equals("m") || unit.equals("h")) { // Rare.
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
