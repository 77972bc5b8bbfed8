import static probe.Probe.*;


class Chains {
    static final String[] VALUES = {"get", "put", "head", "Aa", "BB", "other", null};
    static final String GET = "get";
    static final String PUT = "p" + "ut";

    static void plain(String verb) {
        switch (verb) {
            case "get":
                log(1);
                break;
            case "put":
                log(2);
                break;
            case "head":
                log(3);
                break;
        }
    }

    static void constantsAndAlternatives(String verb) {
        switch (verb) {
            case GET:
            case "head":
                log("read");
                break;
            case PUT:
                log("write");
                break;
            default:
                log("unknown");
                break;
        }
    }

    static int jumpsNeedNoBreak(String verb) {
        switch (verb) {
            case "get":
                return 1;
            case "put":
                throw new NullPointerException();
            case "head":
                if (events.isEmpty()) return 3;
                break;
        }
        return 0;
    }

    static void assignedInEveryBranch(String verb) {
        final int code;
        switch (verb) {
            case "get":
                code = 1;
                break;
            case "put":
                code = 2;
                break;
            case "head":
                code = 3;
                break;
            default:
                code = 4;
                break;
        }
        log(code);
    }

    static void localsOfOneName(String verb) {
        switch (verb) {
            case "get": {
                int size = 1;
                log(size);
                break;
            }
            case "put":
                long size = 2;
                log(size);
                break;
            case "head":
                log(3);
                break;
        }
    }

    static void equalHashCodes(String verb) {
        switch (verb) {
            case "Aa":
                log(1);
                break;
            case "BB":
                log(2);
                break;
            case "get":
                log(3);
                break;
        }
    }

    static void otherTestsStay(String verb) {
        if (verb == null) {
            return;
        }
        switch (verb) {
            case "get":
                log(1);
                break;
            case "put":
                log(2);
                break;
            case "head":
                log(3);
                break;
            default:
                if (verb.startsWith("o")) {
                    log("other");
                }
                break;
        }
    }

    static void jumpsOfItsOwn(String verb) {
        rounds: for (int i = 0; i < 2; i++) {
            switch (verb) {
                case "get":
                    continue;
                case "put":
                    break rounds;
                case "head":
                    while (true) break;
            }
            log("end of round");
        }
    }

    static void comments(String verb) {
        // Before.
        switch (verb) {
            case "get": // The usual case.
                log(1);
                break;
            // Rare.
            case "put":
                log(2);
                break;
            case "head":
                // Nothing to do.
                break;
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
