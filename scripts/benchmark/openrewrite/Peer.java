import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.openrewrite.InMemoryExecutionContext;
import org.openrewrite.Recipe;
import org.openrewrite.Result;
import org.openrewrite.SourceFile;
import org.openrewrite.config.CompositeRecipe;
import org.openrewrite.internal.InMemoryLargeSourceSet;
import org.openrewrite.internal.RecipeLoader;
import org.openrewrite.java.JavaParser;
import org.openrewrite.tree.ParseError;

/**
 * Runs recipes of OpenRewrite's static analysis over each module in a folder, as its build plugins do, but with no
 * build tool to start. The arguments are that folder, a folder for the rewritten files, and the names of the recipes.
 */
public final class Peer {
  public static void main(String[] args) throws IOException {
    Path sources = Path.of(args[0]);
    List<Recipe> recipes = new ArrayList<>();
    for (String name : List.of(args).subList(2, args.length)) {
      recipes.add(new RecipeLoader(null).load("org.openrewrite.staticanalysis." + name, Map.of()));
    }
    int changed = 0;
    AtomicInteger failed = new AtomicInteger();
    for (Path module : list(Files.list(sources).filter(Files::isDirectory))) {
      var context = new InMemoryExecutionContext(error -> {
        failed.incrementAndGet();
        // Without types the recipe finds less, and the comparison would be unfair to it.
        if (String.valueOf(error.getMessage()).startsWith("Failed symbol entering")) {
          System.err.println("no types for " + module.getFileName());
          System.exit(1);
        }
      });
      List<Path> files = list(Files.walk(module).filter(file -> file.toString().endsWith(".java") && !file.endsWith("module-info.java")));
      List<SourceFile> parsed = JavaParser.fromJavaVersion().build().parse(files, sources, context).filter(file -> !(file instanceof ParseError)).toList();
      var run = new CompositeRecipe(recipes).run(new InMemoryLargeSourceSet(parsed), context);
      for (Result result : run.getChangeset().getAllResults()) {
        changed++;
        Path output = Path.of(args[1]).resolve(result.getAfter().getSourcePath());
        Files.createDirectories(output.getParent());
        Files.writeString(output, result.getAfter().printAll());
      }
    }
    System.err.printf("%d files changed, %d files failed%n", changed, failed.get());
  }

  private static List<Path> list(Stream<Path> paths) {
    try (paths) {
      return paths.sorted().toList();
    }
  }
}
