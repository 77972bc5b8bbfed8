/** A grammar of methods with varargs. The caller looks at whether its array was written or kept. */
const { METHODS_PER_FILE } = require('./layout');

const SHARED = `package app;
import java.util.*;
class Shared {
  static Object kept;
  static void keep(Object... values) { kept = values; }
  static void spoil(Object[] values) { values[0] = null; }
  @interface Inner { int value(); }
  @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
  @interface Noted { Inner[] inner(); Thread.State state(); }
  @Noted(inner = {@Inner(1), @Inner(2)}, state = Thread.State.NEW) @SafeVarargs static <T> int count(T... values) { return values.length; }
  @SafeVarargs static <T> void first(Object single, T... values) { kept = single; }
  @SuppressWarnings("unchecked") static List<String>[] lists() { return new List[] {Arrays.asList("b"), Arrays.asList("a")}; }
  static void inspect(Object[] given, Object result) {
    if (kept == given || result == given || !Arrays.equals(given, lists())) probe.Probe.log("unsafe");
    kept = null;
  }
}
`;

/** @param others the calls of methods that other statements declare, in this file and in others */
function statement({ pick, oneIn, times }, release, others) {
  const array = () => pick('values', 'values', 'values', '(values)');
  const reading = () =>
    pick(
      () => `for (Object each : ${array()}) log(each);`,
      () => `log(${array()}${pick('.length', '[0]', ' == null')});`,
      () => `log(${pick('count', 'Arrays.toString', 'Arrays.asList')}(${array()}));`,
      'System.arraycopy(values, 0, new Object[2], 0, 1);',
      'first(1, values);',
      () => `${pick(...others)}(values);`,
      () => `${pick(...others)}(values);`,
      'kept = values.clone();',
    );
  const harming = () =>
    pick(
      () => `${pick(`${array()}[0]`, '(values[1])')} = null;`,
      () => `${pick('keep', 'spoil', 'first')}(${array()});`,
      () => `kept = ${pick(array, '(Object) values', 'events.isEmpty() ? values : values')};`,
      'Object[] alias = values;\nalias[0] = null;',
      'if (events != null) return values;',
      'Arrays.fill(values, null);',
      'System.arraycopy(values, 0, values, 1, 1);',
      'new Object() { { kept = values; } };',
      ...(release > 7 ? ['((Runnable) () -> spoil(values)).run();'] : []),
    );
  const [variables, type] = pick(['<T> ', 'T'], ['<T> ', 'T'], ['', 'List<String>'], ['', 'List<?>'], ['', 'Object']);
  const modifiers = pick('static ', 'static ', 'final ', 'private ', '');
  const uses = times(1, 3, () => (oneIn(5) ? harming() : reading())).join('\n');
  return {
    body: `List<String>[] given = lists();\ninspect(given, ${modifiers === 'static ' ? '' : 'new Main$file().'}take$(given));\n`,
    members: `${modifiers}${variables}Object take$(final ${type}... values) {\n${uses}\nreturn null;\n}\nstatic <T> Object relay$(T... values) {\n${oneIn(4) ? harming() : reading()}\nreturn null;\n}\n`,
  };
}

/** Only earlier ones, so that no call leads back. */
const relaysBefore = (id) => [
  'count',
  ...Array.from({ length: id }, (_, other) => `Main${Math.floor(other / METHODS_PER_FILE)}.relay${other}`),
];

const varargsProgram = (dice, release, count) => ({
  mode: 'types',
  home: 'app',
  types: [],
  transforms: ['safe-varargs'],
  needsAllStatements: true,
  library: { 'app/Shared.java': SHARED },
  imports: ['static probe.Probe.*', 'java.util.*'],
  bodies: Array.from({ length: count }, (_, id) => statement(dice, release, relaysBefore(id))),
  wrongIn: (text, trace) =>
    /@SafeVarargs[^{]* take/.test(text) && trace.includes('log unsafe') ? 'an unsafe method is called safe' : undefined,
});

module.exports = { varargsProgram };
