/** A grammar of `if` chains and runs that compare strings. Each is run for every value, null included. */

const SHARED = `package app;
class Shared {
  static final String[] VALUES = {"a", "b", "c", "d", "ab", " a", "", "Aa", "BB", "1", "null", null};
  static final String A = "a", AB = A + "b", ONE = "" + 1, LATE = "d".trim(), NONE = null;
  static int x, y;
  static String field, changing = "c";
  static String next() { probe.Probe.log("next"); return VALUES[probe.Probe.events.size() % 4]; }
  static void yield(int n) { probe.Probe.log("yield " + n); }
  static class Holder {
    String name;
    Holder(String name) { this.name = name; }
    String getName() { return name; }
    public String toString() { return next(); }
  }
}
`;

const LIBRARY = {
  'lib/Names.java':
    'package lib;\npublic interface Names { String C = "c", D = "d", TWIN = "a", MADE = new String("b"); }\n',
  'app/Shared.java': SHARED,
};

const LITERALS = ['"a"', '"b"', '"c"', '"d"', '"ab"', '""', '"Aa"', '"BB"', '"1"', '"null"'];
const OTHERS = ['A', 'AB', 'ONE', 'Names.C', 'Names.D', 'Names.TWIN', 'local', '"\\141"', '("a" + "b")', '"" + \'d\''];
const NOT_CONSTANT = ['LATE', 'NONE', 'changing', 'Names.MADE', 'loose'];

