/** A grammar of statements that close resources in `finally`, with close helpers and handlers that have effects. */
const { inLib } = require('./library');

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
      public void closeLater(Closeable r) { try { ${CLOSE} } catch (IOException e) {} }
    }`,
  Streams: `import java.io.*;
    public class Streams {
      public static void close(Closeable r) throws IOException { ${CLOSE} }
      public static void closeQuietly(Closeable r) { try { ${CLOSE} } catch (IOException e) {} }
      public static void closeOrRepair(Closeable r) { try { ${CLOSE} } catch (IOException e) { Effects.repair(); } }
    }`,
});

function statement({ pick, oneIn, times }, release) {
  const names = times(1, 2, (i) => 'ab'[i]);
  const early = names.slice(0, pick(0, 0, 1, names.length));
  const late = names.slice(early.length);
  const opened = (name) => `${name} = ${name === 'b' && oneIn(2) ? 'a.child' : 'open'}("${name}")`;
  const declarators = [...early.map(opened), ...late.map((name) => `${name} = null`)];
  const declarations = pick(
    declarators.map((each) => `Resource ${each};`).join(pick('\n', '\n', ' ')),
    declarators.map((each) => `Resource ${each};`).join('\n'),
    `Resource ${[...(oneIn(2) ? ['first = null'] : []), ...declarators, ...(oneIn(2) ? ['last = null'] : [])].join(', ')};`,
  );
  const hasAlias = oneIn(6);
  const body = [
    ...late.flatMap((name) => [...(oneIn(5) ? ['log("between");'] : []), `${opened(name)};`]),
    ...(hasAlias ? ['alias = new Alias(a);'] : []),
    'Steps.acquire();',
    `${names.at(-1)}.use();`,
    'Steps.commit();',
    ...(oneIn(3) ? ['return 1;'] : []),
  ];
  const handler = hasAlias
    ? 'if (alias != null) alias.revert();'
    : pick('', '', '', '', 'log("handled");', 'Effects.handle();', 'throw new IllegalStateException();', 'return 2;');
  const closes = names.toReversed().map((name) => {
    const direct = early.includes(name) && oneIn(2) ? `${name}.close();` : `if (${name} != null) ${name}.close();`;
    const guarded = () =>
      `try { ${direct} } catch (IOException x) { ${pick('', '// about closing in 0\n', 'LOGGER.finest("lost");', 'Effects.repair();')} }`;
    const delegated = () =>
      `${pick('Streams.close', 'Streams.closeQuietly', 'Streams.closeOrRepair', 'Closer.POOL.closeLater')}(${name});`;
    return pick(direct, direct, guarded, delegated);
  });
  const steps = [
    ...(oneIn(12) ? closes.toReversed() : closes),
    ...(oneIn(3) ? [pick('log("done");', 'Steps.release();', 'if (!events.isEmpty()) return 3;')] : []),
  ];
  const cleanup = oneIn(2)
    ? steps.join('\n')
    : steps.reduceRight((rest, step) => `try { ${step} } finally {\n${rest}\n}`);
  const text = `${hasAlias ? 'Alias alias = null;\n' : ''}${declarations}\ntry {\n${body.join(pick('\n', '\n', ' '))}\n} ${handler && `catch (IOException e) {\n${handler}\n} `}finally {\n${cleanup}\n}\n`;
  const sorting = 'catch (Exception f) {\nif (f instanceof IOException) log("io"); else log("other");\n}\n';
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
  bodies: Array.from({ length: count }, () => statement(dice, release)),
});

module.exports = { resourceProgram };
