/** A grammar of statements that close resources in `finally`, with close helpers and handlers that have effects. */
const { inLib } = require('./library');
const { VARIABLE_MEMBERS, variableStatement } = require('./resource-variables');

const CLOSE = 'if (r != null) r.close();';
const acting = (name, ...steps) =>
  `public class ${name} {\n${steps.map((step) => `public static void ${step}(int... unused) { probe.Probe.act("${step}"); }`).join('\n')}\n}`;

const LIBRARY = inLib({
  Steps: acting('Steps', 'commit', 'acquire', 'release', 'proceed'),
  Effects: acting('Effects', 'handle', 'repair'),
  Alias:
    'public class Alias { final probe.Resource r; public Alias(probe.Resource r) { this.r = r; } public void revert() throws java.io.IOException { r.use(); } }',
  Closer: `import java.io.*;
    public class Closer {
      public static final Closer POOL = new Closer() { public void closeLater(Closeable r) { probe.Probe.act("pool"); } };
      public static Closer next() { probe.Probe.log("next"); return POOL; }
      public final void closeNow(Closeable r) throws IOException { ${CLOSE} }
      public void closeLater(Closeable r) { try { ${CLOSE} } catch (IOException e) {} }
    }`,
  Streams: `import java.io.*;
    public class Streams {
      public static void close(Closeable r) throws IOException { ${CLOSE} }
      public static void closeQuietly(Closeable r) { try { ${CLOSE} } catch (IOException e) {} }
      public static void closeBoth(Closeable q, Closeable r) throws IOException { if (q != null) q.close(); ${CLOSE} }
      public static void closeAll(Closeable... all) { for (Closeable r : all) closeQuietly(r); }
      public static void closeOrRepair(Closeable r) { try { ${CLOSE} } catch (IOException e) { Effects.repair(); } }
    }`,
});

/** How `a` and `b` are declared and opened: the code before the `try`, and the start of its block. */
function openings({ pick, oneIn }, names, early) {
  const value = (name) => `${name === 'b' && oneIn(2) ? 'a.child' : 'open'}("${name}")`;
  const assigned = (name) =>
    pick(
      ...Array(5).fill(`${name} = ${value(name)};`),
      `// about opening in 0\n${name} = ${value(name)}; // about ${name} in 0\n`,
      `if (events.size() < 99) ${name} = ${value(name)};`,
      `if (steps() % 2 == 0) {\n${name} = ${value(name)};\n} else {\n${name} = open("${name}");\n}`,
    );
  const direct = oneIn(4) ? [] : early;
  const declarators = names.map((name) => `${name} = ${direct.includes(name) ? value(name) : 'null'}`);
  const between = () =>
    oneIn(6)
      ? pick('\nlog("between");', '\nSteps.proceed();', '\nint size = events.size();', '\nif (a == null) return 4;')
      : '';
  const declarations = pick(
    declarators.map((each) => `Resource ${each};`).join(pick('\n', '\n', ' ')),
    declarators.map((each) => `Resource ${each};${between()}`).join('\n'),
    `Resource ${[...(oneIn(2) ? ['first = null'] : []), ...declarators, ...(oneIn(2) ? ['last = null'] : [])].join(', ')};`,
  );
  const before = () =>
    early
      .filter((name) => !direct.includes(name))
      .map((name) => `${assigned(name)}${between()}\n`)
      .join('');
  const inside = () =>
    names.slice(early.length).flatMap((name) => [...(oneIn(5) ? ['log("between");'] : []), assigned(name)]);
  return { declarations, before, inside };
}

function cleanupOf({ pick, oneIn }, names, early) {
  const closes = names.toReversed().map((name) => {
    const direct = early.includes(name) && oneIn(2) ? `${name}.close();` : `if (${name} != null) ${name}.close();`;
    const guarded = () =>
      `try { ${direct} } catch (IOException x) { ${pick('', '// about closing in 0\n', 'LOGGER.finest("lost");', 'Effects.repair();')} }`;
    const delegated = () =>
      `${pick('Streams.close', 'Streams.closeQuietly', 'Streams.closeOrRepair', 'Closer.POOL.closeLater')}(${name});`;
    return pick(direct, direct, guarded, delegated) + (oneIn(6) ? ` ${name} = null;` : '');
  });
  const together = () => [
    names.length > 1 && oneIn(2) ? 'Streams.closeBoth(b, a);' : `Streams.closeAll(${names.toReversed().join(', ')});`,
  ];
  const underOneHandler = () => [`try {\n${closes.join('\n')}\n} catch (${pick('IOException', 'Exception')} y) {}`];
  const steps = [
    ...(oneIn(10) ? [pick('log("leaving");', 'Steps.release();', 'if (a != null) a.use();')] : []),
    ...pick(...Array(8).fill(closes), closes.toReversed(), together, underOneHandler),
    ...(oneIn(4)
      ? [pick('log("done");', 'log(a == null);', 'Steps.release();', 'if (!events.isEmpty()) return 3;')]
      : []),
  ];
  return oneIn(2) ? steps.join('\n') : steps.reduceRight((rest, step) => `try { ${step} } finally {\n${rest}\n}`);
}

