import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

class Tags {
    Charset charset = StandardCharsets.UTF_8;

    void tags(String text, byte[] bytes) throws UnsupportedEncodingException {
        text.getBytes(StandardCharsets.UTF_8);
        text.getBytes(StandardCharsets.UTF_8); // as the server expects
        text.getBytes(StandardCharsets.UTF_8); // as the server expects
        "id".getBytes(StandardCharsets.UTF_8); //$NON-NLS-1$
        "id".getBytes(StandardCharsets.UTF_8); //$NON-NLS-1$
        text = new String(bytes, StandardCharsets.UTF_8) + "id"; //$NON-NLS-1$
        text = new String(bytes, StandardCharsets.UTF_8) + "id"; //$NON-NLS-1$
        text = new String(bytes, StandardCharsets.UTF_8) + "id"; // $NON-NLS-1$
        text = new String("id".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1) + "Shown" + "id"; //$NON-NLS-1$ //$NON-NLS-3$
    }

    byte[] inABareTry(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    String onTheLineOfTheTry(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8) + "id"; //$NON-NLS-1$
    }
}
