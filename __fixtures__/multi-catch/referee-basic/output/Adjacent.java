// Clauses after: 1. Three neighbours with one body and three parameter names.
import java.io.IOException;
import java.sql.SQLException;
import java.text.ParseException;

abstract class Adjacent {
    abstract void load() throws IOException, SQLException, ParseException;

    void run() {
        try {
            load();
        } catch (IOException | SQLException | ParseException ioe) {
            throw new IllegalStateException("load failed", ioe);
        } finally {
            System.out.println( "done" ) ;
        }
    }
}
