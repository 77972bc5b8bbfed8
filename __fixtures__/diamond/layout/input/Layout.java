import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Layout {
    List<String> spaced = new ArrayList< String >();
    List<String> apart = new ArrayList <String> ();
    List<String> commented = new /* small */ ArrayList<String>(/* size */ 2); // stays
    Map<String, Map<String, List<String>>> nested = new HashMap<String, Map<String, List<String>>>();
    Map<String, Integer> wrapped = new HashMap<String,
            Integer>();
    Map<String, Integer> below =
            new HashMap<String, Integer>();

    Object lastUseOfAnImport(Calendar calendar) {
        calendar.days = new ArrayList<Date>();
        return calendar;
    }
}
