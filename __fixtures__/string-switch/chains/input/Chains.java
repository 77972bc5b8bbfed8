import static probe.Probe.*;


class Chains {
    static final String[] VALUES = {"get", "put", "head", "Aa", "BB", "other", null};
    static final String GET = "get";
    static final String PUT = "p" + "ut";

    static void plain(String verb) {
        if (verb.equals("get")) {
            log(1);
        } else if (verb.equals("put")) {
            log(2);
        } else if (verb.equals("head")) {
            log(3);
        }
    }

    static void constantsAndAlternatives(String verb) {
        if (verb.equals(GET) || verb.equals("head")) {
            log("read");
        } else if (verb.equals(PUT)) {
            log("write");
        } else {
            log("unknown");
        }
    }

    static int jumpsNeedNoBreak(String verb) {
        if (verb.equals("get")) {
            return 1;
        } else if (verb.equals("put")) {
            throw new NullPointerException();
        } else if (verb.equals("head")) {
            if (events.isEmpty()) return 3;
        }
        return 0;
    }

    static void assignedInEveryBranch(String verb) {
        final int code;
        if (verb.equals("get")) {
            code = 1;
        } else if (verb.equals("put")) {
            code = 2;
        } else if (verb.equals("head")) {
            code = 3;
        } else {
            code = 4;
        }
        log(code);
    }

    static void localsOfOneName(String verb) {
        if (verb.equals("get")) {
            int size = 1;
            log(size);
        } else if (verb.equals("put")) {
            long size = 2;
            log(size);
        } else if (verb.equals("head")) {
            log(3);
        }
    }

    static void equalHashCodes(String verb) {
        if (verb.equals("Aa")) {
            log(1);
        } else if (verb.equals("BB")) {
            log(2);
        } else if (verb.equals("get")) {
            log(3);
        }
    }

    static void otherTestsStay(String verb) {
        if (verb == null) {
            return;
        }
        if ("get".equals(verb)) {
            log(1);
        } else if ("put".equals(verb)) {
            log(2);
        } else if ("head".equals(verb)) {
            log(3);
        } else if (verb.startsWith("o")) {
            log("other");
        }
    }

    static void jumpsOfItsOwn(String verb) {
        rounds: for (int i = 0; i < 2; i++) {
            if (verb.equals("get")) {
                continue;
            } else if (verb.equals("put")) {
                break rounds;
            } else if (verb.equals("head")) {
                while (true) break;
            }
            log("end of round");
        }
    }

    static void comments(String verb) {
        // Before.
        if (verb.equals("get")) { // The usual case.
            log(1);
        }
        // Rare.
        else if (verb.equals("put"))
            log(2);
        else if (verb.equals("head")) {
            // Nothing to do.
        }
    }

    static void run() {
        act("start");
        for (String value : VALUES) {
            for (int method = 0; method < 9; method++) {
                try {
                    if (method == 0) plain(value);
                    if (method == 1) constantsAndAlternatives(value);
                    if (method == 2) jumpsNeedNoBreak(value);
                    if (method == 3) assignedInEveryBranch(value);
                    if (method == 4) localsOfOneName(value);
                    if (method == 5) equalHashCodes(value);
                    if (method == 6) otherTestsStay(value);
                    if (method == 7) jumpsOfItsOwn(value);
                    if (method == 8) comments(value);
                } catch (NullPointerException e) {
                    log("null");
                }
            }
        }
    }
}
