import java.io.Closeable;
import java.io.File;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;

class Helpers {
    static void endsWithTheSameCall(File file) throws IOException {
        Writer out = new FileWriter(file);
        try {
            out.write(1);
            closeQuietly(out);
        } finally {
            closeQuietly(out);
        }
    }

    static int widensForAnOverload(File file) throws IOException {
        Reader in = new FileReader(file);
        try {
            return in.read();
        } finally {
            close(in);
        }
    }

    static void endsWithACallThatThrows(File file) throws IOException {
        Reader in = new FileReader(file);
        try {
            in.read();
            close(in);
        } finally {
            close(in);
        }
    }

    static void close(Reader in) throws IOException {
        close((Closeable) in);
    }

    static void close(Closeable any) throws IOException {
        if (any == null) return;
        any.close();
    }

    private static void closeQuietly(Closeable any) {
        if (any == null) {
            return;
        }
        try {
            any.close();
        } catch (IOException e) {
            // ignore
        }
    }
}
