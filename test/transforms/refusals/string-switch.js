/** What string-switch leaves alone, by reason. */

const chain = ({ subject = 's', last = '"c"', first = 'log(1);' } = {}) =>
  `if (${subject}.equals("a")) ${first} else if (${subject}.equals("b")) log(2); else if (${subject}.equals(${last})) log(3);`;

/** These tests are false for null, where a switch throws. */
const LENIENT = 'if ("a".equals(s)) log(1); else if ("b".equals(s)) log(2); else if ("c".equals(s)) log(3);';

const method = (body, members = '') => `${members}\nvoid run(String s) { ${body} }`;
const overruled = (java) => ({ java, isOverruled: true });
const mayBeNull = (body) => overruled(method(body));
const local = (value) => overruled(`void run(String t) { String s = ${value}; ${LENIENT} }`);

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
    'the check is of a field with the same name': overruled(
      `String s; void run(String t) { s.trim(); String s = t; ${LENIENT} }`,
    ),
  },

  'subject-may-change': {
    'the subject is volatile': overruled(method(chain({ subject: 'mode' }), 'volatile String mode;')),
    'the subject is a getter': overruled(method(chain({ subject: 'getMode()' }), 'String getMode() { return ""; }')),
    'the subject is a call that may do work': method(chain({ subject: 'next()' }), 'String next() { return ""; }'),
    'the subject counts up': method(chain({ subject: 'all[i++]' }), 'String[] all; int i;'),
    'the subject creates an object': method(chain({ subject: 'new String(s)' })),
    'the subject is a volatile field of an object': overruled(
      method(chain({ subject: 'this.mode' }), 'volatile String mode;'),
    ),
  },

  'repeated-constant': {
    'a name has the value of an earlier literal': method(chain({ last: 'ONE' }), 'static final String ONE = "a";'),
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
    'a loop may be endless': method(chain({ first: '{ while (ON) work(); }' }), 'static final boolean ON = 1 < 2;'),
  },

  'divided-chain': {
    'another test stands between two runs': method(
      `${chain()} else if (ready()) work(); else ${chain().replace(/"\w/g, '$&2')}`,
    ),
  },

  'tool-comment': {
    'a marker stands in a condition': method(chain({ last: '"c" /* NOI18N */' })),
    'a marker counts the literals of a line': method(chain({ first: 'log("x"); //$NON-NLS-2$\n' })),
  },

  none: {
    'there are only two tests': method('if (s.equals("a")) log(s.equals("c")); else if (s.equals("b")) log(2);'),
    'the subject is no string': method(chain({ subject: 'any' }), 'Object any;'),
    'the subjects differ': method(chain().replace('s.equals("b")', 't.equals("b")'), 'String t;'),
    'a label is no constant': method(chain({ last: 't' }), 'String t = "c";'),
    'a test ignores case': method(`${chain().replace('equals("c")', 'equalsIgnoreCase("c")')} s.equals("d");`),
  },
};
