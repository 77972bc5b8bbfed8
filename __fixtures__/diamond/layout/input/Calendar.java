import java.util.Date;
import java.util.List;

class Calendar {
    List<Date> days;
}
