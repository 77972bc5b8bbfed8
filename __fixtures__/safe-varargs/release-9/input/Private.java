import static probe.Probe.*;


class Private {
    private <T> int count(T... items) {
        return items.length;
    }

    static void run() {
        act("start");
        log(new Private().count("a"));
    }
}
