class Defaults {
    static int without(String side) {
        switch (side) {
            case "left":
                return 1;
            case "right":
            case "top":
                return 2;
            default:
                break;
        }
        return 0;
    }

    static int with(String side) {
        switch (side) {
            case "left":
                return 1;
            case "right":
            case "top":
                return 2;
            default:
                return 0;
        }
    }
}