function statement({ pick, oneIn, below, times }, release) {
  let comments = 0;
  const comment = () => `about c${comments++} in 0`;
  const subject = pick(
    ...Array(8).fill('s'),
    'field',
    'holder.name',
    'holder.getName()',
    '("" + holder)',
    '(s + at)',
    's.trim()',
    'next()',
    'object',
    'VALUES[at++ % 4]',
  );
  const isReversed = oneIn(2);
  const unused = [...LITERALS];
  const label = () =>
    oneIn(25)
      ? pick(...NOT_CONSTANT)
      : oneIn(10)
        ? pick(...OTHERS)
        : (unused.splice(below(unused.length), 1)[0] ?? '"z"');
  const test = () => {
    const [left, right] = [oneIn(30) ? 'field' : subject, label().replace(/^"" \+.*/, '($&)')];
    const method = oneIn(30) ? 'equalsIgnoreCase' : 'equals';
    const text = pick(
      ...Array(10).fill(isReversed === oneIn(12) ? `${left}.${method}(${right})` : `${right}.${method}(${left})`),
      pick(`Objects.equals(${left}, ${right})`, `java.util.Objects.equals(${right}, ${left})`, `${left}.isEmpty()`),
    );
    return oneIn(40) ? `!${text}` : oneIn(10) ? `(${text})` : text;
  };
  const condition = () => times(1, oneIn(3) ? 3 : 1, test).join(oneIn(20) ? ' && ' : pick(' || ', '\n|| '));
  const work = () =>
    pick(
      () => `log(${below(99)});`,
      () => `log(${below(99)}); // ${comment()}`,
      () => `${pick('int', 'long')} ${pick('x', 'y')} = ${below(9)};\nlog(${pick('x', 'y', '0')});`,
      () => `at = ${below(9)};`,
      's = null;',
      'log(x);',
      'for (;;) break;',
      'switch (at) { case 0: log("zero"); break; default: }',
      'class Holder {}',
      'log(new Holder("h").name);',
      ...(release > 7 ? ['if (!(object instanceof String x)) continue;'] : ['yield(1);', 'yield(2);']),
    );
  const ending = () =>
    pick(
      ...Array(20).fill(''),
      'continue;',
      'continue outer;',
      'if (at > 3) break;',
      'break outer;',
      'throw new IllegalStateException();',
      'if (at > 3) continue; else throw new IllegalStateException();',
      'while (true) if (at >= 0) continue outer;',
      'while (A == "a") if (at >= 0) continue outer;',
      'try { continue; } finally { log("finally"); }',
      'do { continue; } while (false);',
      'switch (at) { case 0: continue; }',
      'switch (at) { case 0: log(0); default: continue; }',
      'switch (at) { case 0: if (x == 0) break; default: continue; }',
    );
  const leaving = () => pick('continue;', 'continue outer;', 'throw new IllegalStateException();');
  const isRun = oneIn(3);
  const assigns = !isRun && oneIn(4);
  const body = () => {
    const start = assigns ? `result = ${below(9)};` : '';
    if (oneIn(6))
      return `\n${start || pick(isRun ? leaving : 'log("bare");', 'continue;', ';')}${oneIn(4) ? ` // ${comment()}` : ''}\n`;
    const lines = [
      start,
      ...times(0, 2, () => (oneIn(2) ? 'log("in");' : work())),
      isRun && !oneIn(8) ? leaving() : ending(),
    ].filter(Boolean);
    return `{${oneIn(8) ? ` // ${comment()}` : ''}\n${lines.join('\n')}\n}${oneIn(10) ? ` // ${comment()}\n` : ' '}`;
  };
  const branch = () => `if (${condition()}${oneIn(15) ? ` /* ${comment()} */` : ''}) ${body()}`;
  const joint = () => `${oneIn(10) ? `\n// ${comment()}\n` : ''}${isRun && !oneIn(6) ? '\n' : 'else '}`;
  const chain =
    times(oneIn(4) ? 2 : 3, 4, (i) => (i > 0 ? joint() : '') + branch()).join('') +
    (assigns || oneIn(isRun ? 6 : 2) ? `else ${body()}` : '');
  // With a loop of its own, the chain can jump as it does elsewhere.
  const inMethod = `new Object() { boolean run() {\nouter: for (int n = 0; n < 1; n++) {\n${chain}\n}\nreturn true; } }.run()`;
  const guarded = pick(
    chain,
    chain,
    `if (s == null) continue;\n${chain}`,
    `if (s == null) log("none");\n${chain}`,
    `if (s != null) {\n${pick('', '', 's = field;\n')}${chain}\n}`,
    `if (s ${pick('==', '!=')} null ${pick('||', '&&')} at > 9) log("first");\nelse ${chain}`,
    `log(${pick('s.length()', 'at > 9 && s.isEmpty()', 's.valueOf(1)')});\n${chain}`,
    `if (s == null) continue;\nfor (int round = 0; round < 2; round++) {\n${chain}\n${pick('', 's = null;')}\n}`,
    `switch (at) {\ncase 1:\nlog(s.length());\ndefault:\n${chain}\n}`,
    `if (at < 9) ${chain}`,
    `if (${inMethod} ${pick('|| s == null', '&& s != null', '&& s.isEmpty()')}) log("then");`,
    `String early = changing.trim(), changing = s;\n${chain.replace(/\bs\b/g, 'changing')}`,
    ...(release > 7
      ? [`Object seen = s;\nwhile (!(seen instanceof Integer y)) {\nseen = 7;\n${chain}\n}\nlog(y);`]
      : []),
  );
  return `final String local = "b";
String loose = "c";
int at = 0;
outer: for (String s : VALUES) try {
field = at % 2 == 0 ? s : null;
Object object = s;
Holder holder = new Holder(s);
int result;
${guarded}
log(${assigns && guarded === chain ? 'result' : '"after"'});
} catch (RuntimeException e) {
log(e.getClass());
}
`;
}

const switchProgram = (dice, release, count) => ({
  mode: 'types',
  home: 'app',
  types: [],
  transforms: ['string-switch'],
  library: LIBRARY,
  imports: ['static probe.Probe.*', 'lib.*', 'java.util.Objects'],
  bodies: Array.from({ length: count }, () => statement(dice, release)),
});

module.exports = { switchProgram };
