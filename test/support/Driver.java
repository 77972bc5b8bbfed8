import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.*;

/**
 * Compiles trees of Java and runs their static methods that take no arguments, once for each way in
 * which the steps of probe.Probe are made to fail.
 *
 * <p>A request (see servers.js) names a folder. Each line of its file `jobs` is: folder, release, mode, source
 * path, class path and exception types, with tabs between. Each line of `results` is: job number, kind, key and value.
 */
final class Driver {
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern IDENTITY = Pattern.compile("@\\p{XDigit}+");
  private static PrintWriter results;

  public static void main(String[] args) throws Exception {
    try (var requests = Files.newBufferedReader(Path.of(args[0])); var answers = new FileOutputStream(args[1])) {
      for (String folder; (folder = requests.readLine()) != null; answers.write('\n')) {
        results = new PrintWriter(Path.of(folder, "results").toFile(), StandardCharsets.UTF_8);
        doJobs(folder);
        results.close();
      }
    }
  }

  private static void doJobs(String folder) throws Exception {
    List<String> jobs = Files.readAllLines(Path.of(folder, "jobs"));
    for (int job = 0; job < jobs.size(); job++) {
      String[] field = jobs.get(job).split("\t", -1);
      Path classes = Files.createDirectories(Path.of(folder, "classes" + job));
      if (compile(job, Path.of(field[0]), field[1], field[3], field[4], classes) && !field[2].equals("compile")) {
        new Driver(job, classes, field[4]).run(field[2], field[5].split(" "));
      }
    }
  }

  private static boolean compile(int job, Path folder, String release, String sources, String jars, Path classes)
      throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    var log = new DiagnosticCollector<JavaFileObject>();
    try (var files = javac.getStandardFileManager(log, null, StandardCharsets.UTF_8)) {
      var flags = List.of("--release", release, "-proc:none", "-Xmaxerrs", "100000", "-XDshould-stop.ifError=FLOW",
          "-sourcepath", sources, "-classpath", jars, "-d", classes.toString());
      var inputs = files.getJavaFileObjectsFromPaths(below(folder, ".java"));
      boolean compiled = javac.getTask(Writer.nullWriter(), files, log, flags, null, inputs).call();
      for (var error : log.getDiagnostics()) {
        if (error.getKind() != Diagnostic.Kind.ERROR) continue;
        String file = error.getSource() == null ? "" : Path.of(error.getSource().getName()).getFileName().toString();
        print(job, "error", file + ":" + error.getLineNumber(), error.getMessage(Locale.ROOT));
      }
      return compiled;
    }
  }

  private static List<Path> below(Path folder, String extension) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(path -> path.toString().endsWith(extension)).sorted().toList();
    }
  }

  private static void print(int job, String kind, String key, String value) {
    String plain = IDENTITY.matcher(SPACE.matcher(value).replaceAll(" ")).replaceAll("");
    results.print(job + "\t" + kind + "\t" + key + "\t" + plain + "\n");
  }

  private final int job;
  private final ClassLoader loader;
  private final List<Class<?>> classes = new ArrayList<>();
  private final List<String> events;
  private final Map<String, Throwable> failures;

  @SuppressWarnings("unchecked")
  private Driver(int job, Path folder, String jar) throws Exception {
    this.job = job;
    loader = new URLClassLoader(new URL[] {folder.toUri().toURL(), Path.of(jar).toUri().toURL()});
    for (Path file : below(folder, ".class")) {
      String name = folder.relativize(file).toString().replaceAll("[/\\\\]", ".").replace(".class", "");
      if (!name.startsWith("probe.")) classes.add(loader.loadClass(name));
    }
    Class<?> probe = loader.loadClass("probe.Probe");
    events = (List<String>) probe.getField("events").get(null);
    failures = (Map<String, Throwable>) probe.getField("failures").get(null);
  }

  /** In mode "types" each step throws each type. In mode "steps" each step, and each pair of steps, fails. */
  private void run(String mode, String[] typeNames) throws Exception {
    Set<Class<?>> types = new LinkedHashSet<>();
    for (String name : typeNames) types.add(loader.loadClass(name));
    for (Class<?> type : classes) if (Throwable.class.isAssignableFrom(type)) types.add(type);
    for (Class<?> type : classes) {
      for (Method method : type.getDeclaredMethods()) {
        boolean isEntry = Modifier.isStatic(method.getModifiers()) && method.getParameterCount() == 0;
        if (!isEntry || method.isSynthetic() || type.isEnum() || Throwable.class.isAssignableFrom(type)) continue;
        List<String> steps = trace(method, Map.of());
        for (int i = 0; i < steps.size(); i++) {
          String step = steps.get(i);
          if (mode.equals("types")) {
            for (Class<?> thrown : types) {
              trace(method, Map.of(step, create(thrown)));
              if (steps.size() == 1) trace(method, Map.of(step, create(thrown), "undo", new IOException()), true);
            }
            continue;
          }
          trace(method, Map.of(step, new IOException(step)));
          for (String later : steps.subList(i + 1, steps.size())) {
            trace(method, Map.of(step, new IOException(step), later, new IOException(later)));
          }
        }
      }
    }
  }

  private List<String> trace(Method method, Map<String, Throwable> injected) throws Exception {
    return trace(method, injected, false);
  }

  /** Returns the steps that were reached. */
  private List<String> trace(Method method, Map<String, Throwable> injected, boolean onlyIfUndone) throws Exception {
    if (onlyIfUndone && !events.contains("undo")) return List.of();
    events.clear();
    failures.clear();
    failures.putAll(injected);
    method.setAccessible(true);
    String outcome;
    try {
      outcome = "returns " + method.invoke(null);
    } catch (InvocationTargetException e) {
      Throwable thrown = e.getCause();
      outcome = "throws " + thrown + (thrown.getCause() == null ? "" : " caused by " + thrown.getCause());
      for (Throwable suppressed : thrown.getSuppressed()) outcome += " suppressing " + suppressed.getMessage();
    }
    List<String> failing = new ArrayList<>();
    new TreeMap<>(injected).forEach((step, thrown) -> failing.add(step + ":" + thrown.getClass().getSimpleName()));
    print(job, "trace", method.getDeclaringClass().getName() + "." + method.getName() + failing, events + " " + outcome);
    return events.stream().filter(event -> !event.startsWith("log ")).distinct().toList();
  }

  private static Throwable create(Class<?> type) throws Exception {
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.trySetAccessible();
    return (Throwable) constructor.newInstance();
  }
}