function statement(dice, release) {
  const { pick, oneIn, times } = dice;
  const names = times(1, 2, (i) => 'ab'[i]);
  const early = names.slice(0, pick(0, 0, 1, names.length));
  const { declarations, before, inside } = openings(dice, names, early);
  const hasAlias = oneIn(8);
  const attempt = () => {
    const last = names.at(-1);
    const work = [
      ...inside(),
      ...(hasAlias ? ['alias = new Alias(a);'] : []),
      'Steps.acquire();',
      `${last}.use();`,
      'Steps.commit();',
      ...pick(
        ...Array(9).fill([]),
        [`${last}.close();`, `${last} = null;`],
        [`${last}.close();`, `${last} = null;`, 'Steps.proceed();'],
        () => names.toReversed().map((name) => `${name}.close();`),
      ),
      ...(oneIn(12) ? [`if (steps() > 2) {\n${last}.close();\n${last} = null;\n}`] : []),
      ...(oneIn(4) ? ['if (events != null) return 1;'] : []),
    ].join(pick('\n', '\n', ' '));
    const body = pick(
      `if (steps() % 2 == 0) {\n${work}\n} else {\nlog("other");\n${work}\n}`,
      ...Array(6).fill(work),
      `if (${pick('events.size() < 99', 'events.size() < 99', 'never()')}) {\n${work}\n}`,
      `if (events.size() < 99) {\n${work}\n}\nlog("after");`,
    );
    const handler = hasAlias
      ? 'if (alias != null) alias.revert();'
      : pick(
          '',
          '',
          '',
          '',
          '',
          'log("handled");',
          'Effects.handle();',
          'LOGGER.finest("failed: " + e);',
          'throw new IOException("wrapped");',
          'return 2;',
        );
    const header = oneIn(10) ? '(Resource c = open("c")) ' : '';
    return `${before()}try ${header}{\n${body}\n} ${handler && `catch (IOException e) {\n${handler}\n} `}finally {\n${cleanupOf(dice, names, early)}\n}\n`;
  };
  const use = pick(
    ...Array(6).fill(attempt),
    () => attempt() + attempt(),
    () => `synchronized (events) {\n${attempt()}}\n`,
    () => `for (int round = 0; round < 2; round++) {\n${attempt()}}\n`,
    () => `if (events.isEmpty()) {\n${attempt()}} else {\n${attempt()}}\n`,
    () => `${attempt()}log(a == null);\n`,
  );
  const text = `${hasAlias ? 'Alias alias = null;\n' : ''}${declarations}\n${use}`;
  const sorting = 'catch (Exception f) {\nif (f instanceof IOException) log("io"); else log(f.getClass());\n}\n';
  return pick(
    text,
    text,
    `${text}Steps.proceed();\n`,
    `for (int attempt = 0; attempt < 2; attempt++) {\n${text}}\n`,
    `for (int attempt = 0; attempt < 2; attempt++) try {\n${text}break;\n} catch (IOException f) {\nlog("again");\n}\n`,
    `try {\n${text}} ${pick(sorting, 'catch (IOException f) {\nlog("outer");\n}\n')}`,
    ...(release > 7 && !text.includes('return')
      ? [`try {\nrun(() -> {\n${text}});\n} catch (IOException f) {\nlog("outer");\n}\n`]
      : []),
  );
}

const SHARED = `package app;
class Shared {
  static final java.util.logging.Logger LOGGER = java.util.logging.Logger.getGlobal();
  /** Closes are left out, as a conversion may move or repeat them. */
  static int steps() {
    int count = 0;
    for (String event : probe.Probe.events) if (!event.startsWith("close ")) count++;
    return count;
  }
  /** Shows in the trace that a statement was reached, though it does no work. */
  static boolean never() {
    probe.Probe.log("bypassed");
    return false;
  }
  ${VARIABLE_MEMBERS}
  interface Task<X extends Exception> { void run() throws X; }
  static <X extends Exception> void run(Task<X> task) throws X { task.run(); }
}
`;

const resourceProgram = (dice, release, count) => ({
  mode: 'steps',
  home: 'app',
  types: [],
  library: { ...LIBRARY, 'app/Shared.java': SHARED },
  imports: ['static probe.Probe.*', 'java.io.IOException', 'lib.*', 'probe.Resource'],
  bodies: Array.from({ length: count }, () => (dice.oneIn(5) ? variableStatement : statement)(dice, release)),
});

module.exports = { resourceProgram };
