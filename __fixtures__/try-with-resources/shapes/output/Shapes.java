import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Shapes {
    static void handlersGoInside() throws IOException {
        try (Resource a = open("a")) {
            try {
                io();
            } catch (IOException e) {
                log(a.use());
            }
        }
    }

    static void assignedRightBefore() throws IOException {
        try (Resource a = open("a")) {
            a.use();
        }
    }

    static void openedInTheLastIf() throws IOException {
        io();
        if (events != null) {
            try (Resource a = open("a")) {
                a.use();
            }
        }
    }

    static void openedOrNot() throws IOException {
        try (Resource a = events == null ? open("a") : null) {
            log(a == null);
        }
    }

    static void openedInEitherBranch() throws IOException {
        try (Resource a = events != null ? open("a") : open("other")) {
            a.use();
        }
    }

    static void eachBranchHasItsOwn() throws IOException {
        if (events == null) {
            try (Resource a = open("other")) {
                a.use();
            }
        } else {
            io();
            try (Resource a = open("a")) {
                log(a.use());
            }
        }
    }

    static void declaredFurtherOut() throws IOException {
        synchronized (events) {
            try (Resource a = open("a")) {
                a.use();
            }
        }
    }

    static void reused() throws IOException {
        try (Resource a = open("first")) {
            a.use();
        }
        try (Resource a = open("second")) {
            a.use();
        }
    }

    static void reusedAfterClearing() throws IOException {
        try (Resource a = open("first")) {
            a.use();
        }
        try (Resource a = open("second")) {
            a.use();
        }
    }

    static void hasHeader() throws IOException {
        try (Resource a = open("a"); Resource b = a.child("b")) {
            b.use();
        }
    }

    static void neverUsed() throws IOException {
        try (Resource lock = open("lock")) {
            io();
        }
    }

    static int commentsGoWithTheHeader() throws IOException {
        // Fails if there is none yet.
        // unbuffered
        try (Resource a = open("a")) {
            // The version comes first.
            return a.use();
        }
    }

    static void markersStayOnTheirLines() throws IOException {
        try (Resource a = open("a"); //$NON-NLS-1$
                Resource b = open("b")) { //$NON-NLS-1$
            log(a.use() + b.use());
        }
    }

    static void longHeader() throws IOException {
        try (Resource theFirstOfTheTwoResources = open("a");
                Resource theSecondOfTheTwoResources = theFirstOfTheTwoResources.child("b")) {
            theSecondOfTheTwoResources.use();
        }
    }
}
