/** What multi-catch leaves alone, by reason. Most of it is refused by the proofs about the type of a catch parameter. */

const clauses = (text) => `void run() throws IOException { try { read(); } ${text} }`;

/** Two clauses with one body. */
const twice = (body, [a, b] = ['First', 'Second']) => `catch (${a} e) { ${body} } catch (${b} e) { ${body} }`;
const handling = (body, members = '', types) => `${members}\n${clauses(twice(body, types))}`;

/** Two clauses whose bodies are nearly the same. */
const differing = (a, b, members = '') =>
  `${members}\n${clauses(`catch (First e) { ${a} } catch (Second e) { ${b} }`)}`;

const UNKNOWN = ['vendor.Full', 'vendor.Empty'];
const OLD_ANDROID = { 'AndroidManifest.xml': '<manifest/>' };
const OWN = ['One', 'Two'];

/** Declares `One` and `Two`, with the same members. */
const both = (parents, members = '') =>
  OWN.map((name) => `static class ${name} extends ${parents} { ${members} }`).join('\n');

module.exports = {
  'annotated-parameter': {
    'only one parameter has an annotation': clauses('catch (@Deprecated First e) {} catch (Second e) {}'),
  },

  'different-comments': {
    'the comments differ, and the option says to skip': {
      java: clauses('catch (First e) { /* too soon */ } catch (Second e) { /* too late */ }'),
      options: { differentComments: 'skip' },
    },
  },

  'does-not-compile': {
    'a subclass follows its superclass': { java: handling('', '', ['Base', 'First']), compiles: false },
  },

  'handler-in-between': {
    'a class between the two has another handler': clauses(
      'catch (First e) {} catch (Base e) { work(); } catch (RuntimeException e) {}',
    ),
  },

  'tool-comment': {
    'each body has another marker': clauses(`catch (First e) {
      log("a"); //$NON-NLS-1$
    } catch (Second e) {
      log("a"); // NOI18N
    }`),
    'a marker stands above one clause': clauses(`
    // CHECKSTYLE:OFF
    catch (First e) {}
    catch (Second e) {}`),
  },

  platform: {
    'the union has a type that the oldest Android of the app lacks': {
      java: handling('', '', ['InstantiationException', 'IllegalAccessException']).replace(
        'read();',
        'read(); A.class.newInstance();',
      ),
      files: OLD_ANDROID,
      isOverruled: true,
    },
  },

  suppressed: {
    'the method is annotated': `@SuppressWarnings("TryWithIdenticalCatches") ${clauses(twice(''))}`,
  },

  'parameter-assigned': {
    'the body assigns the parameter': handling('e = null;'),
    'the wider parameter is assigned inside an expression': handling('log(e = null);', '', ['First', 'Base']),
  },

  overload: {
    'each type has a method of its own': handling('take(e);', 'void take(First e) {} void take(Second e) {}'),
    'one type has a constructor of its own': handling(
      'new Note(e);',
      'class Note { Note(First e) {} Note(Base e) {} }',
    ),
    'a method handle goes by the declared type': `void run(java.lang.invoke.MethodHandle handle) throws Throwable {
      try { work(); } ${twice('handle.invoke(e);')}
    }`,
    'one type has a method of its own, and the other is only partly known': handling(
      'take(e);',
      'static class One extends vendor.Full {} void take(One e) {} void take(Object e) {}',
      ['One', 'First'],
    ),
    'the type reaches a call through a var': handling(
      'var copy = e; take(copy);',
      'void take(First e) {} void take(Base e) {}',
    ),
    'the type reaches a call through a conditional': handling(
      'take(ready() ? e : null);',
      'void take(First e) {} void take(Base e) {}',
    ),
    'the type reaches a call through a generic method': handling(
      'take(Objects.requireNonNull(e));',
      'void take(First e) {} void take(Base e) {}',
    ),
  },

  member: {
    'the shared supertype is not public': handling('log(e);', '', ['Early', 'Late']),
    'the module does not read the package of the shared supertype': {
      java: `void query() throws Locked, Stale {} void run() { try { query(); } ${twice('log(e);', ['Locked', 'Stale'])} }`,
      files: { 'module-info.java': 'module app {}' },
    },
    'the supertype lacks the method': handling('e.retry();', both('Base', 'void retry() {}'), OWN),
    'a static method is hidden': handling('e.kind();', both('Base', 'public static String kind() { return ""; }'), OWN),
    'the subclasses add an overload': handling(
      'e.equals("");',
      both('Base', 'boolean equals(String text) { return true; }'),
      OWN,
    ),
    'the method is protected in the supertype': handling('e.guarded();'),
    'a protected method may not be accessible': `class Heir extends vendor.Heir { ${handling('e.reset();')} }`,
    'the method throws more in the supertype': handling('e.undo();'),
    'only an interface makes clone public': handling(
      'e.clone();',
      `interface Copyable { Object clone(); }
      ${both('RuntimeException implements Copyable', 'public Object clone() { return this; }')}`,
      OWN,
    ),
    'a method reference has other methods to choose from': handling(
      'Predicate<String> test = e::equals;',
      both('Base', 'boolean equals(String text) { return true; }'),
      OWN,
    ),
    'a method reference would throw more': handling('Runnable later = e::undo;'),
    'a field is hidden': handling(
      'log(e.code);',
      `static class Coded extends Base { int code; }\n${both('Coded', 'int code;')}`,
      OWN,
    ),
    'the supertype lacks the field': handling('log(e.code);', both('Base', 'int code;'), OWN),
    'a protected field cannot be reached through the supertype': `static class One extends Base {
      static class Two extends Base { ${handling('log(e.level);', '', OWN)} }
    }`,
    'a private method has a namesake in the subclasses': handling(
      'e.retry();',
      `static class Own extends Base { private void retry() {} }\n${both('Own', 'void retry() {}')}`,
      OWN,
    ),
    'an override takes varargs where the method takes an array': handling(
      'e.put();',
      `static class Own extends Base { void put(int[] all) {} }\n${both('Own', 'void put(int... all) {}')}`,
      OWN,
    ),
    'a method with package access is not overridden': handling('e.local();', both('Base', 'void local() {}'), OWN),
  },

  'type-mismatch': {
    'a variable needs the narrow type': handling('Integer n = e.number();'),
    'an assignment needs the narrow type': handling('Integer n; n = e.number();'),
    'an array element needs the narrow type': handling('Integer[][] all = { { e.number() } };'),
    'the method returns the narrow type': `Integer run() { try { return 0; } ${twice('return e.number();')} }`,
    'a lambda returns the narrow type': handling('Supplier<Integer> later = () -> { return e.number(); };'),
    'a lambda unboxes its result': handling('IntSupplier later = () -> e.number();'),
    'a switch yields the narrow type': handling('Integer n = switch (1) { default -> { yield e.number(); } };'),
    'the context fixes a type argument to the narrow type': handling('Optional<Integer> n = Optional.of(e.number());'),
    'a varargs array would have another type': handling('all(e);', '<T> void all(T... items) {}'),
    'the variable of a loop needs the narrow type': handling('for (Integer n : List.of(e.number())) log(n);'),
    'a var takes it from a loop': handling('for (var n : List.of(e.number())) log(n + 1);'),
    'a raw argument keeps the context from fixing the type of a varargs array': handling(
      'List<Exception> all = all(new ArrayList(), e);',
      '<T> List<T> all(List<String> tags, T... items) { return null; }',
    ),
    'so does one that is raw through its superclass, in a constructor': handling(
      'All<Exception> all = new All<>(new Tags(), e);',
      'static class Tags extends ArrayList {} static class All<T> { All(List<String> tags, T... items) {} }',
    ),
    'a branch of a conditional is unboxed': handling('log(ready() ? e.number() : 1.5);'),
    'the condition of a conditional is unboxed': handling('log(e.flag() ? 1 : 2);'),
    'the condition of an assertion is unboxed': handling('assert e.flag();'),
    'a number is added': handling('log(e.number() + 1);'),
    'a number is compared': handling('log(e.number() == 1);'),
    'a number is added in an assignment': handling('int n = 0; n += e.number();'),
    'a number is cast to a primitive type': handling('log((long) e.number());'),
    'a test for a generic type relies on the narrow type': handling('log(e.items() instanceof ArrayList<String>);'),
    'a field of a generic result is assigned': handling('e.box().value = "";'),
    'a loop would get other elements': handling('for (String item : e.items()) log(item);'),
    'an array is indexed': handling('log(e.array()[0]);'),
    'a boxed number is compared with another object': handling('Integer n = 1; log(n != e.number());'),
    'a generic result is cast to a generic type': handling('log((List<? extends Base>) Collections.singletonList(e));'),
  },

  rethrow: {
    'a checked type would be thrown': handling('throw e.reason();'),
    'a lambda would throw a checked type': handling('Runnable later = () -> { throw e; };', '', [
      'IllegalStateException',
      'AssertionError',
    ]),
    'a method throws the type of its argument': handling(
      'raise(e);',
      '<T extends Throwable> void raise(T e) throws T {}',
    ),
  },

  'unproven-use': {
    'a type argument would make another overload apply': {
      java: handling('take(Collections.singletonList(e));', 'void take(Object all) {} void take(List<Base> all) {}'),
      isOverruled: true,
    },
    'the type argument has a say in another parameter': {
      java: handling('put(e, null);', '<T> void put(T item, List<T> all) {}'),
      isOverruled: true,
    },
    'the type argument has a say in a bound': {
      java: handling('put(e, null);', '<T, L extends List<T>> void put(T item, L all) {}'),
      isOverruled: true,
    },
    'a type is inferred from the result of a lambda': {
      java: handling('Optional.of(1).map(n -> e);'),
      isOverruled: true,
    },
    'getClass is taken as a method reference': {
      java: handling('Supplier<Object> type = e::getClass;'),
      isOverruled: true,
    },
    'a method reference would be on an intersection': {
      java: handling(
        'Runnable later = e::run;',
        both('RuntimeException implements Runnable', 'public void run() {}'),
        OWN,
      ),
      isOverruled: true,
    },
    'the parameters of the method hang on a type argument': {
      java: handling('e.box().fill(null);'),
      isOverruled: true,
    },
    'the parameter is an outer instance': { java: handling('e.new Detail();'), isOverruled: true },
    'a var is assigned inside an expression': { java: handling('var copy = e; log(copy = null);'), isOverruled: true },
    'the type argument is that of an anonymous class': {
      java: handling('new java.lang.ref.WeakReference<>(e) {};'),
      isOverruled: true,
    },
  },

  'unknown-type': {
    'a missing class decides whether an overload applies': {
      java: handling(
        'tell(source, e);',
        'vendor.Source source; void tell(vendor.Source s, Throwable t) {} void tell(Reader s, First t) {}',
      ),
    },
    'a missing class may give the union a type that the platform lacks': {
      java: handling('', '', ['ClassNotFoundException', 'vendor.Full']).replace(
        'read();',
        'read(); Class.forName("");',
      ),
      files: OLD_ANDROID,
      isOverruled: true,
    },
    'one type may be a subclass of the other': { java: handling('', '', UNKNOWN), isOverruled: true },
    'a type may not be an Exception': { java: handling('', '', ['vendor.Full', 'Exception']), isOverruled: true },
    'a clause in between may be for a superclass': clauses(
      'catch (vendor.Full e) {} catch (vendor.Trouble e) { work(); } catch (RuntimeException e) {}',
    ),
    'the parameter goes to a method that cannot be found': {
      java: handling('vendor.Tools.take(e);'),
      isOverruled: true,
    },
    'an overload may apply to one of the types': {
      java: handling('take(e);', 'void take(Object e) {} void take(IllegalStateException e) {}', UNKNOWN),
      isOverruled: true,
    },
    'a method of the types cannot be found': { java: handling('e.retry();', '', UNKNOWN), isOverruled: true },
    'a field of the types cannot be found': { java: handling('log(e.code);', '', UNKNOWN), isOverruled: true },
    'a result may not fit its variable': { java: handling('vendor.Pipe pipe = e.pipe();'), isOverruled: true },
    'what is thrown may be checked': { java: handling('throw e.trouble();'), isOverruled: true },
    'what is thrown comes out of a generic result': handling('throw Optional.of(e).get();', '', UNKNOWN),
    'the shared supertype may not be accessible': {
      java: handling('Object kept = e;', '', UNKNOWN),
      isOverruled: true,
    },
    'an interface that cannot be found may add a method for a reference': {
      java: handling(
        'Supplier<String> text = e::getMessage;',
        'static class One extends Base implements vendor.Marked {}',
        ['One', 'Base'],
      ),
      isOverruled: true,
    },
  },

  none: {
    'the bodies differ': clauses('catch (First e) { log(1); } catch (Second e) { log(2); }'),
    'one name is the parameter in one body and a field in the other': `Object e;
      ${clauses('catch (First e) { log(e); } catch (Second f) { log(e); }')}`,
    'a clause relies on a rethrow of Java 6, which gets a warning': {
      java: `void run() throws Exception {
        try { try { work(); } catch (Exception e) { throw e; } } catch (IOException e) {}
      }`,
      compiles: false,
      warning: /no longer throws `IOException`/,
    },
    'the parentheses group otherwise': differing('log((1 + 2) * 3);', 'log(1 + 2 * 3);'),
    'the braces end an if elsewhere': differing('if (ready()) { work(); log(1); }', 'if (ready()) work(); log(1);'),
    'the braces end the scope of a local': differing('{ int n = 1; } log(n);', 'int n = 1; log(n);', 'int n;'),
    'only one body of an if is empty': differing('if (ready()); work();', 'if (ready()) work();'),
    'parentheses make a lambda yield a value': differing(
      'take(() -> (ready()));',
      'take(() -> ready());',
      'void take(BooleanSupplier test) {}',
    ),
    'the locals change places': differing('int a = 1, b = 2; log(a);', 'int a = 1, b = 2; log(b);'),
    'only one local is a constant': differing(
      'final String s = "a"; log(s + s == "aa");',
      'String s = "a"; log(s + s == "aa");',
    ),
    'an annotation names a local that is named otherwise': differing(
      'final String a = "x", b = "y"; @SuppressWarnings(a) int n;',
      'final String b = "x", a = "y"; @SuppressWarnings(a) int n;',
    ),
    'the fields of local classes have other names': differing(
      'log(new Object() { int a; });',
      'log(new Object() { int b; });',
    ),
    'a label is named like a local': differing(
      'int A = 1; switch (mode) { case A: work(); }',
      'int B = 1; switch (mode) { case B: work(); }',
      'enum Mode { A, B } Mode mode;',
    ),
    'an inherited field may hide the local': differing(
      'int code = 1; new vendor.Trouble() { { log(code); } };',
      'int other = 1; new vendor.Trouble() { { log(other); } };',
    ),
    'the types have one name in two packages': differing('java.util.Date day;', 'java.sql.Date day;'),
    'the types have other arguments': differing('List<First> all;', 'List<Second> all;'),
    'inner clauses catch other types': differing(
      'try { work(); } catch (First x) {}',
      'try { work(); } catch (Second x) {}',
    ),
    'a field is that of another object': differing('log(n);', 'log(other.n);', 'int n; A other;'),
    'a field is that of another class': differing('log(Integer.MAX_VALUE);', 'log(Long.MAX_VALUE);'),
    'only the bare name of a field is a constant': differing(
      'log(s + s == "aa");',
      'log(this.s + s == "aa");',
      'final String s = "a";',
    ),
    'a static field is reached through a call': differing(
      'log(n);',
      'log(next().n);',
      'static int n; A next() { return this; }',
    ),
    'a method is called on another object': differing('hashCode();', 'other.hashCode();', 'A other;'),
    'a method is called on the superclass': differing('hashCode();', 'super.hashCode();'),
    'a static method is that of another class': differing('Integer.toString(1);', 'Long.toString(1);'),
    'a static method is called through a call': differing('work();', 'next().work();', 'A next() { return this; }'),
    'the classes differ, and cannot be found': differing(
      'vendor.Full.class.getName();',
      'vendor.Empty.class.getName();',
    ),
  },
};
