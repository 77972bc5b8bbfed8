class HalfStep {
    static int model(int n) {
        switch (n) {
          case 1:
            return 2;
        }
        return 0;
    }

    static int chain(String side) {
        if (side.equals("left")) {
            return 1;
        } else if (side.equals("right") || side.equals("top")) {
            return 2;
        }
        return 0;
    }
}
