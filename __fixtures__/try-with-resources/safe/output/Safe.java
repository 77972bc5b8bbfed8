import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Safe {
    static int openedBefore() throws IOException {
        try (final Resource a = open("a")) {
            return a.use();
        }
    }

    static int openedInside() throws IOException {
        int total = 0;

        // the input
        // on close: never leak it
        try (Resource a = open("a")) {
            total += a.use();
        }
        return total;
    }

    static void nested() throws IOException {
        try (Resource a = open("a"); Resource b = a.child("b")) {
            b.use();
        }
    }

    static void nestedFinally() throws IOException {
        try (Resource connection = open("connection"); Resource statement = connection.child("statement")) {
            statement.use();
            try (Resource rows = statement.child("rows")) {
                rows.use();
            }
        }
    }

    static void statementsBeforeOpening() throws IOException {
        String name = "a";
        io();
        try (Resource a = open(name)) {
            a.use();
        }
    }

    static void nameIsUsedAgain() throws IOException {
        Resource a = null;
        try {
            String name = "a";
            a = open(name);
            a.use();
        } finally {
            if (a != null) a.close();
        }
        String name = "b";
        log(name);
    }

    static void restAlwaysRuns() throws IOException {
        Resource unrelated = null;
        try (Resource a = open("a")) {
            a.use();
        } finally {
            // whatever happens
            log(unrelated);
        }
    }

    static void throughOwnMethod() throws IOException {
        try (Resource a = open("a")) { a.use(); }
    }
}
