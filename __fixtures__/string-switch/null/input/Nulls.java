import static probe.Probe.*;


class Nulls {
    static final String[] VALUES = {"get", "put", "head", "Aa", "BB", "other", null};

    static void mayBeNull(String verb) {
        if ("get".equals(verb)) {
            log(1);
        } else if ("put".equals(verb)) {
            log(2);
        } else if ("head".equals(verb)) {
            log(3);
        }
    }

    static void guarded(String verb) {
        if (verb != null) {
            if ("get".equals(verb)) {
                log(1);
            } else if ("put".equals(verb)) {
                log(2);
            } else if ("head".equals(verb)) {
                log(3);
            }
        }
    }

    static void leftEarly(String verb) {
        if (verb == null) return;
        if ("get".equals(verb)) {
            log(1);
        } else if ("put".equals(verb)) {
            log(2);
        } else if ("head".equals(verb)) {
            log(3);
        }
    }

    static void trimmed(String text) {
        String verb = text.trim();
        if ("get".equals(verb)) {
            log(1);
        } else if ("put".equals(verb)) {
            log(2);
        } else if ("head".equals(verb)) {
            log(3);
        }
    }

    static void assignedAfterTheTest(String verb) {
        if (verb == null) return;
        verb = System.getProperty(verb);
        if ("get".equals(verb)) {
            log(1);
        } else if ("put".equals(verb)) {
            log(2);
        } else if ("head".equals(verb)) {
            log(3);
        }
    }

    static void assignedInTheLoop(String verb) {
        if (verb == null) return;
        for (int i = 0; i < 2; i++) {
            if ("get".equals(verb)) {
                log(1);
            } else if ("put".equals(verb)) {
                log(2);
            } else if ("head".equals(verb)) {
                log(3);
            }
            verb = null;
        }
    }

    static void run() {
        act("start");
        for (String value : VALUES) {
            for (int method = 0; method < 6; method++) {
                try {
                    if (method == 0) mayBeNull(value);
                    if (method == 1) guarded(value);
                    if (method == 2) leftEarly(value);
                    if (method == 3) trimmed(value);
                    if (method == 4) assignedAfterTheTest(value);
                    if (method == 5) assignedInTheLoop(value);
                } catch (NullPointerException e) {
                    log("null");
                }
            }
        }
    }
}
