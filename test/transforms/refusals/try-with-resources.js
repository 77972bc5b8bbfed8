/** What try-with-resources leaves alone, by reason. */
const { scratch } = require('../../support/files');
const { classWithClose } = require('./library');

const method = (body, members = '', thrown = 'throws Exception') =>
  `static InputStream open() throws IOException { return null; }\n${members}\nvoid run() ${thrown} { ${body} }`;

const GUARDED = 'if (in != null) in.close();';
/** Unlike a `Closeable`, it may not be closed twice. */
const GATE = 'static class Gate implements AutoCloseable { public void close() {} }';
const QUIET = 'try { in.close(); } catch (IOException ignored) {}';

/** Opens `in` before the statement. */
const early = (cleanup = 'in.close();', { body = 'in.read();', between = '', clauses = '' } = {}) =>
  `InputStream in = open(); ${between} try { ${body} } ${clauses} finally { ${cleanup} }`;

/** Declares `in` before the statement, whose block opens it. */
const late = (body = 'in = open(); in.read();', { clauses = '', cleanup = GUARDED } = {}) =>
  `InputStream in = null; try { ${body} } ${clauses} finally { ${cleanup} }`;

const handled = (handler, body) => late(body, { clauses: `catch (IOException e) { ${handler} }` });
const closedBy = (declaration, call = 'close(in);') => method(early(call), declaration);
const overruled = (...parts) => ({ java: method(...parts), isOverruled: true });

