import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Existing {
    static void parameter() throws IOException {
        drain(open("a"));
    }

    static void drain(Resource given) throws IOException {
        try {
            given.use();
        } finally {
            given.close();
        }
    }

    static void checkedFirst() throws IOException {
        Resource a = open("a");
        if (a != null) {
            try {
                a.use();
            } finally {
                a.close();
            }
        }
    }

    static void usedFirst() throws IOException {
        Resource a = open("a");
        io();
        try {
            a.use();
        } finally {
            a.close();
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
