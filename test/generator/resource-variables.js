/** A grammar of the ways to declare a closed variable, and of the code that shares its name or its values. */

const closing = ({ pick }) => `try {
${pick('a.use();', 'if (a != null) a.use();', 'log(kind(a));')}
Steps.commit();${pick('', '', '\na.close();', '\nif (a != null) a.close();\nreturn 1;')}
} finally {
${pick('a.close();', 'if (a != null) a.close();', 'Streams.close(a);', 'Closer.next().closeNow(a);', 'Closer.POOL.closeNow(a);')}
}
`;

/** The value that is closed is not the first that the variable has. */
function overwritten(dice, release) {
  const { pick } = dice;
  const declaration = pick(
    'Resource a = open("first");',
    'Resource a = null;',
    'Resource a;',
    'final Resource a;',
    ...(release >= 10 ? ['var a = (Resource) null;', 'var a = open("first");'] : []),
  );
  const opening = pick('a = open("a");', 'if (steps() % 2 == 0) a = open("a"); else a = open("other");');
  return `${declaration}\n${opening}\n${closing(dice)}`;
}

/** `var` has a wider type than the later value, which shows in the overload that is chosen. */
const widened = ({ pick }) => `var a = (java.io.Closeable) ${pick('null', 'open("first")')};
a = open("a");
try {
log(kind(a));
} finally {
a.close();
}
`;

/** Another branch gives the variable values of its own, and may need it to be final. */
function shared(dice, release) {
  const { pick } = dice;
  const modifier = pick('', 'final ');
  const captures = [
    ...(modifier || release > 7 ? ['new Object() { int size = a.use(); };'] : []),
    ...(release > 7 ? ['run(() -> a.use());'] : []),
    ...(release >= 9 ? ['try (a) { Steps.proceed(); }'] : []),
  ];
  return `${modifier}Resource a;
if (${pick('events.size() < 99', 'never()')}) {
a = open("a");
${closing(dice)}} else {
${pick('a = open("other");', 'if (steps() % 2 == 0) a = open("other"); else a = open("third");')}
${pick('a.use();', ...captures)}
}
`;
}

/** A round may find the value of the round before. */
function repeated(dice) {
  const { pick } = dice;
  const opening = pick(
    'if (round % 2 == 0) a = open("a");',
    'if (round == 0) {\na = open("a");\n} else {\na = open("other");\n}',
    'if (round == 0) a = open("a");\nif (round == 0) continue;',
    'a = open("a");',
  );
  return `Resource a = null;\nfor (int round = 0; round < 2; round++) {\n${opening}\n${closing(dice)}}\n`;
}

/** A variable that is declared after the opening has a name that the opening uses. */
function clashing(dice, release) {
  const { pick } = dice;
  const value = pick(
    'open(label)',
    'open(new Object() { public String toString() { return label; } }.toString())',
    ...(release > 7 ? ['open(named(label -> "a"))'] : []),
    ...(release >= 16 ? ['open((Object) "a" instanceof String label ? label : "other")'] : []),
  );
  const later = pick('String label = "later";', 'String label = null;', 'int other = 1;');
  return `Resource a = ${value};\n${later}\n${closing(dice)}${pick('', 'log(label);\n')}`;
}

const bound = (dice) =>
  `if ((Object) open("first") instanceof Resource a) {\n${dice.pick('', 'a = a.child("a");\n')}${closing(dice)}}\n`;

function variableStatement(dice, release) {
  const kinds = [overwritten, shared, repeated, clashing, ...(release >= 16 ? [widened, bound] : [])];
  return kinds[dice.below(kinds.length)](dice, release);
}

/** What those statements need of the class `Shared`. */
const VARIABLE_MEMBERS = `static String label = "a";
  static String kind(probe.Resource r) { return "resource"; }
  static String kind(java.io.Closeable r) { return "closeable"; }
  interface Naming { String of(int n); }
  static String named(Naming naming) { return naming.of(0); }`;

module.exports = { VARIABLE_MEMBERS, variableStatement };
