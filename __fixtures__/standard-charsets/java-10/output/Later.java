import static probe.Probe.*;

import java.io.*;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.*;

class Later {
    static InputStream malformed() {
        return new ByteArrayInputStream(new byte[] {65, -1, 66});
    }

    static Object urls() {
        act("first");
        return URLDecoder.decode(URLEncoder.encode("\u00e9 &", StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    static Object printed() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PrintStream(bytes, true, StandardCharsets.UTF_16).print("\u00e9");
        new Formatter(bytes, StandardCharsets.UTF_8, Locale.ROOT).format("\u00e9").flush();
        new Formatter(bytes, "UTF-8").format("\u00e9").flush();
        new Properties().storeToXML(bytes, "none", StandardCharsets.UTF_8);
        work();
        return bytes.toString(StandardCharsets.ISO_8859_1);
    }

    static Object scanned() throws Exception {
        log(new Scanner(malformed(), StandardCharsets.UTF_8).nextLine());
        log(new Scanner(Channels.newChannel(malformed()), StandardCharsets.UTF_8).hasNext());
        return Channels.newReader(Channels.newChannel(malformed()), StandardCharsets.UTF_8).read(new char[9]);
    }

    static Object written() throws Exception {
        Writer out = Channels.newWriter(Channels.newChannel(new ByteArrayOutputStream()), StandardCharsets.US_ASCII);
        out.write("\u00e9");
        out.close();
        return null;
    }

    static Object missingFolder() {
        try {
            return new PrintWriter(new File("no/such/folder"), StandardCharsets.UTF_8);
        } catch (IOException e) {
            return e.getClass();
        }
    }
}
