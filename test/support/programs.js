/** Generates Java programs: a hierarchy of exceptions, overloads that take them, and try statements that catch them. */
const fc = require('fast-check');

const CLASSES = 10;
const SINKS = 6;
const ROOTS = ['Exception', 'RuntimeException', 'java.io.IOException', 'Error'];
const JDK_PARENTS = {
  Throwable: undefined,
  Exception: 'Throwable',
  Error: 'Throwable',
  RuntimeException: 'Exception',
  'java.io.IOException': 'Exception',
};

const index = fc.nat(999);
const pick = (items, i) => items[i % items.length];
const rarely = fc.nat(3).map((n) => n === 0);

const exceptionClass = fc.record({
  parent: index,
  interfaces: fc.subarray(['Coded', 'Tagged'], { maxLength: 2 }),
  hidesField: rarely,
  hidesMethod: rarely,
  narrowsCause: rarely,
  isHidden: rarely,
});
const overload = fc.record({
  type: index,
  shape: fc.constantFrom('plain', 'plain', 'plain', 'varargs', 'generic', 'int', 'long', 'boxed'),
  isInherited: rarely,
});
const handler = fc.record({ template: index, sink: index, other: index });
const clause = fc.record({
  types: fc.array(index, { minLength: 1, maxLength: 2 }),
  isUnion: rarely,
  handler: fc.nat(4),
  style: fc.nat(7),
  rank: index,
});
const statement = fc.record({
  handlers: fc.array(handler, { minLength: 1, maxLength: 3 }),
  clauses: fc.array(clause, { minLength: 2, maxLength: 6 }),
});

/** Each gives the statements of a handler whose parameter is `e`. Some do not compile for some types. */
const TEMPLATES = [
  () => 'return 1;',
  () => 'return 2;',
  () => 'throw e;',
  () => 'throw (e);',
  () => 'log(e); throw new IllegalStateException(e);',
  (sink) => `return SINKS.${sink}(e);`,
  (sink) => `return SINKS.${sink}(e);`,
  (sink) => `return SINKS.${sink}(e, 1);`,
  (sink) => `return SINKS.self().${sink}(e, e);`,
  (sink) => `return SINKS.${sink}(e.getCause());`,
  (sink) => `return SINKS.${sink}(events.isEmpty() ? null : e);`,
  (sink) => `return SINKS.${sink}(Sinks.same(e));`,
  (sink) => `var v = e; return SINKS.${sink}(v);`,
  (sink) => `java.util.function.Supplier<Object> v = () -> SINKS.${sink}(e); return v.get();`,
  (sink, type) => `return SINKS.${sink}(events.isEmpty() ? new ${type}() : e);`,
  () => 'return new Wrapper(e).chosen;',
  () => 'return e.code();',
  () => 'return e.field;',
  () => 'return e.kind();',
  () => 'return e.getMessage() + e.getClass().getName();',
  () => 'throw e.getCause();',
  (_, type) => `${type} v = e; return v;`,
  (_, type) => `${type} v = e.getCause(); return v;`,
  (_, type) => `return e instanceof ${type};`,
  () => 'if (events.isEmpty()) e = null; return e;',
  () => 'try { throw e; } catch (RuntimeException v) { return 3; } catch (Error v) { return 3; }',
  (sink, type) => `if (e instanceof ${type}) return SINKS.${sink}(e); throw e;`,
  (sink, type) => `if (e instanceof ${type} || e instanceof Error) { log(e); } else { return SINKS.${sink}(e); }`,
  (_, type) => `if (e instanceof ${type}) throw (${type}) e;`,
];

function hierarchy(classes) {
  const parents = { ...JDK_PARENTS };
  const files = {
    'lib/Coded.java': 'package lib;\npublic interface Coded { String code(); }\n',
    'lib/Tagged.java': 'package lib;\npublic interface Tagged {}\n',
  };
  const visible = [];
  for (const [i, { parent, interfaces, hidesField, hidesMethod, narrowsCause, isHidden }] of classes.entries()) {
    const name = `E${i}`;
    const earlier = classes.slice(0, i).map((_, j) => `E${j}`);
    parents[name] = pick([...ROOTS, ...earlier, ...earlier], parent);
    const members = [
      interfaces.includes('Coded') && `public String code() { return "${name}"; }`,
      hidesField && `public String field = "${name}";`,
      hidesMethod && `public static String kind() { return "${name}"; }`,
      narrowsCause && `public ${name} getCause() { return null; }`,
    ];
    const isPublic = !isHidden || narrowsCause;
    if (isPublic) visible.push(name);
    const implemented = interfaces.length > 0 ? ` implements ${interfaces.join(', ')}` : '';
    files[`lib/${name}.java`] =
      `package lib;\n${isPublic ? 'public ' : ''}class ${name} extends ${parents[name]}${implemented} {\n${members.filter(Boolean).join('\n')}\n}\n`;
  }
  return { files, parents, visible: [...visible, ...Object.keys(JDK_PARENTS)] };
}

