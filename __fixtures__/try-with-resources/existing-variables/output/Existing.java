import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Existing {
    static void parameter() throws IOException {
        drain(open("a"));
    }

    static void drain(Resource given) throws IOException {
        try (given) {
            given.use();
        }
    }

    static void checkedFirst() throws IOException {
        Resource a = open("a");
        if (a != null) {
            try (a) {
                a.use();
            }
        }
    }

    static void usedFirst() throws IOException {
        Resource a = open("a");
        io();
        try (a) {
            a.use();
        }
    }

    static void notEffectivelyFinal() throws IOException {
        Resource a = open("a");
        if (events == null) a = open("b");
        log(1);
        try {
            a.use();
        } finally {
            a.close();
        }
    }
}
