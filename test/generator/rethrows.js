/** A grammar of methods that catch broadly and rethrow, with their callers. */

const LIBRARY = {
  'lib/Calls.java': `package lib;
import java.io.*;
import java.sql.SQLException;
public class Calls {
  static class Hidden extends Exception {}
  public interface Task<X extends Exception> { void run() throws X; }
  public static class Handle implements AutoCloseable { public void close() throws SQLException { probe.Probe.act("close"); } }
  public static void read() throws EOFException { probe.Probe.act("read"); }
  public static void query() throws SQLException { probe.Probe.act("query"); }
  public static void both() throws FileNotFoundException, InterruptedException { probe.Probe.act("both"); }
  public static void hide() throws Hidden {}
  public static void pick(int value) throws IOException {}
  public static void pick(Object value) throws SQLException {}
  public static <X extends Exception> void raise(Class<X> type) throws X {}
  public static <X extends Exception> void run(Task<X> task) throws X { task.run(); }
}
`,
  'app/Shared.java': 'package app;\nclass Shared {}\n',
};

const CHECKED = ['IOException', 'EOFException', 'FileNotFoundException', 'SQLException', 'InterruptedException'];

function statement({ pick, oneIn, times }, release) {
  const broad = pick('Exception', 'Exception', 'Throwable');
  const modern = (...items) => (release > 7 ? items : []);
  const call = () =>
    pick(
      'io();',
      'Calls.read();',
      'Calls.query();',
      'Calls.both();',
      'act("plain");',
      () => `if (n > 9) throw new ${pick(...CHECKED)}();`,
      () =>
        pick(
          'work();',
          'Calls.hide();',
          'Calls.pick(n);',
          'Calls.pick("s");',
          'Calls.raise(SQLException.class);',
          'if (n > 9) callee$(n - 1);',
          'if (n > 9) second$(n);',
          'try (Calls.Handle handle = new Calls.Handle()) { log("in"); }',
          'try { io(); } catch (EOFException f) { log("end"); }',
          'try { Calls.query(); } finally { if (n > 9) return; }',
          'new Object() { { Calls.query(); } };',
          'new Object() { void later() throws Exception { work(); } };',
          'if (n > 9) throw n > 10 ? new EOFException() : new FileNotFoundException();',
          ...modern('Calls.run(() -> io());', 'Calls.run(Calls::query);'),
        ),
    );
  const calls = () => times(1, 2, call).join('\n');
  const rethrow = () =>
    pick(
      ...Array(6).fill('log("failed");\nthrow e;'),
      'throw (e);',
      'if (n > 9) e = new Exception();\nthrow e;',
      () => `${call()}\nthrow e;`,
      () => `try {\nthrow e;\n} catch (${pick(...CHECKED)} f) {\nlog("inner");\n}`,
    );
  const attempt = () =>
    `try {\n${calls()}\n} ${oneIn(5) ? `catch (${pick(...CHECKED)} e) {\nlog("taken");\n} ` : ''}catch (${pick('', 'final ')}${broad} e) {\n${rethrow()}\n}${oneIn(8) ? ` finally {\n${call()}\n}` : ''}\n`;
  const declared = () =>
    pick(broad, broad, broad, `IOException, ${broad}`, `${broad}, SQLException`, `/* about throws in 0 */ ${broad}`);
  const method = (name) =>
    `${oneIn(3) ? `/** @throws ${broad} about ${name.slice(0, -1)} in 0 */\n` : ''}${oneIn(12) ? '' : 'private '}static void ${name}(int n) throws ${declared()} {\n${oneIn(6) ? call() : ''}\n${attempt()}}\n`;
  const use = pick('callee$(1);', 'callee$(1);', 'callee$(1);\nsecond$(1);', ...modern('Calls.run(() -> callee$(1));'));
  const body = pick(
    `${use}\n`,
    `try {\n${use}\n} catch (Exception e) {\nlog("any");\n}\n`,
    () => `try {\n${use}\n} catch (${pick(...CHECKED)} e) {\nlog("one");\n}\n`,
    () =>
      `try {\ntry {\n${use}\n} catch (Exception e) {\nthrow e;\n}\n} catch (${pick(...CHECKED)} e) {\nlog("outer");\n}\n`,
    () =>
      `try {\n${use}\n} catch (Exception e) {\ntry {\nthrow e;\n} catch (${pick(...CHECKED)} f) {\nlog("inner");\n}\n}\n`,
  );
  return { body, members: method('callee$') + method('second$') };
}

const rethrowProgram = (dice, release, count) => ({
  mode: 'types',
  home: 'app',
  types: [],
  transforms: ['precise-rethrow'],
  library: LIBRARY,
  imports: ['static probe.Probe.*', 'java.io.*', 'java.sql.*', 'lib.*'],
  bodies: Array.from({ length: count }, () => statement(dice, release)),
  wrongIn: (text) => (/throw \(\w+\) /.test(text) ? 'a rethrow that Java 7 accepts got a cast' : undefined),
});

module.exports = { rethrowProgram };
