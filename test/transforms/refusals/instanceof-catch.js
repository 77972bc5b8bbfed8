/** What instanceof-catch leaves alone, by reason. */

const handling = (body, caught = 'Exception') =>
  `void run() throws Exception { try { read(); } catch (${caught} e) { ${body} } }`;

/** The same, inside a statement with a clause for a checked type. */
const nested = (body) => `void run() throws Exception {
  try { try { read(); } catch (Exception e) { ${body} } } catch (IOException outer) {}
}`;

module.exports = {
  'not-a-plain-test': {
    'the test has another condition': handling('if (e instanceof First && ready()) work();'),
    'one side of an or is no test': handling('if (e instanceof First || ready()) work();'),
    'one side of an or tests another variable': `Object other;
      ${handling('if (e instanceof First || other instanceof Second) work();')}`,
    'a pattern stands in an or': handling('if (e instanceof First first || e instanceof Second) work();'),
    'code comes before the test': handling('work(); if (e instanceof First) log(1);'),
    'code follows a branch that completes': handling('if (e instanceof First) log(1); work();'),
    'code follows an else': handling('if (e instanceof First) return; else log(1); work();'),
    'a rethrow follows an else': handling('if (e instanceof First) log(1); else log(2); throw e;'),
    'another exception is thrown after the branch': `Exception other;
      ${handling('if (e instanceof First) log(1); throw other;')}`,
    'a rethrow follows a branch that may not complete': `static final boolean ON = 1 < 2;
      ${handling('if (e instanceof First) { while (ON) work(); } throw e;')}`,
  },

  'tool-comment': {
    'it stands above a test': handling('\n// CHECKSTYLE:OFF\nif (e instanceof First) work(); else log(e);'),
    'it stands between two branches': handling('if (e instanceof First) { work(); }\n// NOLINT\nelse log(e);'),
    'it is on a cast that would go': handling('if (e instanceof First) {\nFirst f = (First) e; // NOLINT\nlog(f); }'),
  },

  'not-a-subclass': {
    'the test is for an interface': handling('if (e instanceof Runnable) work();'),
    'the test is for the caught type': handling('if (e instanceof Exception) work();'),
    'the test is for a class outside the union': handling('if (e instanceof Early) work();', 'First | IOException'),
  },

  'unreachable-branch': {
    'an earlier test takes the type': handling('if (e instanceof Base) log(1); else if (e instanceof First) log(2);'),
    'an earlier clause takes the type': `void run() {
      try { work(); } catch (Base e) {} catch (Exception e) { if (e instanceof First) work(); }
    }`,
    'the tests take the whole union, and there is an else': handling(
      'if (e instanceof First) log(1); else if (e instanceof Second) log(2); else log(3);',
      'First | Second',
    ),
    'the tests take the whole union and leave, and a return follows': `int run() {
      try { return 0; } catch (First | Second e) { if (e instanceof First) return 1; else if (e instanceof Second) return 2; }
      return 3;
    }`,
    'the tests take the whole union and leave, and the statement ends a case': `void run(int n) {
      switch (n) {
        case 1:
          try { return; } catch (First | Second e) { if (e instanceof First) return; if (e instanceof Second) throw e; }
          break;
      }
    }`,
    'the tests take the whole union, and an empty else has a comment': handling(
      'if (e instanceof First) log(1); else if (e instanceof Second) log(2); else { /* cannot happen */ }',
      'First | Second',
    ),
    'the tests take all that is thrown of a checked type': `void find() throws FileNotFoundException {}
      void run() { try { find(); } catch (IOException e) { if (e instanceof FileNotFoundException) log(1); else log(2); } }`,
    'the tests take the whole union, and more than a rethrow is left': handling(
      'if (e instanceof First) return; if (e instanceof Second) return; work(); throw e;',
      'First | Second',
    ),
  },

  'not-thrown': {
    'only newer releases of the JDK throw it': `void run(java.util.concurrent.ForkJoinPool pool) {
      try { pool.invokeAll(new ArrayList<java.util.concurrent.Callable<String>>()); }
      catch (Exception e) { if (e instanceof InterruptedException) work(); }
    }`,
    'the block does not throw the checked type': handling('if (e instanceof InterruptedException) work();'),
  },

  'two-names': {
    'the branch uses the parameter and the pattern variable': handling(
      'if (e instanceof First first) { log(e); log(first); }',
    ),
  },

  'parameter-assigned': {
    'the parameter is assigned': handling('if (e instanceof First) e = new Exception();'),
    'the pattern variable is assigned, and the parameter is final': handling(
      'if (e instanceof First first) first = null;',
      'final Exception',
    ),
    'the pattern variable of a union is assigned': handling(
      'if (e instanceof First first) first = null;',
      'Base | IOException',
    ),
    'the pattern variable is assigned before a rethrow': handling(
      'if (e instanceof First first) first = null; throw e;',
    ),
  },

  overload: {
    'the narrow type has a method of its own': `void take(Exception e) {} void take(First e) {}
      ${handling('if (e instanceof First) take(e);')}`,
    'what is left of a union has a method of its own': `void take(Base e) {} void take(Second e) {}
      ${handling('if (e instanceof First) work(); else take(e);', 'First | Second')}`,
  },

  'type-mismatch': {
    'a cast would be between unrelated types': handling('if (e instanceof First) log((Second) e);'),
    'a comparison would be between unrelated types': `Second last;
      ${handling('if (e instanceof First) log(e == last);')}`,
    'a pattern would always match': handling('if (e instanceof First) log(e instanceof Base base);'),
  },

  rethrow: {
    'Lombok gives the method a clause for what the rest rethrows': `@interface SneakyThrows { Class<?>[] value(); }
      @SneakyThrows({Error.class, IOException.class}) ${handling('if (e instanceof IOException) work(); else throw e;')}`,
    'a rethrow in a branch would throw less than an outer clause needs': nested('if (e instanceof First) throw e;'),
    'a rethrown pattern variable would throw less than an outer clause needs': nested(
      'if (e instanceof IOException io) throw io;',
    ),
    'a rethrown pattern variable would throw less than a clause in the branch needs': `void find() throws FileNotFoundException {}
      void run() throws IOException { try { find(); } catch (Exception e) {
        if (e instanceof IOException io) { try { throw io; } catch (EOFException end) {} } } }`,
    'a rethrown alias would throw less than a clause in the branch needs': `void find() throws FileNotFoundException {}
      void run() throws IOException { try { find(); } catch (Exception e) {
        if (e instanceof IOException) { IOException io = (IOException) e; try { throw io; } catch (EOFException end) {} } } }`,
    'the rethrow of the rest would throw less than an outer clause needs': nested(
      'if (e instanceof IOException) work(); else throw e;',
    ),
    'the rest rethrows the parameter in parentheses': nested('if (e instanceof First) work(); else throw (e);'),
  },

  'unproven-use': {
    'a lambda throws the parameter': handling(
      'if (e instanceof IOException) { java.util.concurrent.Callable<Object> later = () -> { throw e; }; }',
    ),
    'a var of the narrow type is assigned': handling('if (e instanceof First) { var copy = e; copy = new Second(); }'),
  },

  'unknown-type': {
    'the tested type cannot be found': handling('if (e instanceof vendor.Full) work();'),
    'an earlier clause may take the type': `static class One extends vendor.Full {} void run() {
      try { work(); } catch (vendor.Empty e) {} catch (Throwable e) { if (e instanceof One) work(); }
    }`,
    'what the block throws cannot be found': `void run() {
      try { vendor.Tools.take(1); } catch (Exception e) { if (e instanceof IOException) work(); }
    }`,
  },
};
