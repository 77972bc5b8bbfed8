/** What string-switch leaves alone, by reason. */
const { checkstyleWith } = require('../../support/style-gates');

const chain = ({ subject = 's', last = '"c"', first = 'log(1);' } = {}) =>
  `if (${subject}.equals("a")) ${first} else if (${subject}.equals("b")) log(2); else if (${subject}.equals(${last})) log(3);`;

/** These tests are false for null, where a switch throws. */
const LENIENT = 'if ("a".equals(s)) log(1); else if ("b".equals(s)) log(2); else if ("c".equals(s)) log(3);';

const RUN = 'if (s.equals("a")) return; if (s.equals("b")) return; if (s.equals("c")) return;';

const method = (body, members = '') => `${members}\nvoid run(String s) { ${body} }`;
const overruled = (java) => ({ java, isOverruled: true });
const mayBeNull = (body) => overruled(method(body));
const local = (value) => overruled(`void run(String t) { String s = ${value}; ${LENIENT} }`);

/** A chain on lines of its own, whose last branch declares `n`. */
const laidOut = (first) => `void run(String s) {
  if (s.equals("a")) {
    ${first}
  } else if (s.equals("b")) {
    log(2);
  } else if (s.equals("c")) {
    int n = 3;
    log(n);
  }
}`;

