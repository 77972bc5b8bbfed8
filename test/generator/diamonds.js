/**
 * A grammar of `new` with type arguments, in each kind of place. Overloads log which of them was chosen, and varargs the
 * class of their array, so a diamond that infers another type shows in the trace if it compiles at all.
 */

/** Each type argument, with values that it takes. */
const VALUES = {
  String: ['"text"', 'same("text")'],
  Integer: ['1', 'Integer.valueOf(2)'],
  Number: ['1', '2.5', '(Number) 3'],
  Object: ['"text"', '1', '(Object) "text"', 'raw'],
  'List<String>': ['list0', 'raw', 'new ArrayList<String>()', 'Arrays.asList("text")'],
  'List<?>': ['list0', 'narrower0', 'raw', '(List<?>) list1'],
  'String[]': ['new String[0]'],
};
const TYPES = Object.keys(VALUES);

const fieldsFor = (type, n) => `
  static List<${type}> list${n} = new ArrayList<>();
  static List<? extends ${type}> narrower${n} = new ArrayList<>();
  static SortedSet<${type}> sorted${n} = new TreeSet<>();
  static Comparator<${type}> order${n};
  static Comparator<? super ${type}> wider${n};
  static Box<${type}> box${n};
  static void take${n}(Collection<${type}> values) { log("collection"); }
  static void take${n}(Box<${type}> box) { log("box"); }`;

const SHARED = `package app;
import static probe.Probe.log;
import java.util.*;
class Shared {
  static List raw = new ArrayList();
  ${TYPES.map(fieldsFor).join('')}
  static <T> T same(T value) { return value; }
  static <T> List<T> checked(List<T> values, List<String> names) { return values; }
  static <T> void both(Collection<T> values, T value) { log("both"); }
  static <T> void all(T... values) { log(values.getClass().getName()); }
  static void any(Object value) { log("any"); }
  static void rival(Object value) { log("object"); }
  static void rival(List<Object> values) { log("objects"); }
  static void rival(Collection<String> values) { log("strings"); }
  static void rival(Box<Number> box) { log("numbers"); }
  static void which(Object value) { log("object"); }
  static void which(String value) { log("string"); }
  static void which(Number value) { log("number"); }
  static void which(List<?> value) { log("list"); }
  interface Source<T> { T get(); }
  static class Box<T> implements Source<T> {
    Box() { log("empty"); }
    Box(T value) { log("value"); }
    public T get() { return null; }
  }
  static class Picky<T> extends Box<T> {
    Picky(T value) { log("value"); }
    Picky(String text) { log("text"); }
    Picky(int size) { log("size"); }
    Picky(List<T> values) { log("list"); }
    Picky(Collection<? extends T> values) { log("collection"); }
  }
  static class Many<T> extends Box<T> {
    Many(T... values) { log(values == null ? "null" : values.getClass().getName()); }
  }
  static class Named<T> extends Box<T> {
    Named(List<String> names) {}
    Named(Comparator<? super T> order, T value) {}
  }
  static class Bounded<T extends Number> extends Box<T> {
    Bounded() {}
    Bounded(T value) {}
  }
  static class Lists<T> extends Box<List<T>> {
    Lists() {}
    Lists(List<T> value) {}
  }
  static class Outer<O> {
    class Inner<T> extends Box<T> {
      Inner() {}
      Inner(T value) {}
    }
  }
}
`;

