/** Generates programs, rewrites them, and has javac and the JVM compare them before and after. */
const { readTree, scratch } = require('../support/files');
const { drive, SUPPORT } = require('../support/java');
const { catchProgram } = require('./catches');
const { diamondProgram } = require('./diamonds');
const { charsetProgram } = require('./charsets');
const { diceFor } = require('./dice');
const { resourceFault } = require('./differences');
const { METHODS_PER_FILE } = require('./layout');
const { needlessProgram } = require('./needless');
const { resourceProgram } = require('./resources');
const { rethrowProgram } = require('./rethrows');
const { switchProgram } = require('./switches');
const { varargsProgram } = require('./varargs');

/** How much of the library catchfold is shown, in what form, and with which options. */
const VIEWS = {
  sources: ({ library }) => ({ files: library }),
  'class files': ({ classes }) => ({ files: {}, classpath: [classes] }),
  'some sources only': ({ library }) => ({
    files: Object.fromEntries(
      Object.entries(library).filter(([name], i) => i % 4 !== 3 || name.endsWith('Shared.java')),
    ),
  }),
  'all transforms': ({ library }) => ({ files: library, transforms: ['all'] }),
  unsafe: ({ library }) => ({ files: library, transforms: ['all'], unsafe: true }),
  'unsafe alone': ({ library }) => ({ files: library, unsafe: true }),
};

const METHOD = /^static Object run(\d+)\(\)[^]*?^\/\/ end\n/gm;
const fileOf = ({ home }, id) => `${home}/Main${Math.floor(id / METHODS_PER_FILE)}.java`;

/** @param methods from number to text */
function mainFiles(program, methods) {
  const texts = {};
  for (const [id, text] of methods) texts[fileOf(program, id)] = (texts[fileOf(program, id)] ?? '') + text;
  const head = `package ${program.home};\n${program.imports.map((name) => `import ${name};\n`).join('')}`;
  return Object.fromEntries(
    Object.entries(texts).map(([file, text]) => [
      file,
      `${head}class ${/Main\d+/.exec(file)[0]} extends Shared {\n${text}}\n`,
    ]),
  );
}

function methodAt(text, line) {
  const above = text.split('\n').slice(0, line).join('\n');
  return Number([...above.matchAll(/^static Object run(\d+)/gm)].at(-1)?.[1]);
}

/** Runs the methods of each program that javac accepts. Errors of one phase hide those of the next, hence the rounds. */
function compileAndRun(programs) {
  const states = programs.map((program) => ({ program, methods: new Map(program.methods), rejected: new Map() }));
  for (let pending = states; pending.length > 0;) {
    const files = pending.map(({ program, methods }) => mainFiles(program, methods));
    const results = drive(
      pending.map(({ program }, i) => ({ ...program, source: scratch({ ...program.library, ...files[i] }) })),
    );
    pending = pending.filter((state, i) => {
      Object.assign(state, results[i]);
      for (const error of state.errors) {
        const [, name, line] = /^(\w*\.java|):(-?\d+)/.exec(error);
        const text = files[i][`${state.program.home}/${name}`];
        if (!text) throw new Error(`the generated library does not compile: ${error}`);
        const id = methodAt(text, Number(line));
        if (state.methods.delete(id)) state.rejected.set(id, error);
      }
      return state.errors.length > 0;
    });
  }
  return states;
}

/** The grammars in the order in which they take turns, each with the share of a program's statements that it writes. */
const GRAMMARS = [
  ['catches', catchProgram, 1],
  ['resources', resourceProgram, 0.5],
  ['catches', catchProgram, 1],
  ['switches', switchProgram, 0.5],
  ['rethrows', rethrowProgram, 0.4],
  ['varargs', varargsProgram, 0.4],
  ['diamonds', diamondProgram, 1],
  ['charsets', charsetProgram, 0.5],
  ['needless', needlessProgram, 0.4],
];

/** A grammar writes a body, or a body and members. In those `$` is the statement's number, and `$file` that of its file. */
function methodText(statement, id) {
  const { body = statement, members = '' } = statement;
  const text = `static Object run${id}() throws Throwable {\nif (events != null) {\n${body}}\nreturn null;\n}\n${members}// end\n`;
  return members ? text.replaceAll('$file', Math.floor(id / METHODS_PER_FILE)).replaceAll('$', id) : text;
}

/**
 * Programs that compile, with their traces.
 * @param only the name of a grammar
 */
function generate({ seed, count = GRAMMARS.length, release, statementsEach = 150, only }) {
  const grammars = GRAMMARS.filter(([name]) => !only || name === only);
  const programs = Array.from({ length: count }, (_, i) => {
    const [, write, share] = grammars[i % grammars.length];
    const program = write(diceFor(seed + i), release, statementsEach * share);
    return { ...program, release, methods: program.bodies.map((each, id) => [id, methodText(each, id)]) };
  });
  return compileAndRun(programs).map(({ program, methods, traces, classes }) => ({
    ...program,
    methods,
    traces,
    classes,
  }));
}

