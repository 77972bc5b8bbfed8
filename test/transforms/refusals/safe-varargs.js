/** What safe-varargs leaves alone, by reason. */

const using = (body, head = 'static') => `${head} <T> void run(T... items) { ${body} }`;

module.exports = {
  'array-written': {
    'an element is assigned': using('items[0] = null;'),
    'an element in parentheses is assigned': using('(items[0]) = null;'),
    'the variable is assigned': using('items = null;'),
  },

  'array-escapes': {
    'the array is stored': using('Object[] all = items;'),
    'the array is an operand of +': using('log("" + items);'),
    'a method is called on the array': using('items.notify();'),
    'the array goes to a method': using('log(items);'),
    'the array goes to a constructor': using('new java.lang.ref.WeakReference<Object>(items);'),
    'the array is the target of a copy': using('System.arraycopy(new Object[1], 0, items, 0, 1);'),
    'the array goes to varargs that are not marked safe': `static void all(Object... items) {} ${using('all(items);')}`,
    'the array goes to a method of another file that writes it': {
      java: using('Other.clear(items);'),
      files: { '$/Other.java': 'package $; class Other { static <T> void clear(T... items) { items[0] = null; } }' },
    },
    'the array goes to a method that only reads it, and can be overridden': `<T> void count(T... items) {}
      ${using('count(items);', 'final')}`,
    'the array is the one element of a list': using('List.<T[]>of(items);'),
    'the array is added to a list of arrays': using('Collections.addAll(new ArrayList<T[]>(), items);'),
    'the array is one element of safe varargs': using('Arrays.asList(null, items);'),
    'the array is the first argument of another method of Arrays': using('Arrays.fill(items, null);'),
  },

  'unknown-type': {
    'the array goes to a method that cannot be found': using('vendor.Tools.take(items);'),
  },

  none: {
    'the method can be overridden': using('', 'public'),
    'the method is private, before Java 9': { java: using('', 'private'), options: { release: 8 } },
    'the element type is reifiable': 'static void run(List<?>... items) {}',
    'the method has no body': 'static native <T> void run(T... items);',
    'the method has the annotation': using('', '@SafeVarargs static'),
    'it has it after the type parameters': 'static <T> @SafeVarargs void run(T... items) {}',
    'it has it there in full, after another':
      'static <T> @Deprecated @java.lang.SafeVarargs T run(T... items) { return null; }',
  },
};
