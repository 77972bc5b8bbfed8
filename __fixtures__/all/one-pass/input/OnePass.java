import static probe.Probe.*;

import java.io.Closeable;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Scanner;

class OnePass {
    static void find(int... unused) throws FileNotFoundException { act("find"); }

    static void close(Closeable open) throws IOException { if (open != null) open.close(); }

    /** Only the cast, which the inner change removes, lets javac accept a clause for EOFException. */
    static void cast() {
        try {
            try {
                find();
            } catch (Exception e) {
                if (e instanceof IOException) throw (IOException) e;
                log("inner");
            }
        } catch (Exception f) {
            if (f instanceof EOFException) log("eof");
            else log("outer");
        }
    }

    /** Only the call of close, which the inner change removes, throws an IOException. */
    static void helper() {
        try {
            Scanner words = new Scanner("a b");
            try {
                act("scan");
            } finally {
                close(words);
            }
        } catch (Exception e) {
            if (e instanceof IOException) log("io");
            else log("other");
        }
    }
}
