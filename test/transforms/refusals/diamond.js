/** What diamond leaves alone, by reason. */

const method = (body) => `List raw; List<String> names; void run() { ${body} }`;
const at = (release, java, more) => ({ java, options: { release }, ...more });

const CELL = 'static class Cell<T> { Cell() {} Cell(T value) {} T get() { return null; } }';
const TAKE = 'void take(List<String> values) {}';

const OUTER = `static class Outer<T> {
    class Inner extends ArrayList<String> { List<String> names() { return this; } }
    Inner inner() { return new Inner(); }
  }`;
const fromRawOuter = (list, before = '') =>
  `${OUTER} void run(Outer outer) { ${before} String first = ${list}.get(0); }`;

module.exports = {
  'unknown-type': {
    'an argument cannot be found': method('Set<Object> all = new HashSet<Object>(vendor.Bag.ALL);'),
    'the class cannot be found, and has an argument': method('vendor.Bag<String> bag = new vendor.Bag<String>("a");'),
    'the class cannot be found, and the target is another': method('List<String> bag = new vendor.Bag<String>();'),
    'the method that takes it cannot be found': at(8, method('vendor.Tools.take(new ArrayList<String>());')),
  },

  'commented-arguments': {
    'between two arguments': method('Map<String, Long> sizes = new HashMap<String /* path */, Long>();'),
    'at the end of a line': method('List<String> all = new ArrayList< // paths\nString>();'),
  },

  suppressed: {
    'by the name of the rule': '@SuppressWarnings("Convert2Diamond") List<String> all = new ArrayList<String>();',
  },

  none: {
    'an argument, in Java 7': `${TAKE} ${method('take(new ArrayList<String>());')}`,
    'a branch of a conditional, in Java 7': method('names = ready() ? new ArrayList<String>() : null;'),
    'the argument is narrower than the target, in Java 7': method('List<Object> all = new ArrayList<Object>(names);'),
    ...Object.fromEntries(
      [
        ['List<?>', 'List'],
        ['Collection<?>', 'ArrayList'],
        ['List<?>[]', 'List[]'],
      ].map(([written, raw]) => [
        `a raw ${raw} is passed for ${written}, beside a bound from above`,
        at(
          17,
          `static class Sorted<T> { Sorted(Comparator<? super T> order, T value) {} }
          Comparator<${written}> order; ${raw} raw; Sorted<${written}> made = new Sorted<${written}>(order, raw);`,
        ),
      ]),
    ),
    'an anonymous class, in Java 8': at(8, method('names = new ArrayList<String>() {};')),
    'an anonymous class with a method of its own': at(9, method('names = new ArrayList<String>() { void more() {} };')),
    'an anonymous class implements an interface and captures a local': at(
      9,
      method('int n = 1; Supplier<Integer> s = new Supplier<Integer>() { public Integer get() { return n; } };'),
    ),
    'it captures the local through a local class': at(
      9,
      method(`int n = 1; class Local { int copy = n; }
        Supplier<Object> s = new Supplier<Object>() { public Object get() { return new Local(); } };`),
    ),
    'it captures an outer instance before its own is made': at(
      9,
      'class Own { Own(Supplier<A> s) {} Own() { this(new Supplier<A>() { public A get() { return A.this; } }); } }',
    ),
    'anonymous classes would trade their numbers': at(
      9,
      `void both(List<String> values, Object other) {} ${method('both(new ArrayList<String>() {}, new Object() {});')}`,
    ),
    'the anonymous class is passed to a method of the new object': `${CELL} void both(boolean same, Object other) {}
      ${method('both(new Cell<String>("a").equals(new Object() {}), new Object() {});')}`,
    'a variable declared with var': at(10, method('var all = new ArrayList<String>();')),
    'a receiver': at(8, method('new ArrayList<String>().add("a");')),
    'the operand of a cast': at(8, method('log((List<String>) new ArrayList<String>());')),
    'the subject of a loop': at(8, method('for (String name : new ArrayList<String>()) log(name);')),
    'the target is Object': at(8, method('Object all = new ArrayList<String>();')),
    'the target is raw': at(8, method('raw = new ArrayList<String>();')),
    'the target has a wider wildcard': at(8, method('List<? extends Number> all = new ArrayList<Integer>();')),
    'a raw argument': at(8, method('names = new ArrayList<String>(raw);')),
    'a member of an inner class of a raw type': fromRawOuter('new ArrayList<String>(outer.inner().names())'),
    'an inner class of a raw type': fromRawOuter('new ArrayList<String>(outer.inner())'),
    'a variable with the type of such a member': at(
      10,
      fromRawOuter('new ArrayList<String>(some)', 'var some = outer.inner().names();'),
    ),
    'a member that is inherited from such a class': `${OUTER} static class Heir extends Outer.Inner {
      Heir(Outer outer) { outer.super(); String first = new ArrayList<String>(names()).get(0); }
    }`,
    'an anonymous class is passed to a method of such a class': at(
      9,
      `${OUTER} void run(Outer.Inner inner) { inner.addAll(new ArrayList<String>() {}); }`,
    ),
    'the argument has a wildcard that is captured': `${CELL} ${method('List<?> some = names; Cell<List<?>> cell = new Cell<List<?>>(some);')}`,
    'the array for varargs would be of another class': `static class Many<T> { Many(T... values) {} }
      ${method('Many<?> many = new Many<Number>(1, 2);')}`,
    'another constructor would be chosen': at(
      8,
      `static class Picky<T> { Picky(Object value) {} Picky(List<T> values) {} }
      ${method('Picky<?> picky = new Picky<Integer>(names);')}`,
    ),
    'another method would be chosen': at(
      8,
      `${TAKE} void take(Object value) {} ${method('take(new ArrayList<Integer>());')}`,
    ),
    'the constructor is given type arguments': method('names = new <Integer>ArrayList<String>();'),
    'an annotation among the type arguments': at(
      8,
      `@Target(ElementType.TYPE_USE) @interface Trimmed {}
      ${method('names = new ArrayList<@Trimmed String>();')}`,
      { imports: ['java.lang.annotation.*'] },
    ),
    'an array': method('List<?>[] lists = new List<?>[1];'),
  },
};
