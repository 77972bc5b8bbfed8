/** What standard-charsets leaves alone, by reason. */

const CALL = '"a".getBytes("UTF-8")';
const UEE = 'UnsupportedEncodingException';

const method = (body) => `void run() throws Exception { ${body} }`;
const attempt = (block, handler = 'log(e);') => `try { ${block} } catch (${UEE} e) { ${handler} }`;
const onJava10 = (java, more) => ({ java, options: { release: 10 }, ...more });
const overruled = (java) => ({ java, isOverruled: true });
const withCharset = (java) => ({ java, imports: ['java.nio.charset.Charset'] });

const TASK = `interface Task<X extends Exception> { void run() throws X; }
  <X extends Exception> void perform(Task<X> task) throws X {}`;

module.exports = {
  'unknown-type': {
    'the receiver cannot be found': method('vendor.Tools.NAME.getBytes("UTF-8");'),
    'a call that cannot be found may throw what the clause catches': method(attempt(`vendor.Tools.take(${CALL});`)),
    'a handler that goes may be all that reaches a clause further out': method(
      `try { ${attempt(`${CALL};`, 'throw new vendor.Checked();')} vendor.Tools.take(1); } catch (vendor.Checked e) {}`,
    ),
    'the first argument decides what the constructor throws': onJava10(
      method('new Scanner(vendor.Files.INPUT, "UTF-8");'),
    ),
  },

  'thrown-unknown': {
    'the clause catches what is inferred for a lambda': `${TASK} ${method(attempt(`perform(() -> ${CALL});`))}`,
    'the call is in the initializer of an anonymous class': method(attempt(`new Object() { byte[] b = ${CALL}; };`)),
  },

  'unreachable-code': {
    'more than a return follows': `Object run() { ${attempt(`return ${CALL};`)} work(); return null; }`,
    'a stray semicolon follows': method(`${attempt(`${CALL}; return;`)};`),
    'the block may or may not complete': `Object run(int n) { ${attempt(`do { return ${CALL}; } while (n > 0);`)} return null; }`,
    'a break follows in a switch': method(`switch (1) { case 1: ${attempt(`${CALL}; return;`)} break; }`),
    'an initializer would not complete': `static { ${attempt(`${CALL}; throw new Error();`)} }`,
    'a finally would discard what a clause catches': method(
      `try { try { read(); } finally { ${attempt(`${CALL}; return;`)} } } catch (IOException e) { log(e); }`,
    ),
    'a finally would discard the only break of a loop': method(
      `while (true) { try { break; } finally { ${attempt(`${CALL}; return;`)} } } work();`,
    ),
    'a pattern variable would come into scope': `String s; void run(Object o) {
      if (!(o instanceof String s)) { ${attempt(`${CALL}; return;`)} } log(s);
    }`,
    'only the handler leaves a loop': method(`while (true) { ${attempt(`${CALL};`, 'break;')} } work();`),
    'only the handler gets to the condition of a loop': method(
      `do { ${attempt(`${CALL}; return;`, 'continue;')} } while (ready()); work();`,
    ),
    'the handler yields a value': method(
      `log(switch (1) { default -> { ${attempt(`yield ${CALL};`, 'yield "";')} } });`,
    ),
    'the handler has a say in the type of a lambda': `<T> T get(Supplier<T> s) { return s.get(); }
      ${method(`var x = get(() -> { ${attempt(`return ${CALL};`, 'return "";')} }); x = 1 > 0 ? "" : x;`)}`,
  },

  'parameter-assigned': {
    'the handler keeps a rethrow from being precise': method(
      `try { work(); } catch (Exception outer) { ${attempt(`${CALL};`, 'outer = e;')} throw outer; }`,
    ),
  },

  rethrow: {
    'the clause is within a handler that rethrows': method(
      `try { ${CALL}; } catch (Exception outer) { ${attempt('throw outer;')} }`,
    ),
  },

  overload: {
    'what is left of a union would reach another method': `void take(Exception e) {} void take(RuntimeException e) {}
      ${method(`try { ${CALL}; } catch (${UEE} | RuntimeException e) { take(e); }`)}`,
  },

  'undeclared-exception': {
    'Class.newInstance passes on what a constructor throws': overruled(
      method(`try { A.class.newInstance(); ${CALL}; } catch (IOException e) { log(e); }`),
    ),
    'a method is marked for Lombok to throw anything': overruled(
      `@interface SneakyThrows {} @SneakyThrows void quiet() {} ${method(`try { quiet(); ${CALL}; } catch (IOException e) {}`)}`,
    ),
  },

  'throws-more': {
    'only the subclasses of IOException are declared': onJava10(
      `void run() throws FileNotFoundException, ${UEE} { new PrintWriter("a", "UTF-8"); }`,
    ),
    'only a missing file is caught': onJava10(
      'void run() { try { new Scanner(new File("a"), "UTF-8"); } catch (FileNotFoundException e) {} }',
    ),
  },

  overridable: {
    'the stream is a parameter': onJava10(
      'void run(ByteArrayOutputStream out) throws Exception { out.toString("UTF-8"); }',
      {
        isOverruled: true,
      },
    ),
    'the variable gets an anonymous subclass': onJava10(
      method(
        'ByteArrayOutputStream out = new ByteArrayOutputStream(); out = new ByteArrayOutputStream() {}; out.toString("UTF-8");',
      ),
      { isOverruled: true },
    ),
    'a subclass overrides the other overload': onJava10(`class Own extends ByteArrayOutputStream {
      public String toString(java.nio.charset.Charset charset) { return ""; }
      String text() throws Exception { return toString("UTF-8"); }
    }`),
  },

  'name-obscured': {
    'a variable is named like the package': `class StandardCharsets {} void run(Object java) throws Exception { ${CALL}; }`,
  },

  'local-clash': {
    'a later statement declares the name': overruled(method(`${attempt(`byte[] b = ${CALL};`)} int b;`)),
    'it would get past two statements': overruled(
      method(`try { ${attempt(`byte[] b = ${CALL};`, 'throw new EOFException();')} } catch (EOFException e) {} int b;`),
    ),
  },

  'tool-comment': {
    'the tag of the literal follows a brace': method(
      `if (ready()) { new String(new byte[0], "UTF-8"); } //$NON-NLS-1$\n`,
    ),
    'the tags count on a line that would be joined to another': withCharset(
      method(`log("a" + Charset.forName(\n"UTF-8") + "b"); //$NON-NLS-1$ //$NON-NLS-2$\n`),
    ),
    'the handler turns a check off': method(attempt(`${CALL};`, '\n// CHECKSTYLE:OFF\n')),
  },

  suppressed: {
    'on the call': method(`${CALL}; // NOSONAR\n`),
    'on the statement that would go': method(`\n// catchfold-ignore\n${attempt(`\n${CALL};\n`)}`),
  },

  none: {
    'another charset': method('"a".getBytes("UnicodeLittle"); log("UTF-8");'),
    'an alias that later releases lack': method('"a".getBytes("default"); log("UTF-8");'),
    'a letter that only Unicode folds to one of the name': method(
      '"a".getBytes("UnicodeBigUnmar\u212aed"); log("UTF-8");',
    ),
    'a variable that is not final': method('String name = "UTF-8"; "a".getBytes(name);'),
    'a constant of another file': method('"a".getBytes(Defaults.ENCODING); log("UTF-8");'),
    'a constant that takes its value from another file': `static final String NAME = Defaults.ENCODING;
      ${method('"a".getBytes(NAME); log("UTF-8");')}`,

    'the overload came in Java 10': method('java.net.URLEncoder.encode("a", "UTF-8");'),
    'no overload at all': onJava10(method('new Formatter(new ByteArrayOutputStream(), "UTF-8");')),
    'a column of that name': 'void run(java.sql.ResultSet rows) throws Exception { rows.getBytes("unicode"); }',
    'a class of the same name': `class InputStreamReader { InputStreamReader(Object in, String name) {} }
      ${method('new InputStreamReader(null, "UTF-8");')}`,
    'the name is a file name': onJava10(method('new PrintWriter("UTF-8", "Cp1252");')),
    'a lookup as a statement': withCharset(method('Charset.forName("UTF-8");')),
    'a lookup as the body of a Runnable': withCharset(method('Runnable r = () -> Charset.forName("UTF-8");')),
    'a lookup on a value': withCharset(`Charset next() { return null; } ${method('log(next().forName("UTF-8"));')}`),
  },
};
