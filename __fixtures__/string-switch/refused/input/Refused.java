import static probe.Probe.*;


class Refused {
    static final String[] VALUES = {"get", "put", "head", "Aa", "BB", "other", null};
    static final String GET = "get";
    static String changing = "put";
    static volatile String shared = "get";
    static int position;

    static void twoTests(String verb) {
        if (verb.equals("get")) {
            log(1);
        } else if (verb.equals("put")) {
            log(2);
        }
    }

    static void notAString(String text) {
        Object verb = text;
        if (verb.equals("get")) {
            log(1);
        } else if (verb.equals("put")) {
            log(2);
        } else if (verb.equals("head")) {
            log(3);
        }
    }

    static void notAConstant(String verb) {
        if (verb.equals("get")) {
            log(1);
        } else if (verb.equals(changing)) {
            log(2);
        } else if (verb.equals("head")) {
            log(3);
        }
    }

    static void repeated(String verb) {
        if (verb.equals("get")) {
            log(1);
        } else if (verb.equals("put")) {
            log(2);
        } else if (verb.equals(GET)) {
            log(3);
        }
    }

    static void repeatedInAnotherSpelling(String verb) {
        if (verb.equals("get")) {
            log(1);
        } else if (verb.equals("put")) {
            log(2);
        } else if (verb.equals("\147et")) {
            log(3);
        }
    }

    static void leavesTheLoop(String verb) {
        for (int i = 0; i < 2; i++) {
            if (verb.equals("get")) {
                break;
            } else if (verb.equals("put")) {
                log(2);
            } else if (verb.equals("head")) {
                log(3);
            }
            log("end of round");
        }
    }

    static void divided(String verb) {
        if (verb.equals("get")) {
            log(1);
        } else if (verb.equals("put")) {
            log(2);
        } else if (verb.equals("head")) {
            log(3);
        } else if (verb.startsWith("x")) {
            log(4);
        } else if (verb.equals("Aa")) {
            log(1);
        } else if (verb.equals("BB")) {
            log(2);
        } else if (verb.equals("other")) {
            log(3);
        }
    }

    static void volatileSubject(String verb) {
        if (shared.equals("get")) {
            log(1);
        } else if (shared.equals("put")) {
            log(2);
        } else if (shared.equals("head")) {
            log(3);
        }
    }

    static void subjectWithAnEffect(String verb) {
        if (VALUES[position++ % 3].equals("get")) {
            log(1);
        } else if (VALUES[position++ % 3].equals("put")) {
            log(2);
        } else if (VALUES[position++ % 3].equals("head")) {
            log(3);
        }
    }

    static void subjectFromACall(String verb) {
        if (System.getProperty("verb", verb).equals("get")) {
            log(1);
        } else if (System.getProperty("verb", verb).equals("put")) {
            log(2);
        } else if (System.getProperty("verb", verb).equals("head")) {
            log(3);
        }
    }

    static void run() {
        act("start");
        for (String value : VALUES) {
            for (int method = 0; method < 10; method++) {
                try {
                    if (method == 0) twoTests(value);
                    if (method == 1) notAString(value);
                    if (method == 2) notAConstant(value);
                    if (method == 3) repeated(value);
                    if (method == 4) repeatedInAnotherSpelling(value);
                    if (method == 5) leavesTheLoop(value);
                    if (method == 6) divided(value);
                    if (method == 7) volatileSubject(value);
                    if (method == 8) subjectWithAnEffect(value);
                    if (method == 9) subjectFromACall(value);
                } catch (NullPointerException e) {
                    log("null");
                }
            }
        }
    }
}