module.exports = {
  'subject-may-be-null': {
    'nothing is known of a parameter': mayBeNull(LENIENT),
    'the value is null': local('null'),
    'the value is that of another variable': local('t'),
    'one branch of the value is null': local('ready() ? "a" : null'),
    'a method of the JDK may return null': local('getClass().getCanonicalName()'),
    'the method is only named like one of String': overruled(
      `String trim() { return null; } void run() { String s = trim(); ${LENIENT} }`,
    ),
    'the variable is assigned after its first value': overruled(
      `void run(String t) { String s = "a"; s = t; ${LENIENT} }`,
    ),
    'the chain is in the else of the null check': mayBeNull(`if (s != null) work(); else { ${LENIENT} }`),
    'the null check is negated': mayBeNull(`if (!(s != null)) { ${LENIENT} }`),
    'the null check is one side of an or': mayBeNull(`if (s != null || ready()) { ${LENIENT} }`),
    'another variable is checked': mayBeNull(`String t = s + 1; if (t != null) { ${LENIENT} }`),
    'the branch for null goes on': mayBeNull(`if (s == null) work(); ${LENIENT}`),
    'the variable is assigned after the check': mayBeNull(`if (s == null) return; s = null; ${LENIENT}`),
    'a loop assigns the variable after the check': mayBeNull(
      `if (s != null) { while (ready()) { ${LENIENT} s = null; } }`,
    ),
    'the call on the variable may be skipped': mayBeNull(`log(ready() && s.isEmpty()); ${LENIENT}`),
    'the call on the variable is static': mayBeNull(`s.valueOf(1); ${LENIENT}`),
    'the call on the variable comes later': mayBeNull(`${LENIENT} s.trim();`),
    'the subject is a field': overruled(`String s; void run() { if (s != null) { ${LENIENT} } }`),
    'the branch that leaves tests something else': mayBeNull(`if (ready()) return; ${LENIENT}`),
    'the branch that leaves needs more than null': mayBeNull(`if (s == null && ready()) return; ${LENIENT}`),
    'the call on the variable is in a lambda': mayBeNull(`Runnable later = () -> s.trim(); ${LENIENT}`),
    'the call is on a field, earlier in the same declaration': overruled(
      `String s; void run(String t) { String u = s.trim(), s = t; ${LENIENT} }`,
    ),
    'the check is of a field of the class that the chain is in': overruled(
      `void run(String t) { new Object() { String s; void go() { int n = s.length(); String u = "", s = t; ${LENIENT} } }; }`,
    ),
    'the chain is in the condition that checks later': mayBeNull(
      `if (List.of(1).removeIf(n -> { ${LENIENT} return true; }) || s == null) work();`,
    ),
    'the chain is in the condition of a loop that checks later': mayBeNull(
      `while (List.of(1).removeIf(n -> { ${LENIENT} return true; }) && s != null) work();`,
    ),
    'the tests are calls of Objects.equals': mayBeNull(
      LENIENT.replace(/("\w")\.equals\(s\)/g, 'Objects.equals(s, $1)'),
    ),
    'no value is left to stand in for null': method(
      `${LENIENT.replace('"a"', '""').replace('"b"', '"null"')} else work();`,
    ),
    'a variable obscures the class that the guard needs': `String s; void run(int String) { ${LENIENT} }`,
    'a field is compared with the word null': `String s; void run() { ${LENIENT.replace('"b"', '"null"')} }`,
    'the check is of a field with the same name': overruled(
      `String s; void run(String t) { s.trim(); String s = t; ${LENIENT} }`,
    ),
  },

  'subject-may-change': {
    'the subject is volatile': overruled(method(chain({ subject: 'mode' }), 'volatile String mode;')),
    'the subject is a getter': overruled(method(chain({ subject: 'getMode()' }), 'String getMode() { return ""; }')),
    'the subject is a call that may do work': method(chain({ subject: 'next()' }), 'String next() { return ""; }'),
    'a concatenation calls toString': method(chain({ subject: '("" + any)' }), 'Object any;'),
    'the object is the left operand': method(chain({ subject: '(text + s + 1)' }), 'StringBuilder text;'),
    'the concatenation is an argument': method(
      chain({ subject: 's.substring(sizes[s + this == s ? 0 : 1])' }),
      'int[] sizes;',
    ),
    'a getter may give null only to the first test': method(
      chain({ subject: 'getMode()' }).replace('getMode().equals("a")', '"a".equals(getMode())'),
      'String getMode() { return ""; }',
    ),
    'the subject counts up': method(chain({ subject: 'all[i++]' }), 'String[] all; int i;'),
    'the subject creates an object': method(chain({ subject: 'new String(s)' })),
    'the subject is a volatile field of an object': overruled(
      method(chain({ subject: 'this.mode' }), 'volatile String mode;'),
    ),
  },

  'repeated-constant': {
    'the empty string is tested in two ways': method(`${chain({ last: '""' })} else if (s.isEmpty()) work();`),
    'a name has the value of an earlier literal': method(chain({ last: 'ONE' }), 'static final String ONE = "a";'),
  },

  'line-too-long': {
    'a literal that fills its line would move further in': {
      java: laidOut(`log(\n        "${'long '.repeat(13)}end");`),
      files: { '.editorconfig': '[*]\nmax_line_length = 80\n' },
    },
  },

  formatter: {
    'a case would need braces': {
      java: laidOut('int n = 1;\n    log(n);'),
      files: { 'build.gradle': 'spotless { java { googleJavaFormat() } }\n' },
    },
  },

  checkstyle: {
    'a case would need braces': {
      java: laidOut('int n = 1;\n    log(n);'),
      files: { 'build.xml': '<project/>', 'checkstyle.xml': checkstyleWith({ AvoidNestedBlocks: {} }) },
    },
  },

  'constant-unknown': {
    'the constant is in a class file': method(chain({ last: 'java.util.jar.JarFile.MANIFEST_NAME' })),
  },

  'unknown-type': {
    'the class of the constant cannot be found': {
      imports: ['vendor.Tools'],
      java: method(chain({ last: 'Tools.NAME' })),
    },
  },

  'break-in-branch': {
    'a branch leaves a loop': method(`while (ready()) { ${chain({ first: 'break;' })} }`),
  },

  'unclear-end': {
    'a loop assigns only a variable that shadows its constant': method(
      chain({ first: '{ while (ON) { boolean ON; ON = false; } }' }),
      'static final boolean ON = true;',
    ),
    'a loop may be endless': method(chain({ first: '{ while (ON) work(); }' }), 'static final boolean ON = 1 < 2;'),
  },

  'pattern-scope': {
    'a while loop binds a variable': method(
      `while (!(any instanceof Integer n)) { ${chain()} } log(n);`,
      'Object any;',
    ),
    'a do loop binds one that hides a field': method(
      `do { ${chain()} } while (!(any instanceof Integer n)); log(n);`,
      'Object any, n;',
    ),
    'an outer for loop binds one': method(
      `for (; !(any instanceof Integer n) || ready();) { while (ready()) { ${chain()} } } log(n);`,
      'Object any;',
    ),
  },

  'divided-chain': {
    'another test comes first': method(`if (ready()) work(); else ${chain()}`),
    'a null check comes first': method(`if (s == null) work(); else ${LENIENT}`),
    'other tests stand on both sides of a run': method(
      `if (s.startsWith("x")) return; ${RUN} if (s.endsWith("y")) return;`,
    ),
  },

  'long-tail': {
    'two other tests follow': method(`${chain()} else if (ready()) work(); else if (s.endsWith("y")) work();`),
    'another test stands between two chains': method(
      `${chain()} else if (ready()) work(); else ${chain().replace(/"\w/g, '$&2')}`,
    ),
  },

  'tool-comment': {
    'a marker stands in a condition': method(chain({ last: '"c" /* NOI18N */' })),
    'a marker would count a new literal': method(
      `if (s.isEmpty() || s.equals("z")) { //$NON-NLS-1$\n work(); } else ${chain()}`,
    ),
    'a marker counts the literals of a line': method(chain({ first: 'log("x"); //$NON-NLS-2$\n' })),
  },

  none: {
    'there are only two tests': method('if (s.equals("a")) log(s.equals("c")); else if (s.equals("b")) log(2);'),
    'the subject is no string': method(chain({ subject: 'any' }), 'Object any;'),
    'a branch of a run goes on': method(RUN.replace('return;', 's = "b";')),
    'a branch of a run may go on': method(RUN.replace('return;', '{ if (ready()) return; }')),
    'a statement divides a run': method(RUN.replace('return;', 'return; work();')),
    'the method is only named like that of Objects': method(
      LENIENT.replace(/("\w")\.equals\(s\)/g, 'Objects.equals(s, $1)'),
      'static class Objects { static boolean equals(Object a, Object b) { return true; } }',
    ),
    'the subjects differ': method(chain().replace('s.equals("b")', 't.equals("b")'), 'String t;'),
    'a label is no constant': method(chain({ last: 't' }), 'String t = "c";'),
    'a test ignores case': method(`${chain().replace('equals("c")', 'equalsIgnoreCase("c")')} s.equals("d");`),
  },
};