/** The methods that changed, the reasons that were overruled in each, and what went wrong in rewriting. */
async function rewrite(program, view, rewriteTree, more = {}) {
  const { files, ...options } = VIEWS[view](program);
  const mains = mainFiles(program, program.methods);
  const folder = scratch({ ...files, ...mains });
  const run = () =>
    rewriteTree(
      Object.keys(mains).map((file) => `${folder}/${file}`),
      {
        transforms: program.transforms,
        ...options,
        ...more,
        release: program.release,
        sourcepath: [SUPPORT],
        write: true,
      },
    );
  const { errors, changes } = await run();
  const output = Object.entries(readTree(folder, 'utf8')).flatMap(([file, text]) =>
    file in mains ? [...text.matchAll(METHOD)] : [],
  );
  const methods = new Map(
    output.map(([text, id]) => [Number(id), text]).filter(([id, text]) => text !== program.methods.get(id)),
  );
  const inputOf = ({ file }) => mains[file.slice(folder.length + 1)];
  const reasons = changes.flatMap((change) =>
    change.unproven.map(({ reason }) => [methodAt(inputOf(change), change.line), reason]),
  );
  const notes = changes.map((change) => [methodAt(inputOf(change), change.line), change.notes.join()]);
  const faults = [
    ...errors.map((error) => ({ fault: error.message, before: inputOf(error) })),
    ...(await run()).changes.map((change) => ({ fault: 'a second run finds more', before: inputOf(change) })),
  ];
  return { methods, reasons, notes, faults };
}

/** The JVM's message names the class that made the access, and a merge renumbers anonymous classes. */
const withoutCaller = (trace) => trace?.replace(/(IllegalAccessError: failed to access class \S+) from .*/, '$1');

function differencesIn(program, { traces }, id, reasons) {
  const prefix = `.run${id}[`;
  return Object.keys(program.traces)
    .filter((scenario) => scenario.includes(prefix))
    .flatMap((scenario) => {
      const [was, is] = [program.traces[scenario], traces[scenario]].map(withoutCaller);
      if (was === is) return [];
      // The steps that can be made to fail are those of a run without failures, which must not differ.
      const fault =
        program.mode === 'steps' && is
          ? resourceFault(
              scenario.match(/\w[\w ]*(?=:)/g) ?? [],
              was,
              is,
              reasons,
              program.traces[scenario.replace(/\[.*/, '[]')],
            )
          : 'it behaves differently';
      return fault ? [`${fault}: ${scenario} was ${was}, is ${is}`] : [];
    });
}

/**
 * @param trials pairs of a generated program and the name of a view
 * @param rewriteIn gives what `rewrite` does for such a pair
 */
async function faultsIn(trials, rewriteIn) {
  const rewritten = [];
  for (const [program, view] of trials) rewritten.push(await rewriteIn(program, view));
  // Statements that stay as they were are needed only where others call them, or show the numbers of anonymous classes.
  const results = compileAndRun(
    trials.map(([program], i) => ({
      ...program,
      methods: new Map([...(program.needsAllStatements ? program.methods : []), ...rewritten[i].methods]),
    })),
  );
  const comments = (text) => [...new Set(text.match(/about \S+ in \d+/g))].sort().join();
  const faults = trials.flatMap(([program, view], i) => {
    const own = [...rewritten[i].methods].flatMap(([id, after]) => {
      const before = program.methods.get(id);
      const reasons = rewritten[i].reasons.flatMap(([method, reason]) => (method === id ? reason : []));
      const quoted = rewritten[i].notes.flatMap(([method, note]) => (method === id ? note : []));
      const trace = program.traces[`${fileOf(program, id).replace('/', '.').replace(/java$/, `run${id}[]`)}`];
      const fault =
        results[i].rejected.get(id) ??
        program.wrongIn?.(after, trace) ??
        (comments(before) === comments(after + quoted)
          ? differencesIn(program, results[i], id, reasons)[0]
          : 'a comment is lost');
      return fault ? [{ fault, reasons, before, after }] : [];
    });
    return [...rewritten[i].faults, ...own].map((each) => ({ view, release: program.release, ...each }));
  });
  return { faults, changed: rewritten.reduce((sum, { methods }) => sum + methods.size, 0) };
}

/** `--unsafe` may guess about a catch parameter, so only resource statements and switches are held to account for it. */
function viewsFor({ mode, transforms, views }) {
  if (views) return views;
  if (mode === 'steps') return ['unsafe', 'all transforms', 'unsafe'];
  if (transforms?.includes('string-switch')) return ['sources', 'unsafe alone', 'class files', 'unsafe alone'];
  return transforms ? ['sources', 'class files'] : Object.keys(VIEWS).filter((name) => !name.startsWith('unsafe'));
}

module.exports = { faultsIn, generate, mainFiles, rewrite, viewsFor };
