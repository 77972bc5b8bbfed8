// Clauses after: 4.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Formatted {

  static Object wraps() throws Exception {
    try {
      work();
    } catch (
      java.io.FileNotFoundException
      | InterruptedException
      | ClassNotFoundException e
    ) {
      return 1;
    }
    return null;
  }

  static Object empty() throws Exception {
    try {
      work();
    } catch (IOException | SQLException e) {}
    return null;
  }

  static Object fitsExactly() throws Exception {
    try {
      work();
    } catch (IllegalStateException | InterruptedException | Error e) {
      return 1;
    }
    return null;
  }

  static Object oneTooLong() throws Exception {
    try {
      work();
    } catch (
      IllegalStateException
      | InterruptedException
      | Error xyzzy
    ) {
      return 1;
    }
    return null;
  }
}
