import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

/** In what is left of each finally block, `a` would come to mean the field. */
class UsedAfterClose {
    static Resource a;

    static void follows() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            a.close();
            log(a != null);
        }
    }

    static void nested() throws IOException {
        Resource a = open("a");
        try {
            a.use();
        } finally {
            try {
                a.close();
            } finally {
                log(a != null);
            }
        }
    }
}
