/** Statements within each other, for the grammars of the transforms that remove clauses. Each knows what it throws. */

/** Each call turns any checked failure into the one that it declares, as a clause that goes takes no other. */
const LIBRARY = {
  'lib/Steps.java': `package lib;
import java.io.*;
import java.sql.SQLException;
public class Steps {
  public interface Task<X extends Exception> { Object run() throws X; }
  public static boolean flag() { return probe.Probe.events.size() % 2 == 0; }
  private static boolean fails(String name) {
    try { probe.Probe.act(name); return false; } catch (RuntimeException e) { throw e; } catch (Error e) { throw e; } catch (Throwable e) { return true; }
  }
  public static void plain() { fails("plain"); }
  public static void read() throws IOException { if (fails("read")) throw new UnsupportedEncodingException(); }
  public static void find() throws FileNotFoundException { if (fails("find")) throw new FileNotFoundException(); }
  public static void query() throws SQLException { if (fails("query")) throw new SQLException(); }
  public static void report(Exception e) { probe.Probe.log("any"); }
  public static void report(SQLException e) { probe.Probe.log("sql"); }
  public static <X extends Exception> Object run(Task<X> task) throws X { return task.run(); }
}
`,
  'app/Shared.java': 'package app;\nclass Shared { static int size = 7; }\n',
};

const STEPS = [
  { text: 'Steps.plain();\n', thrown: [] },
  { text: 'Steps.read();\n', thrown: ['IOException'] },
  { text: 'Steps.find();\n', thrown: ['FileNotFoundException'] },
  { text: 'Steps.query();\n', thrown: ['SQLException'] },
];

/** Subclasses come first, as their clauses must. */
const ORDER = [
  'UnsupportedEncodingException',
  'FileNotFoundException',
  'SQLException',
  'IOException',
  'RuntimeException',
  'Exception',
];

const isBelow = (type, other) =>
  type === other || other === 'Exception' || (other === 'IOException' && /Encoding|File/.test(type));

const joined = (parts, text = parts.map((part) => part.text).join('')) => ({
  text,
  thrown: parts.flatMap(({ thrown }) => thrown),
});

/**
 * @param leaf writes a statement that the transform is about
 * @param handler writes a handler for the parameter of a name, within a loop or not. It may say that it `rethrows`.
 */
function nest({ pick, oneIn, times }, release, { leaf, handler }) {
  let count = 0;
  const local = () => (oneIn(6) ? 'size' : `v${count++}`);

  function attempt(depth, isInLoop, canEnd) {
    const last = canEnd && oneIn(2) ? [{ text: `return ${count++};\n`, thrown: [] }] : [];
    const body = joined([leaf(local), ...times(0, 2, () => statement(depth + 1, isInLoop)), ...last]);
    const isLegal = (type) => body.thrown.some((each) => isBelow(each, type) || isBelow(type, each));
    const types = ORDER.filter((type) =>
      /^(?:Runtime)?Exception/.test(type) ? oneIn(6) : isLegal(type) && oneIn(body.thrown.includes(type) ? 2 : 3),
    );
    const headers = types.map((type) => [type]);
    if (types.length > 1 && !isBelow(types[0], types[1]) && oneIn(2)) headers.splice(0, 2, types.slice(0, 2));
    const clauses = headers.map((header) => {
      const name = `e${count++}`;
      const { text, thrown = [], rethrows } = handler(name, isInLoop);
      const taken = body.thrown.filter((each) => header.some((type) => isBelow(each, type)));
      return { text: ` catch (${header.join(' | ')} ${name}) {\n${text}}`, thrown: rethrows ? taken : thrown };
    });
    const cleanup =
      clauses.length === 0 || oneIn(6) ? ` finally {\nlog("finally"); // about finally in ${count++}\n}` : '';
    const escaping = { thrown: body.thrown.filter((each) => !types.some((type) => isBelow(each, type))) };
    const opening = oneIn(5) ? `// about block in ${count++}\n` : '';
    return joined([escaping, ...clauses], `try {\n${opening}${body.text}}${joined(clauses).text}${cleanup}\n`);
  }

  function statement(depth, isInLoop) {
    const around = (make, ...parts) => joined(parts, make(...parts.map(({ text }) => text)));
    const inner = (loop = isInLoop) => attempt(depth, loop, true);
    const simple = () => pick(...STEPS, { text: 'log(size);\n', thrown: [] }, () => leaf(local));
    if (depth > 2 || (depth > 0 && !oneIn(3))) return simple();
    return pick(
      ...Array(6).fill(() => attempt(depth, isInLoop, false)),
      () => around((a) => `if (Steps.flag()) {\n${a}}\n`, inner()),
      () => around((a) => `if (Steps.flag()) ${a}else log("else");\n`, inner()),
      () =>
        around(
          (a) => `if (Steps.flag()) {\n${a}${pick('return "end";', 'log("end");', 'throw new Error();')}\n}\n`,
          inner(),
        ),
      () =>
        around(
          (a, b) => `if (size > 0) {\nif (Steps.flag()) {\n${a}} else {\n${b}}\nreturn "end";\n}\n`,
          inner(),
          inner(),
        ),
      () => around((a) => `for (int ${`i${count++}`} : new int[2]) {\n${a}}\n`, inner(true)),
      () => around((a) => `do {\n${a}} while (events.isEmpty() && size < 0);\n`, inner(true)),
      () => around((a) => `while (true) {\nif (events.size() > 9) return "long";\nlog("round");\n${a}}\n`, inner(true)),
      () => around((a) => `switch (size) {\ncase 7:\n${a}default:\nlog(size);\n}\n`, inner()),
      ...(release > 7 ? [() => around((a) => `log(Steps.run(() -> {\n${a}return "last";\n}));\n`, inner(false))] : []),
    );
  }

  return joined([statement(0, false), ...times(0, 1, () => statement(1, false))]).text;
}

/** A body, which at times is that of a private method for precise-rethrow to narrow in the same run. */
function inMethod({ oneIn }, text) {
  if (!oneIn(6)) return text;
  const guarded = `try {\nif (n > 0) {\n${text}}\nreturn null;\n} catch (Exception e) {\nlog("failed");\nthrow e;\n}\n`;
  return {
    body: 'log(callee$(1));\n',
    members: `private static Object callee$(int n) throws Exception {\n${guarded}}\n`,
  };
}

const programOf = (transform, bodies) => ({
  mode: 'types',
  home: 'app',
  types: [],
  transforms: [transform],
  views: ['sources', 'all transforms', 'class files'],
  library: LIBRARY,
  imports: ['static probe.Probe.*', 'java.io.*', 'java.net.*', 'java.nio.charset.*', 'java.sql.*', 'lib.*'],
  bodies,
});

module.exports = { inMethod, nest, programOf, STEPS };
