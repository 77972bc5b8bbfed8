import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Layout {
    List<String> spaced = new ArrayList<>();
    List<String> apart = new ArrayList <> ();
    List<String> commented = new /* small */ ArrayList<>(/* size */ 2); // stays
    Map<String, Map<String, List<String>>> nested = new HashMap<>();
    Map<String, Integer> wrapped = new HashMap<>();
    Map<String, Integer> below =
            new HashMap<>();

    Object lastUseOfAnImport(Calendar calendar) {
        calendar.days = new ArrayList<>();
        return calendar;
    }
}
