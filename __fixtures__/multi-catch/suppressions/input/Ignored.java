// Clauses after: 2.
// catchfold-ignore-file
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Ignored {
    static void run() throws Exception {
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }
}
