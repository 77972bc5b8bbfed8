import static probe.Probe.*;

import java.io.*;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

class Names {
    public static final String ENCODING = "UTF-8";

    /** What the protocol asks for. */
    private static final String PLAIN = "ASCII";

    private static final byte[] BYTES = {65, -61, -87, 0, -1};

    static class Lines extends InputStreamReader {
        Lines(InputStream in) throws UnsupportedEncodingException {
            super(in, StandardCharsets.UTF_8);
        }
    }

    static Object spellings() throws Exception {
        work();
        return Arrays.asList(
                new String(BYTES, StandardCharsets.UTF_8),
                new String(BYTES, 1, 2, StandardCharsets.ISO_8859_1),
                new String(BYTES, StandardCharsets.US_ASCII),
                new String(BYTES, StandardCharsets.UTF_16),
                new String(BYTES, StandardCharsets.UTF_16LE),
                new String(BYTES, "UnicodeLittle"),
                new String(BYTES, "windows-1252"));
    }

    static Object constants() throws Exception {
        log("\u00e9".getBytes(StandardCharsets.UTF_16LE).length);
        log("\u00e9".getBytes(StandardCharsets.UTF_8).length);
        log("\u00e9".getBytes(StandardCharsets.UTF_16BE).length);
        log("\u00e9".getBytes(StandardCharsets.UTF_16BE).length);
        log("\u00e9".getBytes(StandardCharsets.ISO_8859_1)[0]);
        log("\u00e9".getBytes(StandardCharsets.US_ASCII)[0]);
        return URLEncoder.encode("\u00e9", ENCODING);
    }

    static Object streams() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_16);
        out.write("\ud800 \u00e9");
        out.close();
        io();
        InputStreamReader in = new InputStreamReader(new ByteArrayInputStream(BYTES), StandardCharsets.ISO_8859_1) {};
        return bytes.size() + in.getEncoding() + in.read() + new Lines(new ByteArrayInputStream(BYTES)).read();
    }

    static Object lookup() {
        Charset.forName("UTF-8");
        act("between");
        return StandardCharsets.ISO_8859_1.name();
    }

    static Object twoOnOneLine() throws Exception {
        return Arrays.equals("the first".getBytes(StandardCharsets.UTF_8),
                "and the second".getBytes(StandardCharsets.ISO_8859_1));
    }
}
