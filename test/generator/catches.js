/** A grammar of try statements whose handlers use their parameter, `e`. Much of it does not compile for some types. */
const { library, SINKS } = require('./library');

function handlerGrammar({ pick, oneIn, below }, { visible }, release) {
  const type = () => pick(...visible, 'Exception', 'Throwable');
  const anyType = () => pick(type, type, 'Object', 'Number', 'String', 'Coded');
  const sink = () => `take${below(SINKS)}`;
  const other = () => pick('null', '1', '0.0', '"s"', () => `new ${type()}()`, 'e');
  const modern = (...items) => (release > 7 ? items : []);

  const exception = (depth = 2) => {
    if (depth === 0 || oneIn(2)) return 'e';
    const inner = exception(depth - 1);
    return pick(
      `(${inner})`,
      `${inner}.getCause()`,
      `Sinks.same(${inner})`,
      () => `Sinks.<${type()}>same(${inner})`,
      () => `Sinks.either(${inner}, ${other()})`,
      () => `(events.isEmpty() ? ${other()} : ${inner})`,
      `new Box<>(${inner}).${pick('get()', 'value')}`,
      `Collections.singletonList(${inner}).get(0)`,
      () => `((${type()}) ${inner})`,
      ...modern(`(switch (events.size()) { case 0 -> null; default -> ${inner}; })`),
    );
  };
  const covariant = () => `${exception(1)}.${pick('payload()', 'payload()', 'items().get(0)')}`;
  const generic = () =>
    pick(
      `Collections.singletonList(${exception(1)})`,
      'Arrays.asList(e)',
      'Sinks.arrayOf(e)',
      `Sinks.tagged(${pick('Sinks.RAW', 'null')}, e)`,
      'new Box<>(e)',
      'e.items()',
      'e.getClass()',
    );
  const operand = () => pick(exception, exception, covariant);
  const value = () =>
    pick(
      operand,
      generic,
      () => `SINKS.${sink()}(${pick(operand, operand, generic)})`,
      () => `SINKS.${sink()}(${operand()})`,
      () => `SINKS.${sink()}(${operand()}, ${pick('1', 'e')})`,
      () => `${pick('SINKS.self()', 'Sinks.bean(Sinks.class)')}.${sink()}(e)`,
      () => `SINKS.<${type()}>${sink()}(e)`,
      () => `Sinks.${pick('all', 'only')}(${generic()})`,
      () => `new Wrapper(${operand()}).chosen`,
      () => `LOG.say(${operand()})`,
      () => `${exception(1)}.${pick('code()', 'field', 'kind()', 'clone()', 'getMessage()', 'getClass().getName()')}`,
      () => `${operand()} ${pick('+', '+', '==', '!=')} ${other()}`,
      () => `"" + (events.isEmpty() ? ${other()} : ${covariant()})`,
      () => `${operand()} instanceof ${anyType()}`,
      () => `(${pick(anyType, 'int', 'List<Exception>')}) ${pick(operand, generic)}`,
    );
  const stored = () =>
    pick(anyType, 'int', 'List<Exception>', 'List<?>', 'Exception[]', 'Box<Throwable>', () => `List<${type()}>`);
  const simple = () =>
    pick(
      'return 1;',
      'throw e;',
      () => `throw ${exception()};`,
      'log(e); throw new IllegalStateException(e);',
      ...Array(5).fill(() => `return ${value()};`),
      () => `${stored()} v = ${pick(operand, generic)}; return v;`,
      () => `return new Object() { Object go() { return ${value()}; } }.go();`,
      'return new ArrayList<Object>() { Object go() { addFirst(e); return size(); } }.go();',
      'HANDLE.invokeExact(e); return 1;',
      'if (events.isEmpty()) e = null; return e;',
      'TWICE(); return 1;',
      'BRACED(class Local { public String toString() { return "local"; } }) return new Local().toString();',
      ...modern(
        () => `var v = ${pick(operand, generic)}; return SINKS.${sink()}(v);`,
        () => `Supplier<${anyType()}> v = () -> ${pick(value, operand)}; return v.get();`,
        () => `return ${pick('lazily', 'supplied')}(() -> ${pick(operand, () => `{ return ${operand()}; }`)});`,
        () => `List.of(SINKS).forEach(v -> log(v.${sink()}(e))); return 1;`,
        () => `var v = new ArrayList<>(List.<${type()}>of()); v.add(e); return v;`,
        'Runnable v = () -> { throw e; }; v.run(); return 1;',
        () => `Supplier<Object> v = e::${pick('getMessage', 'payload', 'code')}; return v.get();`,
      ),
    );
  const test = () => pick(`e instanceof ${type()}`, `e instanceof ${type()} || e instanceof Error`);
  return () =>
    pick(
      ...Array(6).fill(simple),
      () =>
        `try { ${pick('throw e;', 'undo();')} } catch (RuntimeException v) { return 3; } catch (${pick('Error', type)} v) { return 3; }`,
      () => `if (${test()}) { ${simple()} } ${pick('throw e;', 'return 4;', '')}`,
      () => `if (${test()}) { ${simple()} } else { ${simple()} }`,
      () => ((thrown) => `if (e instanceof ${thrown}) throw (${thrown}) e;`)(type()),
    );
}

