import java.nio.file.Path;
import net.sourceforge.pmd.PMDConfiguration;
import net.sourceforge.pmd.PmdAnalysis;
import net.sourceforge.pmd.lang.LanguageRegistry;

/** Runs PMD's IdenticalCatchBranches alone over a folder, on all cores and with no cache. */
public final class Peer {
  public static void main(String[] args) {
    PMDConfiguration configuration = new PMDConfiguration();
    configuration.setDefaultLanguageVersion(LanguageRegistry.PMD.getLanguageVersionById("java", "17"));
    configuration.setThreads(Runtime.getRuntime().availableProcessors());
    configuration.setIgnoreIncrementalAnalysis(true);
    configuration.addRuleSet("category/java/codestyle.xml/IdenticalCatchBranches");
    configuration.addInputPath(Path.of(args[0]));
    try (PmdAnalysis analysis = PmdAnalysis.create(configuration)) {
      var report = analysis.performAnalysisAndCollectReport();
      System.err.printf("%d clauses found; %d files failed%n", report.getViolations().size(), report.getProcessingErrors().size());
    }
  }
}
