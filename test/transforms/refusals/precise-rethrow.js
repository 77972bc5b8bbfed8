/** What precise-rethrow leaves alone, by reason. */

const rethrowing = (work = 'read();', head = 'private void load() throws Exception') =>
  `${head} { try { ${work} } catch (Exception e) { log(e); throw e; } }`;

const TASK = `interface Task<X extends Exception> { void run() throws X; }
  <X extends Exception> void perform(Task<X> task) throws X {}`;

const HOLDER = { '$/Holder.java': 'package $; class Holder { static A first; }' };

module.exports = {
  'callers-out-of-sight': {
    'the method is not private': rethrowing('read();', 'void load() throws Exception'),
    'a lambda calls it': `${rethrowing()} ${TASK} void run() throws Exception { perform(() -> load()); }`,
    'it is taken as a method reference': `${rethrowing()} ${TASK} void run() throws Exception { perform(this::load); }`,
    'a lambda in a handler of a caller rethrows': `${rethrowing()} ${TASK}
      void run() throws Exception { try { load(); } catch (Exception e) { perform(() -> { throw e; }); } }`,
    'Lombok gives a caller a clause': `${rethrowing()} @interface SneakyThrows { Class<?> value(); }
      @SneakyThrows(InterruptedException.class) void run() throws Exception { load(); }`,
  },

  'caller-clause-unreachable': {
    'a clause above takes all that a clause of a caller could get': `${rethrowing('throw new EOFException();')}
      void run() throws Exception { try { load(); } catch (EOFException e) {} catch (IOException e) {} }`,
    'only newer releases of the JDK throw what a caller catches': `${rethrowing()}
      void run(java.util.concurrent.ForkJoinPool pool, List<java.util.concurrent.Callable<String>> jobs) throws Exception {
        try { load(); pool.invokeAll(jobs); } catch (InterruptedException e) {}
      }`,
    'a caller reaches the method through another file': {
      java: `${rethrowing()} void run() throws Exception { try { Holder.first.load(); } catch (InterruptedException e) {} }`,
      files: HOLDER,
    },
    'a caller catches another checked type': `${rethrowing()}
      void run() throws Exception { try { load(); } catch (InterruptedException e) {} }`,
    'a handler of a caller rethrows to a clause for another checked type': `${rethrowing()}
      void run() throws Exception {
        try { load(); } catch (Exception e) { try { throw e; } catch (InterruptedException inner) {} }
      }`,
  },

  'thrown-unknown': {
    'Lombok closes a variable': `@interface Cleanup {} ${rethrowing('@Cleanup InputStream in = System.in;')}`,
    'a raw argument erases what a call throws': `static class Job<X extends Exception> { void run(List<String> tags) throws X {} }
      ${rethrowing('new Job<IOException>().run(new ArrayList());')}`,
    'the method calls itself through another file': { java: rethrowing('read(); Holder.first.load();'), files: HOLDER },
    'a thrown type is inferred': `${TASK} ${rethrowing('perform(() -> read());')}`,
  },

  'type-not-accessible': {
    'the thrown class is a public member of one that is not public': rethrowing('new Safe().open();'),
    'the name of the thrown class has a dollar sign': `static class Disk$Full extends Exception {}
      ${rethrowing('throw new Disk$Full();')}`,
    'the thrown class is not public': rethrowing('Vault.open();'),
    'the thrown class is local': rethrowing('class Local extends Exception {} throw new Local();'),
    'the module does not read the package of the thrown class': {
      java: rethrowing('Database.query();'),
      files: { 'module-info.java': 'module app {}' },
    },
  },

  'unknown-type': {
    'a method in the block cannot be found': rethrowing('vendor.Tools.take(1);'),
  },

  none: {
    'the block throws the broad type': rethrowing('throw new Exception();'),
    'two broad types are declared': rethrowing('read();', 'private void load() throws Exception, Throwable'),
    'it is a constructor': rethrowing('read();', 'private A() throws Exception'),
    'the parameter is assigned before the rethrow': `private void load() throws Exception {
      try { read(); } catch (Exception e) { e = new Exception(); throw e; }
    }`,
    'the rethrow still throws what the outer clause catches': `void run() {
      try { try { read(); } catch (Exception e) { throw e; } } catch (IOException e) {}
    }`,
    'an inner clause takes the rethrow before the clause that has nothing to catch': {
      java: `void run() {
        try { try { try { work(); } catch (Exception e) { throw e; } } catch (Exception e) {} } catch (IOException e) {}
      }`,
      compiles: false,
    },
  },
};
