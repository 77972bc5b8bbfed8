class Rear {
    static <T> int counted(int depth, T... items) {
        return depth == 0 ? measured(items) : Front.counted(depth - 1, items);
    }

    static <T> int measured(T... items) {
        return items.length;
    }
}
