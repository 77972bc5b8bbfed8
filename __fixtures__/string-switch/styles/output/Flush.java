class Flush {
    static int model(int n) {
        switch (n) {
        case 1:
            return 2;
        }
        return 0;
    }

    static int slipped(String side) {
        switch (side) {
        case "left":
            return 1;
        case "right":
        case "top":
            return 2;
        }
        return 0;
    }
}
