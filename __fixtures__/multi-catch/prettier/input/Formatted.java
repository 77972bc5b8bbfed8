// Clauses after: 4.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Formatted {

  static Object wraps() throws Exception {
    try {
      work();
    } catch (java.io.FileNotFoundException e) {
      return 1;
    } catch (InterruptedException e) {
      return 1;
    } catch (ClassNotFoundException e) {
      return 1;
    }
    return null;
  }

  static Object empty() throws Exception {
    try {
      work();
    } catch (IOException e) {
    } catch (SQLException e) {
    }
    return null;
  }

  static Object fitsExactly() throws Exception {
    try {
      work();
    } catch (IllegalStateException e) {
      return 1;
    } catch (InterruptedException e) {
      return 1;
    } catch (Error xy) {
      return 1;
    }
    return null;
  }

  static Object oneTooLong() throws Exception {
    try {
      work();
    } catch (IllegalStateException xyzzy) {
      return 1;
    } catch (InterruptedException xyzzy) {
      return 1;
    } catch (Error xyzzy) {
      return 1;
    }
    return null;
  }
}
