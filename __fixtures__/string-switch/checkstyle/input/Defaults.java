class Defaults {
    static int without(String side) {
        if (side.equals("left")) return 1;
        if (side.equals("right") || side.equals("top")) return 2;
        return 0;
    }

    static int with(String side) {
        if (side.equals("left")) return 1;
        else if (side.equals("right") || side.equals("top")) return 2;
        else return 0;
    }
}
