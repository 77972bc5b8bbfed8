import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Allowed {
    static void inTheOrderOfOpening() throws IOException {
        try (Resource a = open("a"); Resource b = open("b")) {
            log(a.use() + b.use());
        }
    }

    static void closedThenCleared() throws IOException {
        try (Resource a = open("a")) {
            a.use();
        }
        io();
    }

    static void closedEarlyInOneBranch() throws IOException {
        try (Resource a = open("a")) {
            if (a.use() > 0) {
                a.close();
                io();
            }
        }
    }

    static void statementBeforeTheTry() throws IOException {
        try (Resource a = open("a")) {
            io();
            a.use();
        }
    }

    static void closeIsNotFirst() throws IOException {
        try (Resource a = open("a")) {
            try {
                a.use();
            } finally {
                act("unlock");
            }
        }
    }

    static void branchIsNotLast() throws IOException {
        if (events != null) {
            try (Resource a = open("a")) {
                a.use();
            }
        }
        probe.Probe.io();
    }

    static void onlyTheHandlerTakesAFailure() {
        try (Resource a = quietly()) {
            a.use();
        } catch (IOException e) {
            log("handled");
        }
    }

    static void severalAtOnce() throws IOException {
        try (Resource a = open("a"); Resource b = a.child("b")) {
            b.use();
        }
    }

    private static Resource quietly(int... unused) {
        try {
            return open("a");
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }
}
