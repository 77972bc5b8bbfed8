import java.util.*;

class Later {
    record Pair<A, B>(A first, B second) {}

    Comparator<String> byLength = new Comparator<>() {
        public int compare(String a, String b) {
            return a.length() - b.length();
        }
    };

    Pair<String, Integer> pair = new Pair<>("a", 1);

    List<String> listFor(int size) {
        return switch (size) {
            case 0 -> new LinkedList<>();
            default -> {
                yield new ArrayList<>(size);
            }
        };
    }

    void needed() {
        var names = new ArrayList<String>();
        List<String> extended = new ArrayList<String>() {
            void more() {}
        };
    }
}
