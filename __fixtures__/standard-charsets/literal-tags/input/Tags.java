import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;

class Tags {
    Charset charset = Charset.forName("UTF-8"); //$NON-NLS-1$

    void tags(String text, byte[] bytes) throws UnsupportedEncodingException {
        text.getBytes("UTF-8");// $NON-NLS-1$
        text.getBytes("UTF-8"); // $NON-NLS-1$ as the server expects
        text.getBytes("UTF-8"); // as the server expects //$NON-NLS-1$
        "id".getBytes("UTF-8"); //$NON-NLS-1$ //$NON-NLS-2$
        "id".getBytes("UTF-8"); //$NON-NLS-1$
        text = new String(bytes, "UTF-8") + "id"; //$NON-NLS-1$ //$NON-NLS-2$
        text = new String(bytes, "UTF-8") + "id"; //$NON-NLS-2$
        text = new String(bytes, "UTF-8") + "id"; // $NON-NLS-1$ $NON-NLS-2$
        text = new String("id".getBytes("UTF-8"), "latin1") + "Shown" + "id"; //$NON-NLS-1$ //$NON-NLS-2$ //$NON-NLS-3$ //$NON-NLS-5$
    }

    byte[] inABareTry(String text) {
        try {
            return text.getBytes("UTF-8"); //$NON-NLS-1$
        } catch (UnsupportedEncodingException e) {
            throw new AssertionError("no UTF-8"); //$NON-NLS-1$
        }
    }

    String onTheLineOfTheTry(byte[] bytes) {
        try { return new String(bytes, "UTF-8") + "id"; //$NON-NLS-1$ //$NON-NLS-2$
        } catch (UnsupportedEncodingException e) {
            return null;
        }
    }
}
