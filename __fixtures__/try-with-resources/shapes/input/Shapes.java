import static probe.Probe.*;

import java.io.IOException;
import probe.Resource;

class Shapes {
    static void handlersGoInside() throws IOException {
        Resource a = open("a");
        try {
            io();
        } catch (IOException e) {
            log(a.use());
        } finally {
            a.close();
        }
    }

    static void assignedRightBefore() throws IOException {
        Resource a;
        a = open("a");
        try {
            a.use();
        } finally {
            a.close();
        }
    }

    static void openedInTheLastIf() throws IOException {
        Resource a = null;
        try {
            io();
            if (events != null) {
                a = open("a");
                a.use();
            }
        } finally {
            if (a != null) a.close();
        }
    }

    static void openedOrNot() throws IOException {
        Resource a = null;
        try {
            if (events == null) a = open("a");
            log(a == null);
        } finally {
            if (a != null) a.close();
        }
    }

    static void openedInEitherBranch() throws IOException {
        Resource a = null;
        try {
            if (events != null) {
                a = open("a");
            } else {
                a = open("other");
            }
            a.use();
        } finally {
            if (a != null) a.close();
        }
    }

    static void eachBranchHasItsOwn() throws IOException {
        Resource a = null;
        try {
            if (events == null) {
                a = open("other");
                a.use();
            } else {
                io();
                a = open("a");
                log(a.use());
            }
        } finally {
            if (a != null) a.close();
        }
    }

    static void declaredFurtherOut() throws IOException {
        Resource a = null;
        synchronized (events) {
            try {
                a = open("a");
                a.use();
            } finally {
                if (a != null) a.close();
            }
        }
    }

    static void reused() throws IOException {
        Resource a = open("first");
        try {
            a.use();
        } finally {
            a.close();
        }
        a = open("second");
        try {
            a.use();
        } finally {
            a.close();
        }
    }

    static void reusedAfterClearing() throws IOException {
        Resource a = null;
        try {
            a = open("first");
            a.use();
        } finally {
            if (a != null) {
                a.close();
                a = null;
            }
        }
        try {
            a = open("second");
            a.use();
        } finally {
            if (a != null) a.close();
        }
    }

    static void hasHeader() throws IOException {
        Resource a = open("a");
        try (Resource b = a.child("b")) {
            b.use();
        } finally {
            a.close();
        }
    }

    static void neverUsed() throws IOException {
        Resource lock = open("lock");
        try {
            io();
        } finally {
            lock.close();
        }
    }

    static int commentsGoWithTheHeader() throws IOException {
        Resource a = null;
        try {
            // Fails if there is none yet.
            a = open("a"); // unbuffered

            // The version comes first.
            return a.use();
        } finally {
            if (a != null) a.close();
        }
    }

    static void markersStayOnTheirLines() throws IOException {
        Resource a = null;
        Resource b = null;
        try {
            a = open("a"); //$NON-NLS-1$
            b = open("b"); //$NON-NLS-1$
            log(a.use() + b.use());
        } finally {
            try {
                if (b != null) b.close();
            } finally {
                if (a != null) a.close();
            }
        }
    }

    static void longHeader() throws IOException {
        Resource theFirstOfTheTwoResources = null;
        Resource theSecondOfTheTwoResources = null;
        try {
            theFirstOfTheTwoResources = open("a");
            theSecondOfTheTwoResources = theFirstOfTheTwoResources.child("b");
            theSecondOfTheTwoResources.use();
        } finally {
            try {
                if (theSecondOfTheTwoResources != null) theSecondOfTheTwoResources.close();
            } finally {
                if (theFirstOfTheTwoResources != null) theFirstOfTheTwoResources.close();
            }
        }
    }
}
