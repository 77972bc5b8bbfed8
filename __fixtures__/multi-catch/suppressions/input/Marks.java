// Clauses after: 22.
import static probe.Probe.*;

import java.io.IOException;
import java.sql.SQLException;

class Marks {
    static void noPmd() throws Exception {
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; } // NOPMD
    }

    static void noSonar() throws Exception {
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; } //NOSONAR because
    }

    static void inspectionList() throws Exception {
        //noinspection unused, TryWithIdenticalCatches
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }

    //noinspection TryWithIdenticalCatches
    static void inspectionOnMethod() throws Exception {
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }

    @SuppressWarnings("PMD")
    static void pmd() throws Exception {
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }

    @SuppressWarnings(value = "PMD.IdenticalCatchBranches")
    static void pmdRule() throws Exception {
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }

    @java.lang.SuppressWarnings("squid:S2147")
    static void squid() throws Exception {
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }

    @SuppressWarnings("all")
    static void all() throws Exception {
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }

    static void own() throws Exception {
        /* catchfold-ignore: kept for the debugger */
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }

    @SuppressWarnings({"PMD.ShortVariable", "java:S21470"})
    static void otherRule() throws Exception {
        //noinspection unchecked
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }

    static void markOnThePreviousLine() throws Exception {
        log(1); // NOPMD
        try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
    }

    @SuppressWarnings("TryWithIdenticalCatches")
    static class Whole {
        static void run() throws Exception {
            try { work(); } catch (IOException e) { return; } catch (SQLException e) { return; }
        }
    }
}
