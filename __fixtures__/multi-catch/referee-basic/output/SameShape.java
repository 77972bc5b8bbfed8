// Clauses after: 1. Local names, parentheses, braces and stray semicolons do not count.
import java.io.IOException;
import java.sql.SQLException;

abstract class SameShape {
    abstract int count() throws IOException, SQLException;

    int run(boolean quiet) {
        try {
            return count();
        } catch (IOException | SQLException e) {
            String text = e.getMessage();
            if (!quiet) System.err.println(text);
            return -1;
        }
    }
}
