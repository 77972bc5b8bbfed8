import java.util.*;

class Later {
    record Pair<A, B>(A first, B second) {}

    Comparator<String> byLength = new Comparator<String>() {
        public int compare(String a, String b) {
            return a.length() - b.length();
        }
    };

    Pair<String, Integer> pair = new Pair<String, Integer>("a", 1);

    List<String> listFor(int size) {
        return switch (size) {
            case 0 -> new LinkedList<String>();
            default -> {
                yield new ArrayList<String>(size);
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