function sinks(groups, wrappers, types) {
  const declarations = (name, overloads) => {
    const unique = new Map();
    for (const { type: i, shape, isInherited } of [
      { type: types.indexOf('Throwable'), shape: overloads[0].shape },
      ...overloads,
    ]) {
      const type = pick([...types, 'Coded', 'Tagged', 'Object'], i);
      const second = { int: ', int n', long: ', long n', boxed: ', Integer n' }[shape] ?? '';
      const parameters = shape === 'varargs' ? `${type}... e` : `${shape === 'generic' ? 'T' : type} e${second}`;
      const generic = shape === 'generic' ? `<T extends ${type}> ` : '';
      const text = name
        ? `public ${generic}String ${name}(${parameters}) { return "${type} ${shape}"; }`
        : `public ${generic}Wrapper(${parameters}) { chosen = "${type} ${shape}"; }`;
      unique.set(`${type} ${shape === 'generic' ? 'plain' : shape}`, { text, isInherited });
    }
    return [...unique.values()];
  };
  const methods = groups.flatMap((overloads, i) => declarations(`take${i}`, overloads));
  const body = (list) => list.map(({ text }) => `${text}\n`).join('');
  const extra = 'public Sinks self() { return this; }\npublic static <T> T same(T value) { return value; }\n';
  return {
    'lib/Base.java': `package lib;\npublic class Base {\n${body(methods.filter(({ isInherited }) => isInherited))}}\n`,
    'lib/Sinks.java': `package lib;\npublic class Sinks extends Base {\n${extra}${body(methods.filter(({ isInherited }) => !isInherited))}}\n`,
    'lib/Wrapper.java': `package lib;\npublic class Wrapper {\npublic final String chosen;\n${body(declarations('', wrappers))}}\n`,
  };
}

function tryStatement({ handlers, clauses }, number, { parents, visible }) {
  const isBelow = (sub, sup) => parents[sub] !== undefined && (parents[sub] === sup || isBelow(parents[sub], sup));
  const used = new Set();
  const waiting = clauses
    .toSorted((a, b) => a.rank - b.rank)
    .flatMap((each) => {
      const types = each.types
        .slice(0, each.isUnion ? 2 : 1)
        .map((i) => pick(visible, i))
        .filter((type) => !used.has(type) && used.add(type));
      const isLegal = types.length < 2 || !(isBelow(types[0], types[1]) || isBelow(types[1], types[0]));
      return types.length > 0 ? [{ ...each, types: isLegal ? types : types.slice(0, 1) }] : [];
    });
  let text = `    static Object run${number}() throws Throwable {\n        try {\n            work();\n`;
  while (waiting.length > 0) {
    const isReady = (each) =>
      !waiting.some((other) => other.types.some((sub) => each.types.some((sup) => isBelow(sub, sup))));
    const [{ types, handler: choice, style }] = waiting.splice(Math.max(0, waiting.findIndex(isReady)), 1);
    const { template, sink, other } = pick(handlers, choice);
    const name = style & 1 ? 'e' : 'failure';
    const body = pick(TEMPLATES, template)(`take${sink % SINKS}`, pick(visible, other))
      .replace(/\be\b/g, name)
      .replace(/\bv\b/g, style & 2 ? 'v' : 'w');
    const comment = style > 5 ? `            // about ${types[0]} in ${number}\n` : '';
    text += `        } catch (${types.join(' | ')} ${name}) {\n${comment}            ${body}\n`;
  }
  return `${text}        }\n        return null;\n    }\n`;
}

/** Programs of `library` files, the names of their exception `types`, and `methods` of one try statement each. */
function programs(seed, count, statementsEach) {
  const overloads = fc.array(overload, { minLength: 1, maxLength: 3 });
  const exactly = (arbitrary, length) => fc.array(arbitrary, { minLength: length, maxLength: length });
  const program = fc.record({
    classes: exactly(exceptionClass, CLASSES),
    groups: exactly(overloads, SINKS),
    wrappers: overloads,
    statements: exactly(statement, statementsEach),
  });
  return fc
    .sample(program, { seed, numRuns: count, unbiased: true })
    .map(({ classes, groups, wrappers, statements }) => {
      const types = hierarchy(classes);
      return {
        library: { ...types.files, ...sinks(groups, wrappers, types.visible) },
        types: classes.map((_, i) => `lib.E${i}`),
        methods: statements.map((each, i) => tryStatement(each, i, types)),
      };
    });
}

const MAIN_HEAD =
  'package app;\n\nimport static probe.Probe.*;\n\nimport lib.*;\n\nclass Main {\n    static final Sinks SINKS = new Sinks();\n';

const mainOf = (methods) => `${MAIN_HEAD}${methods.join('')}}\n`;

/** The methods that none of javac's errors is in. */
function withoutErrors(methods, errors) {
  const lines = errors.map((error) => Number(/^Main\.java:(\d+)/.exec(error)?.[1]));
  let next = MAIN_HEAD.split('\n').length;
  return methods.filter((method) => {
    const first = next;
    next += method.split('\n').length - 1;
    return !lines.some((line) => line >= first && line < next);
  });
}

module.exports = { mainOf, programs, withoutErrors };