function statement({ pick, oneIn, times }, release) {
  const usually = (type) => (oneIn(5) ? pick(...TYPES) : type);
  const field = (name, type) => `${name}${TYPES.indexOf(usually(type))}`;
  const value = (type) => (oneIn(8) ? 'null' : pick(...VALUES[type]));
  const values = (type) =>
    pick(
      () => field(pick('list', 'list', 'narrower', 'sorted'), type),
      () => field(pick('list', 'sorted'), type),
      () => `${pick('Arrays.asList', 'Collections.singletonList')}(${value(type)})`,
      () => pick('raw', 'Collections.unmodifiableList(raw)', `checked(${field('list', type)}, raw)`),
      () => `Collections.${pick('', `<${type}>`)}emptyList()`,
      () => `events.isEmpty() ? ${field('list', type)} : ${pick('raw', field('list', type))}`,
      () => collection(usually(type)),
    );
  const order = (type) => field(pick('order', 'wider'), type);
  const collection = (type) =>
    pick(
      () => `new ArrayList<${type}>(${pick('', '', '4', () => values(type))})`,
      () => `new ArrayList<${type}>(${values(type)})`,
      () => `new TreeSet<${type}>(${pick('', order(type), field('sorted', type), field('list', type))})`,
    );
  const body = (type) =>
    pick('', '', '', '', ` { public ${type} get() { return null; } }`, ' { void extra() {} }', ' { { log(1); } }');
  const box = (type) =>
    pick(
      () => `new Box<${type}>(${pick('', value(type))})`,
      () => `new Picky<${type}>(${pick(value(type), values(type), '7')})`,
      () => `new Many<${type}>(${times(0, 2, () => value(type)).join(', ')})`,
      () => `new Named<${type}>(${pick('list0', 'raw', `${order(type)}, ${value(type)}`)})`,
      () => `new Outer<String>().new Inner<${type}>(${pick('', value(type))})`,
      () =>
        /^(?:Number|Integer)$/.test(type)
          ? `new Bounded<${type}>(${pick('', value(type))})`
          : type === 'List<String>'
            ? `new Lists<String>(${pick('', value(type))})`
            : `new Box<${type}>()`,
    ) + body(type);

  const type = pick(...TYPES);
  const isBox = oneIn(2);
  const made = () => (isBox ? box(type) : collection(type));
  const wanted = () =>
    pick(
      ...[type, type, type, `? extends ${type}`, `? super ${type}`, '?'].map(
        (argument) => `${isBox ? pick('Box', 'Source') : 'Collection'}<${argument}>`,
      ),
      isBox ? 'Box' : 'Object',
    );
  const places = [
    () => `${wanted()} made = ${made()};`,
    () => `${wanted()} made;\nmade = ${pick(made, () => `(${made()})`)};`,
    () => ({ body: 'make$();', members: `static ${wanted()} make$() { return ${made()}; }\n` }),
    () => ({ body: 'any(new Holder$().made);', members: `static class Holder$ { ${wanted()} made = ${made()}; }\n` }),
    () => `${wanted()} made = events.isEmpty() ? ${made()} : ${pick('null', made)};`,
    () => `${pick('any', 'rival', 'rival', 'all', `take${TYPES.indexOf(type)}`)}(${made()});`,
    () => `rival(${pick('same', 'Collections.unmodifiableCollection')}(${collection(type)}));`,
    () => `${pick('both', 'all')}(${collection(type)}, ${pick(value(type), values(type))});`,
    () => `Collection<${usually(type)}> made = Collections.unmodifiableCollection(${collection(type)});`,
    () => `which(${pick(`(${box(type)})`, `same(${box(type)})`, `((Box<${type}>) ${box(type)})`)}.get());`,
    () => `for (${type} each : ${collection(type)}) which(each);`,
    ...(release > 7 ? [() => `Source<${wanted()}> source = () -> ${made()};\nsource.get();`] : []),
    ...(release > 13
      ? [
          () => `var made = ${box(type)};\nwhich(made.get());`,
          () => `${wanted()} made = switch (events.size()) { case 0 -> ${made()}; default -> { yield ${made()}; } };`,
        ]
      : []),
  ];
  const chosen = pick(...places);
  return typeof chosen === 'string' ? `${chosen}\n` : chosen;
}

const diamondProgram = (dice, release, count) => ({
  mode: 'types',
  home: 'app',
  types: [],
  transforms: ['diamond'],
  needsAllStatements: true,
  library: { 'app/Shared.java': SHARED },
  imports: ['static probe.Probe.*', 'java.util.*'],
  bodies: Array.from({ length: count }, () => statement(dice, release)),
});

module.exports = { diamondProgram };
