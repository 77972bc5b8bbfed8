import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

/** With `a` split off, each later finally block would find null where it found the closed resource. */
class ClosedTwice {
    static void closeNow(Resource r) throws IOException { r.close(); }

    static void unchecked() throws IOException {
        Resource a = null;
        try {
            a = open("a");
            a.use();
        } finally {
            a.close();
        }
        try {
            io();
        } finally {
            a.close();
        }
    }

    static void uncheckedInHelper() throws IOException {
        Resource a = null;
        try {
            a = open("a");
            a.use();
        } finally {
            a.close();
        }
        try {
            io();
        } finally {
            closeNow(a);
        }
    }

    static void usedAfterAnotherClose(Resource b) throws IOException {
        Resource a = null;
        try {
            a = open("a");
            a.use();
        } finally {
            a.close();
        }
        try {
            io();
        } finally {
            try {
                if (b != null) b.close();
            } finally {
                log(a != null);
            }
        }
    }
}
