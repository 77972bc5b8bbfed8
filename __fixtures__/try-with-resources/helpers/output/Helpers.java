import java.io.Closeable;
import java.io.File;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;

class Helpers {
    static void endsWithTheSameCall(File file) throws IOException {
        try (Writer out = new FileWriter(file)) {
            out.write(1);
        }
    }

    static int widensForAnOverload(File file) throws IOException {
        try (Reader in = new FileReader(file)) {
            return in.read();
        }
    }

    static void endsWithACallThatThrows(File file) throws IOException {
        try (Reader in = new FileReader(file)) {
            in.read();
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
}
