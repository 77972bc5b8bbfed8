/** The classes that the cases refer to. catchfold is shown the package `lib`, and only javac sees `vendor`. */

const inPackage = (name, declarations) =>
  Object.fromEntries(
    declarations.map((text) => [
      `${name}/${/(?:class|interface) (\w+)/.exec(text)[1]}.java`,
      `package ${name};\nimport java.io.*;\nimport java.util.*;\n${text}\n`,
    ]),
  );

/** `First` and `Second` narrow the result of each method of `Base`, so a merge widens it. */
const narrowing = (name) => `public class ${name} extends Base {
  public Integer number() { return 1; }
  public Boolean flag() { return true; }
  public List<String> items() { return null; }
  public String[] array() { return null; }
  public Box<String> box() { return null; }
  public IllegalStateException reason() { return null; }
  public vendor.Pipe pipe() { return null; }
  public vendor.Full trouble() { return null; }
  public void guarded() {}
  public void undo() {}
}`;

const LIB = inPackage('lib', [
  `public class Base extends RuntimeException {
    protected int level;
    public class Detail {}
    public static String kind() { return "base"; }
    public Number number() { return 1; }
    public Object flag() { return true; }
    public List<?> items() { return null; }
    public Object[] array() { return null; }
    public Box<?> box() { return null; }
    public Exception reason() { return null; }
    public vendor.Source pipe() { return null; }
    public vendor.Trouble trouble() { return null; }
    protected void guarded() {}
    void local() {}
    protected static void reset() {}
    public void undo() throws IOException {}
  }`,
  narrowing('First'),
  narrowing('Second'),
  'public class Box<T> { public T value; public void fill(List<T> values) {} }',
  'class Internal extends RuntimeException {}',
  'public class Early extends Internal {}',
  'public class Late extends Internal {}',
  'public class Locked extends java.sql.SQLException {}',
  'public class Stale extends java.sql.SQLException {}',
  'public class Database { public static void query() throws java.sql.SQLException {} }',
  'public class Cached { static Object all = new Object(); public static void close(Closeable c) throws IOException { c.close(); } }',
  'class Lock { public static class Jammed extends Exception {} public void open() throws Jammed {} }',
  'public class Safe extends Lock {}',
  'public class Defaults { public static final String ENCODING = "UTF-8"; }',
  'class Secret extends Exception {}',
  'public class Vault { public static void open() throws Secret {} }',
  `public class Streams {
    static { System.gc(); }
    public static void close(Closeable c) throws IOException { c.close(); }
  }`,
]);

const VENDOR = inPackage('vendor', [
  'public class Trouble extends RuntimeException { public int code; public void retry() {} }',
  'public class Full extends Trouble {}',
  'public class Empty extends Trouble {}',
  'public class Checked extends Exception {}',
  'public class Source implements Closeable { public void close() {} }',
  'public class Pipe extends Source {}',
  'public class Heir extends lib.Base {}',
  'public interface Marked {}',
  'public class Bag<T> extends ArrayList<T> { public static List<Object> ALL; public Bag() {} public Bag(T first) {} }',
  'public class Files { public static InputStream INPUT; }',
  'public class Quiet { public static void closeQuietly(Closeable c) {} public static void close(Closeable c) {} }',
  `public class Tools {
    public static final String NAME = "name";
    public static void take(Object value) {}
    public void closeQuietly(Closeable c) {}
  }`,
]);

/** A class file (JVMS 4.1) with one method, `public static native void close(Closeable)`. The tables need no JDK. */
function classWithClose(name) {
  const shorts = (...values) => values.flatMap((value) => [value >> 8, value & 0xff]);
  const texts = [name, 'java/lang/Object', 'close', '(Ljava/io/Closeable;)V'];
  const pool = [
    ...texts.flatMap((text) => [1, ...shorts(text.length), ...Buffer.from(text)]),
    ...[1, 2].flatMap((index) => [7, ...shorts(index)]),
  ];
  const [header, members] = [shorts(0x21, 5, 6, 0), shorts(0, 1, 0x109, 3, 4, 0, 0)];
  return Buffer.from([...shorts(0xcafe, 0xbabe, 0, 51, 7), ...pool, ...header, ...members]);
}

module.exports = { classWithClose, LIB, VENDOR };
