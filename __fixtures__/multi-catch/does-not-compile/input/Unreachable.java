// Clauses after: 2.
import static probe.Probe.*;

import java.io.EOFException;
import java.io.IOException;

class Unreachable {
    static Object subclassSecond() throws Exception {
        try {
            work();
        } catch (IOException e) {
            return 1;
        } catch (EOFException e) {
            return 1;
        }
        return null;
    }
}
