/** Generates the package `lib`: a hierarchy of exceptions with covariant and hidden members, and overloads that take them. */

const JDK_PARENTS = {
  Throwable: undefined,
  Exception: 'Throwable',
  Error: 'Throwable',
  RuntimeException: 'Exception',
  'java.io.IOException': 'Exception',
};
const CLASSES = 10;
const SINKS = 6;

/** What `payload()` may be narrowed to, and a value of each type. */
const NARROWER = { Object: ['Number', 'Integer', 'String'], Number: ['Integer'], Integer: [], String: [] };
const VALUES = { Object: '"any"', Number: '2.5', Integer: '7', String: '"text"' };

const inLib = (declarations) =>
  Object.fromEntries(
    Object.entries(declarations).map(([name, text]) => [
      `lib/${name}.java`,
      `package lib;\nimport java.util.*;\n${text}\n`,
    ]),
  );

function exceptions({ pick, oneIn }) {
  const parents = { ...JDK_PARENTS };
  const [payloads, declarations, visible] = [{}, {}, []];
  for (let i = 0; i < CLASSES; i++) {
    const name = `E${i}`;
    const earlier = Object.keys(payloads);
    const parent = (parents[name] =
      i > 0 && !oneIn(4)
        ? pick(...earlier.slice(0, 4), ...earlier)
        : pick('Exception', 'RuntimeException', 'java.io.IOException', 'Error'));
    const inherited = payloads[parent];
    const payload = (payloads[name] = inherited
      ? pick(inherited, ...NARROWER[inherited], ...NARROWER[inherited])
      : pick('Object', 'Number'));
    const interfaces = ['Coded', 'Tagged', 'Copyable'].filter(() => oneIn(3));
    const access = () => pick('public ', 'public ', 'protected ', '', 'private ');
    const narrowsCause = oneIn(4);
    const members = [
      `public ${payload} payload() { return ${VALUES[payload]}; }`,
      `public List<? extends ${payload}> items() { return Collections.singletonList(payload()); }`,
      interfaces.includes('Coded') && `public String code() { return "${name}"; }`,
      interfaces.includes('Copyable') && `public Object clone() { return "${name}"; }`,
      (!inherited || oneIn(4)) && `${access()}String field = "${name}";`,
      oneIn(3) && `public static String kind() { return "${name}"; }`,
      narrowsCause && `public ${name} getCause() { return null; }`,
    ];
    const isPublic = narrowsCause || !oneIn(4);
    if (isPublic) visible.push(name);
    const implemented = interfaces.length > 0 ? ` implements ${interfaces.join(', ')}` : '';
    declarations[name] =
      `${isPublic ? 'public ' : ''}class ${name} extends ${parent}${implemented} {\n${members.filter(Boolean).join('\n')}\n}`;
  }
  return { declarations, parents, own: visible, visible: [...visible, ...Object.keys(JDK_PARENTS)] };
}

/** Each says which overload was reached, and an array its own type. */
function overloads({ pick, times }, name, types) {
  const shapes = ['plain', 'plain', 'plain', 'varargs', 'generic', 'generic varargs', 'int', 'long', 'boxed'];
  const others = times(1, 3, () => pick(...types, 'Coded', 'Tagged', 'Object', 'Number', 'Integer', 'String'));
  const unique = new Map();
  for (const type of [pick('Throwable', 'Object'), ...others]) {
    const shape = pick(...shapes);
    const isGeneric = shape.includes('generic');
    const isArray = shape.includes('varargs');
    const second = { int: ', int n', long: ', long n', boxed: ', Integer n' }[shape] ?? '';
    const head = `${pick('public ', 'public ', 'public ', 'public ', 'protected ', '')}${isGeneric ? `<T extends ${type}> ` : ''}`;
    const parameters = `(${isGeneric ? 'T' : type}${isArray ? '...' : ''} e${second})`;
    const result = `"${type} ${shape}"${isArray ? ' + e.getClass()' : ''}`;
    unique.set(
      `${type} ${isArray} ${second}`,
      name
        ? `${head}String ${name}${parameters} { return ${result}; }`
        : `${head}Wrapper${parameters} { chosen = ${result}; }`,
    );
  }
  return [...unique.values()];
}

function library(dice) {
  const { declarations, ...hierarchy } = exceptions(dice);
  const methods = Array.from({ length: SINKS }, (_, i) => overloads(dice, `take${i}`, hierarchy.visible)).flat();
  const inherited = methods.filter(() => dice.oneIn(4));
  const logger = (name, access, type) =>
    `public class ${name} { ${access} static final ${name} LOG = new ${name}();
    public String say(Object e) { return "any"; } public String say(${type} e) { return "${type}"; } }`;
  const files = inLib({
    ...declarations,
    Coded: 'public interface Coded { String code(); }',
    Tagged: 'public interface Tagged {}',
    Copyable: 'public interface Copyable { Object clone(); }',
    Box: 'public class Box<T> { public T value; public Box(T value) { this.value = value; } public T get() { return value; } }',
    Base: `public class Base {\n${inherited.join('\n')}\n}`,
    Sinks: `public class Sinks extends Base {
      public Sinks self() { return this; }
      public static <T> T same(T value) { return value; }
      public static <T> T either(T first, T second) { return first; }
      public static <T> T[] arrayOf(T... values) { return values; }
      public static final List RAW = new ArrayList();
      public static <T> List<T> tagged(List<String> tags, T... values) { probe.Probe.log(values.getClass().getName()); return null; }
      public static <T> T bean(Class<T> type) { return type.cast(new Sinks()); }
      public static String all(List<Exception> values) { return "exceptions"; }
      public static String all(Iterable<?> values) { return "anything"; }
      public static String only(List<Throwable> values) { return "throwables"; }
      ${methods.filter((method) => !inherited.includes(method)).join('\n')}\n}`,
    Wrapper: `public class Wrapper {\npublic final String chosen;\n${overloads(dice, '', hierarchy.visible).join('\n')}\n}`,
    Hidden: logger('Hidden', 'private', 'String'),
    Shown: logger('Shown', 'public', dice.pick(...hierarchy.visible)),
  });
  return { files, types: Object.keys(declarations).map((name) => `lib.${name}`), ...hierarchy };
}

module.exports = { inLib, library, SINKS };
