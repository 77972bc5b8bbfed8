import static probe.Probe.*;

import java.io.*;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.util.Arrays;

class Names {
    public static final String ENCODING = "UTF-8";
    private static final String WIDE = "utf-16be";
    private static final String OLD = "latin1";
    private static final String LEGACY = OLD;

    /** What the protocol asks for. */
    private static final String PLAIN = "ASCII";

    private static final byte[] BYTES = {65, -61, -87, 0, -1};

    static class Lines extends InputStreamReader {
        Lines(InputStream in) throws UnsupportedEncodingException {
            super(in, "UTF8");
        }
    }

    static Object spellings() throws Exception {
        work();
        return Arrays.asList(
                new String(BYTES, "utf-8"),
                new String(BYTES, 1, 2, "8859_1"),
                new String(BYTES, ("US-ASCII")),
                new String(BYTES, "Unicode"),
                new String(BYTES, "UnicodeLittleUnmarked"),
                new String(BYTES, "UnicodeLittle"),
                new String(BYTES, "windows-1252"));
    }

    static Object constants() throws Exception {
        final String local = "UTF-16LE";
        log("\u00e9".getBytes(local).length);
        log("\u00e9".getBytes(ENCODING).length);
        log("\u00e9".getBytes(Names.WIDE).length);
        log("\u00e9".getBytes(WIDE).length);
        log("\u00e9".getBytes(LEGACY)[0]);
        log("\u00e9".getBytes(PLAIN)[0]);
        return URLEncoder.encode("\u00e9", ENCODING);
    }

    static Object streams() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Writer out = new OutputStreamWriter(bytes, "UTF-16");
        out.write("\ud800 \u00e9");
        out.close();
        io();
        InputStreamReader in = new InputStreamReader(new ByteArrayInputStream(BYTES), "ISO8859_1") {};
        return bytes.size() + in.getEncoding() + in.read() + new Lines(new ByteArrayInputStream(BYTES)).read();
    }

    static Object lookup() {
        Charset.forName("UTF-8");
        act("between");
        return Charset.forName("cp819").name();
    }

    static Object twoOnOneLine() throws Exception {
        return Arrays.equals("the first".getBytes("UTF-8"), "and the second".getBytes("ISO-8859-1"));
    }
}
