import java.io.IOException;
import java.sql.SQLException;
import lombok.extern.slf4j.Slf4j;

@Slf4j
abstract class Logged {
    abstract void load() throws IOException, SQLException;

    void refresh() {
        try {
            load();
        } catch (IOException e) {
            log.error("cannot refresh", e);
        } catch (SQLException e) {
            log.error("cannot refresh", e);
        }
    }
}