module.exports = {
  'not-closeable': {
    'the type only has a method named close': method(
      'javax.naming.Context in = null; try { work(); } finally { in.close(); }',
    ),
    'the type is AutoCloseable only in a later release':
      'void run(com.sun.net.httpserver.HttpExchange given) { var in = given; try { log(in); } finally { in.close(); } }',
  },

  'unknown-type': {
    'the type is closeable only in some versions of its library': {
      java: method(
        'javax.jms.Connection in = find(); try { log(in); } finally { in.close(); }',
        'native javax.jms.Connection find();',
      ),
      compiles: false,
    },
    'the type is inferred through a lambda': method(
      'var in = Optional.of("").map(text -> new StringReader(text)).get(); try { log(in); } finally { in.close(); }',
    ),
    'the class of the method that closes cannot be found': method(early('vendor.Quiet.close(in);')),
    'the type cannot be found': method('vendor.Pipe in = new vendor.Pipe(); try { work(); } finally { in.close(); }'),
    'the type cannot be found, and the close has a condition': method(
      'vendor.Pipe in = new vendor.Pipe(); try { work(); } finally { if (ready()) in.close(); }',
    ),
    'what closing throws cannot be found': method(
      'Gate in = new Gate(); try { log(in); } finally { try { in.close(); } catch (vendor.Checked ignored) {} }',
      'static class Gate implements AutoCloseable { public void close() throws vendor.Checked {} }',
      '',
    ),
  },

  'resource-not-local': {
    'it is the binding of a record pattern': {
      java: `record Box(InputStream in) {} void run(Object any) throws IOException {
        if (any instanceof Box(InputStream in)) { in = System.in; try { in.read(); } finally { in.close(); } } }`,
      options: { release: 21 },
      compiles: false,
    },
    'it is the binding of a case label': {
      java: `void run(Object any) throws IOException {
        switch (any) { case InputStream in -> { in = System.in; try { in.read(); } finally { in.close(); } } default -> {} } }`,
      options: { release: 21 },
      compiles: false,
    },
    'a round of a loop may keep the value of the round before': method(
      `InputStream in = null; while (ready()) { if (ready()) in = open(); try { log(in); } finally { ${GUARDED} } }`,
    ),
    'a round that was cut short may leave its value': method(
      `InputStream in = null;
      for (;;) { if (ready()) { in = open(); } if (ready()) continue; try { log(in); } finally { ${GUARDED} } break; }`,
    ),
    'a class that cannot be found may have a field of its name': {
      java: `void run(InputStream in) {
        new vendor.Trouble() { void go() throws IOException { try { work(); } finally { in.close(); } } }; }`,
      options: { release: 9 },
    },
    'it is a field': method('try { in.read(); } finally { in.close(); }', 'InputStream in;'),
    'it is a parameter, before Java 9':
      'void run(InputStream in) throws IOException { try { in.read(); } finally { in.close(); } }',
    'it is a parameter that is assigned': {
      java: 'void run(InputStream in) throws IOException { in = System.in; try { in.read(); } finally { in.close(); } }',
      options: { release: 9 },
    },
    'it is declared in the finally block': method(
      'try { work(); } finally { InputStream in = open(); if (ready()) in.close(); }',
    ),
    'it is opened in an outer block': method(
      'InputStream in = open(); if (ready()) { try { in.read(); } finally { in.close(); } }',
    ),
    'a field that wraps the resource is closed first': method(
      `OutputStream out = null; try { out = new FileOutputStream("a"); text = new PrintWriter(out); } finally { text.close(); if (out != null) out.close(); }`,
      'Writer text;',
    ),
    'it is never opened': method(late('work();')),
    'the statement needs one around it, and is not in a block': {
      java: `void run(InputStream in) throws IOException {
        if (ready()) try { in.read(); } catch (IOException e) {} finally { work(); in.close(); }
      }`,
      options: { release: 9 },
    },
    'the statement would go, and is not in a block': method(
      `InputStream in = null; if (ready()) try { work(); in = open(); in.read(); } finally { ${GUARDED} }`,
    ),
    'a loop before the statement opens it': method(
      'InputStream in = null; while (ready()) in = open(); try { work(); } finally { in.close(); }',
    ),
    'it is a pattern variable': {
      java: 'void run(Object any) throws IOException { if (any instanceof InputStream in) { try { in.read(); } finally { in.close(); } } }',
      options: { release: 17 },
    },
    'the method that closes takes a field along with it': method(
      'InputStream in = open(); try { in.read(); } finally { close(in, other); }',
      'InputStream other; static void close(Closeable a, Closeable b) throws IOException { a.close(); b.close(); }',
    ),
  },

  'resource-reassigned': {
    'its initializer opens another': method(
      'InputStream in = open(); in = open(); try { in.read(); } finally { in.close(); }',
    ),
    'its initializer does work, and both branches overwrite it': method(
      'InputStream in = open(); if (ready()) in = open(); else in = System.in; try { in.read(); } finally { in.close(); }',
    ),
    'its initializer does work, and only an inner block uses the variable': method(
      'InputStream in = open(); if (ready()) { in = open(); try { in.read(); } finally { in.close(); } }',
    ),
    'a var has its type from another value': method(
      'var in = (InputStream) null; in = new FileInputStream("a"); try { log(in); } finally { in.close(); }',
    ),
    'a blank final has other values in another branch': method(
      `final InputStream in; if (ready()) { in = open(); try { in.read(); } finally { in.close(); } }
      else { if (ready()) in = open(); else in = null; log(in); }`,
    ),
    ...Object.fromEntries(
      Object.entries({
        'a lambda captures': 'Runnable later = () -> log(in);',
        'a class captures': 'new Object() { Object kept = in; };',
        'a header names': 'try (in) { work(); }',
      }).map(([name, use]) => [
        `${name} another of its values`,
        method(`InputStream in; if (ready()) { in = open(); try { in.read(); } finally { in.close(); } }
          else { if (ready()) in = open(); else in = null; ${use} }`),
      ]),
    ),
    'it is wrapped': method(early('in.close();', { body: 'in = new BufferedInputStream(in);' })),
    'it is cleared in the block': method(early(GUARDED, { body: 'if (ready()) in = null;' })),
    'it is read after it was closed and cleared': method(
      early(GUARDED, { body: 'if (ready()) { in.close(); in = null; } log(in);' }),
    ),
    'it holds another value earlier in the block': method(
      'InputStream in = System.in; in.read(); in = open(); try { in.read(); } finally { in.close(); }',
    ),
    'a var serves for another value later': method(
      'var in = open(); try { in.read(); } finally { in.close(); } in = open();',
    ),
    'one branch opens it, and it holds a value before': method(
      `InputStream in = System.in; if (ready()) in = open(); try { work(); } finally { ${GUARDED} }`,
    ),
    'a branch does more than open it': method(
      `InputStream in; if (ready()) in = open(); else { work(); in = open(); } try { work(); } finally { ${GUARDED} }`,
    ),
    'a branch needs the variable for its type arguments': method(
      'Gate<String> in; if (ready()) in = new Gate<>(); else in = new Gate<>(); try { log(in); } finally { in.close(); }',
      'static class Gate<T> implements AutoCloseable { public void close() {} }',
    ),
    'a branch calls a generic method': method(
      'InputStream in; if (ready()) in = find(); else in = open(); try { log(in); } finally { in.close(); }',
      'static <T> T find() { return null; }',
    ),
    'code follows the branches that open it': method(
      late('if (ready()) { in = open(); in.read(); } else { in = open(); in.read(); } work();'),
    ),
    'the block opens it twice': method(late('in = open(); in.read(); in = open(); in.read();')),
    'a branch calls a generic method with a class for its result': method(
      'Gate<String> in; if (ready()) in = find(); else in = find(); try { log(in); } finally { in.close(); }',
      'static class Gate<T> implements AutoCloseable { public void close() {} } static <T> Gate<T> find() { return null; }',
    ),
    'three branches open it': method(
      'InputStream in; if (ready()) in = open(); else if (ready()) in = open(); else in = open(); try { in.read(); } finally { in.close(); }',
    ),
    'it is cleared after another variable is closed': method(
      early(GUARDED, { body: 'if (ready()) { other.close(); in = null; }' }),
      'InputStream other;',
    ),
    'it is cleared after a call that is no close': method(
      early(GUARDED, { body: 'if (ready()) { in.reset(); in = null; }' }),
    ),
    'it is closed and cleared, and may not be closed twice': method(
      `Gate in = new Gate(); try { if (ready()) { in.close(); in = null; } } finally { ${GUARDED} }`,
      GATE,
    ),
    'another value reaches a use that would get a declaration of its own': method(
      `InputStream in = System.in; if (ready()) { in = open(); try { in.read(); } finally { in.close(); } return; } in.read();`,
    ),
  },

  'resource-used-outside': {
    'a handler reads it': method(handled('log(in);')),
    'it is read after the statement': method(`${early()} log(in);`),
    'the rest of finally reads it': method(early('in.close(); log(in);')),
    'it is closed again after the statement': method(`${early()} in.close();`),
    'what wraps it is used after its block': method(
      late('Reader text = null; if (ready()) { in = open(); text = new InputStreamReader(in); } text.read();'),
    ),
    'a transaction ends after its block': method(
      late('if (ready()) { in = open(); in.read(); } commit();'),
      'void commit() {}',
    ),
    'the condition of its opening reads it': method(
      `InputStream in = null; if (in == null) in = open(); try { work(); } finally { ${GUARDED} }`,
    ),
  },

  'resource-opened-elsewhere': {
    ...Object.fromEntries(
      ['super()', 'this(1)'].map((call) => [
        `${call} follows the opening`,
        {
          java: `A(int n) {} A(InputStream given) throws IOException { InputStream in; in = given; ${call}; try { in.read(); } finally { in.close(); } }`,
          compiles: false,
        },
      ]),
    ),
    'Lombok closes a variable at the end of a block that would go': method(
      late('@Cleanup InputStream other = open(); in = open(); in.read();'),
      '@interface Cleanup {}',
    ),
    'Lombok closes a variable that would move into the try': method(
      early(GUARDED, { between: '@Cleanup InputStream other = open();' }),
      '@interface Cleanup {}',
    ),
    'it is opened in a loop': method(late('while (ready()) { in = open(); in.read(); }')),
    'a break may leave it open in a loop': method(
      late('while (ready()) { in = open(); if (ready()) break; in.close(); in = null; }'),
    ),
    'a continue may leave it open in a loop': method(
      late('while (ready()) { in = open(); if (ready()) continue; in.close(); in = null; }'),
    ),
    'it is opened in a synchronized block': method(
      late('synchronized (this) { in = open(); in.read(); in.close(); in = null; }'),
    ),
    'it is opened inside an expression': method(late('log(in = open());')),
    'its opening assigns another variable': method(
      'InputStream raw; InputStream in = new BufferedInputStream(raw = open()); try { in.read(); } finally { in.close(); }',
    ),
    'a local class hides its type': method(late('class InputStream {} in = open(); in.read();')),
    'a return before the statement leaves it open': method(early(GUARDED, { between: 'if (ready()) return;' })),
    'a statement before the try could not run before the rest of finally': method(
      early('in.close(); System.err.println();', { between: 'work();' }),
    ),
    'it outlives a resource that is opened before it': method(
      `Gate in = null, out = null;
      try { in = new Gate(); out = new Gate(); in.close(); in = null; log(out); }
      finally { close(out, in); }`,
      `${GATE} static void close(Gate a, Gate b) { a.close(); b.close(); }`,
    ),
    'a local class hides an argument of its type': method(
      `Gate<File> in = null; try { class File {} in = find(); log(in); } finally { ${GUARDED} }`,
      'static class Gate<T> implements AutoCloseable { public void close() {} } Gate<File> find() { return null; }',
    ),
    'a return for a resource that is null leaves another one open': method(
      `InputStream in = open(); InputStream out = open(); if (out == null) return;
      try { work(); } finally { out.close(); in.close(); }`,
    ),
    'a return is for another variable that is null': method(
      early(GUARDED, { between: 'if (other == null) return;' }),
      'Object other;',
    ),
  },

  'name-clash': {
    'the opening cannot pass a variable that is named like its pattern, and is used later': method(
      'InputStream in = any instanceof File file ? new FileInputStream(file) : null; File file = null; try { in.read(); } finally { in.close(); } log(file);',
      'Object any;',
    ),
    'a variable between the opening and the statement is used later': method(
      `${early(GUARDED, { between: 'int size = in.available();' })} log(size);`,
    ),
    'a class between the opening and the statement is used later': method(
      `${early(GUARDED, { between: 'class Note {}' })} new Note();`,
    ),
    'a pattern variable between the opening and the statement is used later': method(
      `${early(GUARDED, { between: 'if (!(any instanceof String text)) throw new Error();' })} log(text);`,
      'Object any;',
    ),
    'a variable in finally is used before and after the close': method(early('int size = 1; in.close(); log(size);')),
    'a variable is used after the block has closed the resource': method(
      `Gate in = null; try { in = new Gate(); int size = 1; in.close(); in = null; log(size); } finally { ${GUARDED} }`,
      GATE,
    ),
    'the block would go, and a name of it is declared again': method(
      `${late('int size = 1; in = open(); in.read();')} int size = 2;`,
    ),
    'a local class is used after the block has closed the resource': method(
      `Gate in = null; try { in = new Gate(); class Note {} in.close(); in = null; new Note(); } finally { ${GUARDED} }`,
      GATE,
    ),
  },

  'close-not-plain': {
    'Lombok closes it too': method(`@Cleanup ${early()}`, '@interface Cleanup {}'),
    'the method that closes has a cast that may fail': closedBy(
      'static void close(Object any) throws IOException { closeIt((Closeable) any); } static void closeIt(Closeable c) throws IOException { c.close(); }',
    ),
    'the method that closes returns under another condition': closedBy(
      'static void close(Closeable c) throws IOException { if (c != null) return; c.close(); }',
    ),
    'the close has a condition': method(early('if (ready()) in.close();')),
    'the null check is of another variable': method(early('if (other != null) in.close();'), 'Object other;'),
    'the null check has an else': method(early('if (in != null) in.close(); else work();')),
    'the null check guards other work too': method(early('if (in != null) { in.close(); work(); }')),
    'the close is in a statement with resources': method(early('try (InputStream other = open()) { in.close(); }')),
    'it is closed twice': closedBy(
      'static void close(Closeable... all) throws IOException { for (Closeable c : all) c.close(); }',
      'close(in, in);',
    ),
    'the method that closes does more': closedBy(
      'static void close(Closeable c) throws IOException { c.close(); work(); }',
    ),
    'the method closes only one of its arguments': closedBy(
      'static void close(Closeable c, Closeable other) throws IOException { c.close(); }',
      'close(in, null);',
    ),
    'the method closes the elements of another array': closedBy(
      'static Closeable[] others; static void close(Closeable... all) throws IOException { for (Closeable c : others) c.close(); }',
    ),
    'the method closes another variable in its loop': closedBy(
      'static Closeable other; static void close(Closeable... all) throws IOException { for (Closeable c : all) other.close(); }',
    ),
    'the method calls itself': closedBy('static void close(Closeable c) { close(c); }'),
    'the receiver of the method does work': closedBy(
      'private void close(Closeable c) throws IOException { c.close(); }',
      'new A().close(in);',
    ),
    'another argument does work': closedBy(
      'static void close(Closeable... all) throws IOException { for (Closeable c : all) c.close(); }',
      'close(in, open());',
    ),
    'the method has no body in sight': closedBy('static native void close(Closeable c);'),
    'the argument is cast': closedBy(
      'static void close(Closeable c) throws IOException { c.close(); }',
      'close((Closeable) in);',
    ),
    'the method closes one argument twice and the other not at all': closedBy(
      'static void close(Closeable c, Closeable other) throws IOException { c.close(); c.close(); }',
      'close(in, null);',
    ),
    'the method closes its varargs only under a condition': closedBy(
      'static void close(Closeable... all) throws IOException { if (ready()) for (Closeable c : all) c.close(); }',
    ),
    'the method does work where its varargs are null': closedBy(
      'static void close(Closeable... all) throws IOException { if (all != null) for (Closeable c : all) c.close(); else work(); }',
    ),
    'the method closes more than its varargs': closedBy(
      'static Closeable other; static void close(Closeable... all) throws IOException { for (Closeable c : all) { c.close(); other.close(); } }',
    ),
    'a superclass that cannot be found may have a better method': method(
      `new vendor.Trouble() { private void close(Closeable c) throws IOException { c.close(); } void run() throws IOException { ${early('close(in);')} } };`,
    ),
    'closeQuietly has a second argument': closedBy(
      'static native void closeQuietly(Closeable c, Object listener);',
      'closeQuietly(in, null);',
    ),
    'a block around the close does other work': method(early('{ in.close(); work(); }')),
  },

  'close-helper': {
    'the method is called on a constant of an enum': closedBy(
      'enum Closer { ONE; final void close(Closeable c) throws IOException { c.close(); } }',
      'Closer.ONE.close(in);',
    ),
    'the method is called on a field that may be null': closedBy(
      'A other; private void close(Closeable c) throws IOException { c.close(); }',
      'other.close(in);',
    ),
    'a static method is called through a field': closedBy(
      'static A other; static void close(Closeable c) throws IOException { c.close(); }',
      'A.other.close(in);',
    ),
    'an annotation gives the method a lock': closedBy(
      '@interface Synchronized {} @Synchronized static void close(Closeable c) throws IOException { c.close(); }',
    ),
    'the method can be overridden': closedBy('void close(Closeable c) throws IOException { c.close(); }'),
    'the method is synchronized': closedBy(
      'static synchronized void close(Closeable c) throws IOException { c.close(); }',
    ),
    'closeQuietly is called on an object that cannot be found': closedBy(
      'vendor.Tools tools;',
      'tools.closeQuietly(in);',
    ),
    'closeQuietly is native': closedBy('static native void closeQuietly(Closeable c);', 'closeQuietly(in);'),
  },

  'close-handler-acts': Object.fromEntries(
    Object.entries({
      'does work': 'work();',
      'throws another exception': 'throw new Error(e);',
      'writes to standard output': 'System.out.println(e);',
      'writes the stack trace to a stream of its own': 'e.printStackTrace(stream);',
      'calls a method that is only named like that of a logger': 'error(e);',
      'calls a method that is only named like printStackTrace': 'this.printStackTrace();',
      'configures a logger': 'logger.setLevel(null);',
      'logs the result of a call': 'System.err.println(ready());',
      'logs the result of a getter of its own': 'System.err.println(getCount());',
      'logs the result of a call that deletes a file': 'System.err.println(file.delete());',
      'logs an increment': 'System.err.println(count++);',
      'logs an assignment': 'System.err.println(count = 1);',
      'logs a new object': 'System.err.println(new A());',
      'logs under a condition that does work': 'if (ready()) e.printStackTrace();',
      'does work in an else': 'if (count > 0) e.printStackTrace(); else work();',
    }).map(([name, handler]) => [
      `the handler of the close ${name}`,
      method(
        early(`try { in.close(); } catch (IOException e) { ${handler} }`),
        `int count; File file; PrintStream stream; java.util.logging.Logger logger;
        int getCount() { return count++; } void error(Object e) {} void printStackTrace() {}`,
      ),
    ]),
  ),

  'close-unhandled': {
    'the failure to close would be neither caught nor declared': method(
      `InputStream in = System.in; try { log(in); } finally { ${QUIET} }`,
      '',
      '',
    ),
  },

  rethrow: {
    'the handlers would take what an outer clause needs': method(`try { ${handled('')} } catch (IOException outer) {}`),
    'an outer clause needs what the method that closes declares': method(
      `try { ${early('close(in);')} } catch (InterruptedException outer) {}`,
      'static void close(Closeable c) throws IOException, InterruptedException { c.close(); }',
    ),
  },

  'cleanup-acts': {
    'a return would discard an unchecked failure to close': method(
      late(undefined, { cleanup: `if (in != null) ${QUIET} return;` }),
    ),
    'the rest of finally would run after a failure to open': method(early('in.close(); work();')),
    'a return follows the close': method(late(undefined, { cleanup: `${GUARDED} return;` })),
    'a return comes before the close': method(late(undefined, { cleanup: `if (ready()) return; ${GUARDED}` })),
    'the rest of finally closes through a method that can be overridden': method(
      early('in.close(); close(other);'),
      'InputStream other; void close(Closeable c) throws IOException { c.close(); }',
    ),
    'the rest of finally handles a failure to close with work': method(
      early('in.close(); try { other.close(); } catch (IOException e) { work(); }'),
      'InputStream other;',
    ),
    'a throw follows the close': method(late(undefined, { cleanup: `${GUARDED} if (ready()) throw new Error();` })),
  },

  'handler-needs-resource': {
    'the handler rolls back': method(handled('rollback();'), 'static void rollback() {}'),
    'the handler uses what wraps the resource': method(
      `Reader text = null; ${handled('text.reset();', 'in = open(); text = new InputStreamReader(in);')}`,
    ),
    'the handler may reach the resource through a field': method(
      handled('undo();', 'in = open(); current = in;'),
      'InputStream current; void undo() {}',
    ),
    'the start of finally uses what wraps the resource': method(
      `Reader text = null; ${late('in = open(); text = new InputStreamReader(in);', { cleanup: `text.reset(); ${GUARDED}` })}`,
    ),
    'the handler throws what a call on a wrapper returns': method(
      `Scanner text = null; ${handled('throw text.ioException();', 'in = open(); text = new Scanner(in);')}`,
    ),
  },

  'handler-may-retry': {
    'the handler calls the method again': method(handled('new A().run();', 'in = System.in; in.read();')),
    'a loop goes on after the handler': method(`while (ready()) { ${handled('')} }`),
    'a counting loop ends on success': method(
      `for (int i = 0; i < 3; i++) { ${handled('', 'in = open(); in.read(); break;')} }`,
    ),
    'the handler sets the counter back': method(`for (int i = 0; i < 3; i++) { ${handled('i--;')} }`),
    'a loop over candidates ends on success': method(
      `for (int i : new int[2]) { ${handled('', 'in = open(); in.read(); return;')} }`,
    ),
    'the work is done again after the handler': method(`${handled('', 'in = open(); work(); return;')} work();`),
    'an outer handler would get a failure that was swallowed': method(
      `try { ${early(QUIET)} } catch (Exception e) { rollback(); }`,
      'static void rollback() {}',
    ),
    'a do loop goes on after the handler': method(`do { ${handled('')} } while (ready());`),
    'the handler continues a loop': method(`while (ready()) { ${handled('continue;')} }`),
    'a for loop has no condition': method(`for (;;) { ${handled('')} }`),
    'a for loop asks a method how far to count': method(`for (int i = 0; i < hashCode(); i++) { ${handled('')} }`),
    'a for loop does not count': method(`for (int i = 0; i < 3; ) { ${handled('')} }`),
    'a counting loop returns on success': method(
      `for (int i = 0; i < 3; i++) { ${handled('', 'in = open(); in.read(); return;')} }`,
    ),
  },

  'tool-comment': {
    'a marker is on the close': method(early('in.close(); // CHECKSTYLE:OFF\n')),
    'a marker is on a declaration that goes': method(
      `InputStream in = null; // CHECKSTYLE:OFF\n try { in = open(); in.read(); } finally { ${GUARDED} }`,
    ),
  },

  'open-would-be-caught': {
    'only the handlers of the statement can take a failure to close': {
      ...overruled(
        `InputStream in = System.in; try { in.read(); } catch (IOException e) {} finally { ${QUIET} }`,
        '',
        '',
      ),
      options: { allow: ['close-failure-swallowed', 'close-before-handlers'] },
    },
  },

  'close-before-handlers': { 'it is opened in a block with handlers': overruled(handled('')) },

  'handler-after-close': Object.fromEntries(
    Object.entries({
      'calls a method that does work': ['A.undo();'],
      'calls a method that is only named like that of a logger': ['warn("failed");'],
      'calls a method that can be overridden': ['new A().report();'],
      'calls a method of a class that has an initializer': ['Late.report();'],
      'calls a method that calls itself': ['A.again();'],
      'sets a field': ['count = 0;'],
      'counts in a field': ['count++;', 'in = new FileInputStream("a");'],
      'reads a field that the close may set': ['System.err.println(count);'],
      'reads a field, and a stream of the JDK wraps another': [
        'System.err.println(count);',
        'in = new BufferedInputStream(open());',
      ],
      'prints a counter': ['System.err.println("open: " + OPEN);'],
      'prints the trace of a field that the close may set': ['last.printStackTrace();'],
      'prints an object': ['System.err.println("in " + STATE);'],
      'prints to the stream that is closed': ['e.printStackTrace();', 'in = from(System.err); in.read();'],
      'deletes a file': ['FILE.delete();'],
      'asks how full the disk is': ['System.err.println(FILE.getFreeSpace());'],
      'has a loop': ['while (count > 0) {}'],
      'throws an exception whose constructor does work': ['throw new Busy(e);'],
      'throws an exception whose constructor sets a static field': ['throw new Counted();'],
      'throws an exception that fills in its trace with work': ['throw new Traced();'],
      'throws an exception that prints an object': ['throw new AssertionError(STATE);'],
      'throws an exception that cannot be found': ['throw new vendor.Trouble();'],
    }).map(([name, [handler, body]]) => [
      `the handler ${name}`,
      {
        ...overruled(
          handled(handler, body),
          `static int count; static final Object STATE = null; static final File FILE = null;
          static final java.util.concurrent.atomic.AtomicInteger OPEN = null; static Exception last;
          static InputStream from(PrintStream echo) { return null; }
          static void undo() { count--; } static void warn(String text) { count--; } static void again() { again(); }
          void report() {} static class Late { static { count++; } static void report() {} }
          static class Busy extends Error { Busy(Exception e) { super(e); undo(); } }
          static class Counted extends Error { Counted() { count = 1; } }
          static class Traced extends Error { Traced() {} public Throwable fillInStackTrace() { undo(); return this; } }`,
        ),
        options: { allow: ['close-before-handlers'] },
      },
    ]),
  ),

  'library-close-helper': {
    'a static method of a class file is named close': {
      ...overruled(early('vendor.Quiet.close(in);')),
      options: { classpath: [scratch({ 'vendor/Quiet.class': classWithClose('vendor/Quiet') })] },
    },
  },

  'statements-before-try': {
    'a variable after the opening has the name of a parameter in it': overruled(
      'InputStream in = find(size -> 0); int size = 0; try { in.read(); } finally { in.close(); }',
      'InputStream find(IntUnaryOperator choice) { return null; }',
    ),
    'a variable after the opening has the name of one in its anonymous class': overruled(
      'InputStream in = new InputStream() { public int read() { return size; } }; int size; try { in.read(); } finally { in.close(); }',
      'int size;',
    ),
    'a call follows the opening': overruled(early(GUARDED, { between: 'work();' })),
    'a variable with a computed value follows the opening': overruled(
      early(GUARDED, { between: 'boolean isReady = ready();' }),
    ),
    'a constant after the opening hides a name in it': overruled(
      'InputStream in = new FileInputStream(name); String name = "b"; try { in.read(); } finally { in.close(); }',
      'String name;',
    ),
  },

  'close-not-first': { 'finally starts with other work': overruled(early('work(); in.close();')) },

  'cleanup-would-run': {
    ...Object.fromEntries(
      Object.entries({
        'one handler serves two closes': 'try { out.close(); in.close(); } catch (Exception ignored) {}',
        'the handler of the first close lets an unchecked failure pass': `try { out.close(); } catch (IOException ignored) {} ${QUIET}`,
        'a method swallows the failure of either close': 'close(out, in);',
      }).map(([name, cleanup]) => [
        name,
        {
          ...overruled(
            `InputStream in = null, out = null; try { in = open(); out = open(); } finally { ${cleanup} }`,
            'static void close(Closeable a, Closeable b) { try { a.close(); b.close(); } catch (Exception ignored) {} }',
          ),
          options: { allow: ['close-failure-swallowed'] },
        },
      ]),
    ),
    'work follows the close': overruled(late(undefined, { cleanup: `${GUARDED} work();` })),
    'a second close follows the first': overruled(`InputStream in = null, out = null;
      try { in = open(); out = open(); } finally { if (out != null) out.close(); ${GUARDED} }`),
    'the rest of finally would run after a failure to open': overruled(
      early('try { in.close(); } finally { System.err.println(); }'),
    ),
    'the rest of finally would run after its start has failed': {
      java: method(early('work(); try { in.close(); } finally { System.err.println(); }')),
      options: { allow: ['close-not-first'] },
      isOverruled: true,
    },
  },

  'close-order': {
    'the block ends with the closes, in another order': {
      ...overruled(
        `InputStream in = open(); InputStream other = open();
        try { in.read(); other.read(); in.close(); other.close(); } finally { in.close(); other.close(); }`,
      ),
    },
    ...Object.fromEntries(
      Object.entries({
        'the block closes and clears both, in the order of opening': 'in.close(); in = null; out.close(); out = null;',
        'the block closes and clears only the first to be opened': 'in.close(); in = null;',
      }).map(([name, closes]) => [
        name,
        {
          ...overruled(`InputStream in = null, out = null;
            try { in = open(); out = open(); work(); ${closes} } finally { if (out != null) out.close(); ${GUARDED} }`),
          options: { allow: ['second-close', 'cleanup-would-run'] },
        },
      ]),
    ),
    'the header has a resource already': overruled(
      `InputStream in = null; try (InputStream other = open()) { in = open(); in.read(); } finally { ${GUARDED} }`,
    ),
    'the first to be opened is closed first': {
      java: method(
        `InputStream in = null, out = null; try { in = open(); out = open(); } finally { in.close(); out.close(); }`,
      ),
      options: { allow: ['cleanup-would-run'] },
      isOverruled: true,
    },
  },

  'second-close': {
    'a statement before the try closes it too': {
      ...overruled(early(GUARDED, { between: 'if (ready()) in.close();' })),
      options: { allow: ['statements-before-try'] },
    },
    'the block closes and clears it': overruled(late('in = open(); in.read(); in.close(); in = null;')),
    'a branch closes and clears it': overruled(early(GUARDED, { body: 'if (ready()) { in.close(); in = null; }' })),
    'a failure to open would have closed the value of the round before': overruled(
      `InputStream in = null; while (ready()) { try { in = open(); in.read(); } finally { ${GUARDED} } }`,
    ),
  },

  'closed-earlier': {
    'code follows the block that opens it': overruled(late('if (ready()) { in = open(); in.read(); } System.gc();')),
  },

  'initializer-skipped': {
    'a nested class calls a method of the class around it': {
      java: `static { work(); } static void close(Closeable c) throws IOException { c.close(); }
        static class Inner { ${method(early('close(in);'))} }`,
      isOverruled: true,
    },
    ...Object.fromEntries(
      Object.entries({
        'a nested enum': ['enum Inner { ONE;', ''],
        'a nested record': ['record Inner() {', ''],
        'a static method of an inner class': ['class Inner {', 'static'],
      }).map(([name, [header, modifier]]) => [
        `${name} calls a method of the class around it`,
        {
          java: `static { work(); } static void close(Closeable c) throws IOException { c.close(); }
            ${header} ${method(early('close(in);'), modifier)} }`,
          isOverruled: true,
        },
      ]),
    ),
    'the class that closes reads a field of another class': overruled(
      early('Closer.close(in);'),
      `static class Counter { static int count; static { work(); } }
      static class Closer { static int first = Counter.count; static void close(Closeable c) throws IOException { c.close(); } }`,
    ),
    'the class implements the interface that closes': {
      java: `interface Closer { Object ALL = new Object(); static void close(Closeable c) throws IOException { c.close(); } }
        static class Inner implements Closer { ${method(early('Closer.close(in);'))} }`,
      isOverruled: true,
    },
    'the class that closes has a static initializer': overruled(early('Streams.close(in);')),
    'the class that closes creates an object for a field': overruled(early('Cached.close(in);')),
    'the class that closes has a superclass': overruled(
      early('Closer.close(in);'),
      'static class Closer extends Streams { public static void close(Closeable c) throws IOException { c.close(); } }',
    ),
    'the class that closes is an enum': overruled(
      early('Closer.close(in);'),
      'enum Closer { ONE; static void close(Closeable c) throws IOException { c.close(); } }',
    ),
  },

  'close-failure-swallowed': {
    'an empty handler takes the failure': overruled(early(QUIET)),
    'closeQuietly cannot be found': {
      java: method(early('vendor.Quiet.closeQuietly(in);')),
      isOverruled: true,
    },
    'the block closes it too, but may return first': {
      java: method(
        late('in = open(); if (ready()) return; in.close(); in = null;', { cleanup: `if (in != null) ${QUIET}` }),
      ),
      options: { allow: ['second-close'] },
      isOverruled: true,
    },
    'the block closes it too, but the failure is logged': {
      java: method(
        late('in = open(); in.close(); in = null;', {
          cleanup: 'if (in != null) try { in.close(); } catch (IOException e) { e.printStackTrace(); }',
        }),
      ),
      options: { allow: ['second-close'] },
      isOverruled: true,
    },
    'the block closes it too, but a handler may take the first failure': {
      java: method(
        late('in = open(); in.close(); in = null;', {
          clauses: 'catch (IOException e) {}',
          cleanup: `if (in != null) ${QUIET}`,
        }),
      ),
      options: { allow: ['second-close', 'close-before-handlers'] },
      isOverruled: true,
    },
  },
};
