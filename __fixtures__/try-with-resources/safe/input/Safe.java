import static probe.Probe.*;

import java.io.Closeable;
import java.io.IOException;
import probe.Resource;

class Safe {
    static int openedBefore() throws IOException {
        final Resource a = open("a");
        try {
            return a.use();
        } finally {
            a.close();
        }
    }

    static int openedInside() throws IOException {
        Resource a = null; // the input
        int total = 0;

        try {
            a = open("a");

            total += a.use();
        } finally {
            // never leak it
            if (null != a) {
                a.close();
                a = null;
            }
        }
        return total;
    }

    static void nested() throws IOException {
        Resource a = open("a");
        try {
            Resource b = a.child("b");
            try {
                b.use();
            } finally {
                b.close();
            }
        } finally {
            a.close();
        }
    }

    static void nestedFinally() throws IOException {
        Resource connection = null, statement = null, rows = null;
        try {
            connection = open("connection");
            statement = connection.child("statement");
            statement.use();
            rows = statement.child("rows");
            rows.use();
        } finally {
            try {
                if (rows != null) rows.close();
            } finally {
                try {
                    if (statement != null) statement.close();
                } finally {
                    if (connection != null) connection.close();
                }
            }
        }
    }

    static void statementsBeforeOpening() throws IOException {
        Resource a = null;
        try {
            String name = "a";
            io();
            a = open(name);
            a.use();
        } finally {
            if (a != null) a.close();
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
        Resource a = null, unrelated = null;
        try {
            a = open("a");
            a.use();
        } finally {
            try {
                if (a != null) a.close();
            } finally {
                // whatever happens
                log(unrelated);
            }
        }
    }

    static void throughOwnMethod() throws IOException {
        Resource a = open("a");
        try { a.use(); } finally { closeIfOpen(a); }
    }

    private static void closeIfOpen(Closeable resource) throws IOException {
        if (resource != null) resource.close();
    }
}
