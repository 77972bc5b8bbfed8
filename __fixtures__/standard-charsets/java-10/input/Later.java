import static probe.Probe.*;

import java.io.*;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.util.*;

class Later {
    static InputStream malformed() {
        return new ByteArrayInputStream(new byte[] {65, -1, 66});
    }

    static Object urls() {
        try {
            act("first");
            return URLDecoder.decode(URLEncoder.encode("\u00e9 &", "UTF-8"), "latin1");
        } catch (UnsupportedEncodingException e) {
            throw new IllegalStateException(e);
        }
    }

    static Object printed() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PrintStream(bytes, true, "UTF-16").print("\u00e9");
        new Formatter(bytes, "UTF-8", Locale.ROOT).format("\u00e9").flush();
        new Formatter(bytes, "UTF-8").format("\u00e9").flush();
        new Properties().storeToXML(bytes, "none", "utf8");
        work();
        return bytes.toString("ISO-8859-1");
    }

    static Object scanned() throws Exception {
        log(new Scanner(malformed(), "UTF-8").nextLine());
        log(new Scanner(Channels.newChannel(malformed()), "UTF-8").hasNext());
        return Channels.newReader(Channels.newChannel(malformed()), "UTF-8").read(new char[9]);
    }

    static Object written() throws Exception {
        Writer out = Channels.newWriter(Channels.newChannel(new ByteArrayOutputStream()), "ASCII");
        out.write("\u00e9");
        out.close();
        return null;
    }

    static Object missingFolder() {
        try {
            return new PrintWriter(new File("no/such/folder"), "UTF-8");
        } catch (IOException e) {
            return e.getClass();
        }
    }
}