function tryStatement(dice, hierarchy, nextHandler, number, depth) {
  const { pick, oneIn, times } = dice;
  const { parents, visible, own } = hierarchy;
  const isBelow = (sub, sup) => parents[sub] !== undefined && (parents[sub] === sup || isBelow(parents[sub], sup));
  const handlers = times(1, 2, nextHandler);
  const pool = oneIn(2) && own.length > 1 ? own : visible;
  const unused = new Set(visible);
  const waiting = times(2, 4, () =>
    times(1, oneIn(4) ? 2 : 1, () => pick(...pool)).filter((type) => unused.delete(type)),
  )
    .filter((types) => types.length > 0)
    .map(([first, second]) =>
      second && !isBelow(first, second) && !isBelow(second, first) ? [first, second] : [first],
    );
  const inner = () => tryStatement(dice, hierarchy, nextHandler, `${number}0`, depth - 1);
  const body =
    depth > 0 && oneIn(8)
      ? pick(
          inner,
          () =>
            `new Object() { { try { io(); } catch (Exception e) { if (e instanceof java.io.IOException) log(1); else throw e; } } };\n`,
        )
      : pick('work();\n', 'work();\n', 'work();\n', 'io();\n');
  let text = `try {\n${body}`;
  while (waiting.length > 0) {
    const isReady = (types) => !waiting.flat().some((sub) => types.some((sup) => isBelow(sub, sup)));
    const [types] = waiting.splice(Math.max(0, waiting.findIndex(isReady)), 1);
    const name = pick('e', 'failure');
    const code = pick(...handlers)
      .replace('TWICE', () => pick('twice', 'Shared.twice'))
      .replace(/BRACED\((.*?\} \})\)/, (_, declaration) => pick(declaration, `{ ${declaration} }`))
      .replace(/\be\b/g, name)
      .replace(/\bv\b/g, pick('v', 'w'));
    const comment = oneIn(4) ? `// about ${types[0]} in ${number}\n` : '';
    text += `} catch (${/go\(\)/.test(code) || oneIn(8) ? 'final ' : ''}${types.join(' | ')} ${name}) {\n${comment}${code}\n`;
  }
  return `${text}}\n`;
}

const shared = (home, release) => `package ${home};
import java.lang.invoke.*;
import lib.*;
class Shared {
  static final Sinks SINKS = new Sinks();
  static final MethodHandle HANDLE = MethodHandles.dropArguments(MethodHandles.constant(int.class, 1), 0, Exception.class)
      .asType(MethodType.methodType(void.class, Exception.class));
  static class Local { public String toString() { return "member"; } }
  static void twice(int... unused) {}
  static void addFirst(Object e) { probe.Probe.log("any"); }
  static void addFirst(RuntimeException e) { probe.Probe.log("unchecked"); }
  ${
    release > 7
      ? `interface Cause { Exception get(); }
  static Object lazily(Cause cause) { return "cause"; }
  static Object lazily(java.util.function.Supplier<Object> any) { return "any"; }
  static Object supplied(java.util.function.Supplier<Throwable> cause) { return cause.get(); }`
      : ''
  }
}
`;

/** The statements stand in the library's own package or in another, which decides what they may access. */
function catchProgram(dice, release, count) {
  const { files, types, ...hierarchy } = library(dice);
  const home = dice.pick('app', 'app', 'lib');
  const imports = [
    'static probe.Probe.*',
    'static lib.Hidden.*',
    'static lib.Shown.*',
    'java.util.*',
    'lib.*',
    ...(release > 7 ? ['java.util.function.*'] : []),
  ];
  const nextHandler = handlerGrammar(dice, hierarchy, release);
  return {
    mode: 'types',
    home,
    types,
    library: { ...files, [`${home}/Shared.java`]: shared(home, release) },
    imports,
    bodies: Array.from({ length: count }, (_, i) => tryStatement(dice, hierarchy, nextHandler, i + 1, 1)),
  };
}

module.exports = { catchProgram };
