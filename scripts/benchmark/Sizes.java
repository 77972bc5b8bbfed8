import com.sun.tools.classfile.*;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.stream.Stream;

/** Prints the sizes of what differs between two folders of class files. */
final class Sizes {
  /** A method has changed if its handlers have: instructions also change their size with the constant pool. */
  record Code(String owner, int entries, long handlers, int instructions, int whole) {
    boolean isLike(Code other) {
      return other != null && entries == other.entries && handlers == other.handlers;
    }
  }

  private final Map<String, Code> methods = new HashMap<>();
  private final Map<String, Long> classes = new HashMap<>();

  private Sizes(Path folder) throws Exception {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.filter(Files::isRegularFile).toList()) {
        ClassFile file = ClassFile.read(path);
        classes.put(file.getName(), Files.size(path));
        for (Method method : file.methods) {
          if (!(method.attributes.get(Attribute.Code) instanceof Code_attribute code)) continue;
          long handlers = Arrays.stream(code.exception_table).map(entry -> entry.handler_pc).distinct().count();
          methods.put(
              file.getName() + "." + method.getName(file.constant_pool) + method.descriptor.getValue(file.constant_pool),
              new Code(file.getName(), code.exception_table_length, handlers, code.code_length, method.byteLength()));
        }
      }
    }
  }

  private List<Code> changedFrom(Sizes other) {
    return methods.keySet().stream().filter(key -> !methods.get(key).isLike(other.methods.get(key))).map(methods::get).toList();
  }

  public static void main(String[] args) throws Exception {
    Sizes before = new Sizes(Path.of(args[0]));
    Sizes after = new Sizes(Path.of(args[1]));
    List<Code> old = before.changedFrom(after);
    List<Code> fresh = after.changedFrom(before);
    List<String> owners = old.stream().map(Code::owner).distinct().toList();
    System.out.println("| Bytes of | Before | After | Saved |\n| --- | --- | --- | --- |");
    row("the instructions of the " + old.size() + " changed methods",
        old.stream().mapToLong(Code::instructions).sum(), fresh.stream().mapToLong(Code::instructions).sum());
    row("those methods, with their tables",
        old.stream().mapToLong(Code::whole).sum(), fresh.stream().mapToLong(Code::whole).sum());
    row("their " + owners.size() + " class files",
        owners.stream().mapToLong(before.classes::get).sum(),
        owners.stream().mapToLong(name -> after.classes.getOrDefault(name, 0L)).sum());
  }

  private static void row(String name, long before, long after) {
    System.out.printf(Locale.ROOT, "| %s | %,d | %,d | %.1f%% |%n", name, before, after, 100.0 * (before - after) / before);
  }
}
