/** What needless-catch leaves alone, by reason. */

const method = (body) => `@interface Cleanup {} int count; void run() throws Exception { ${body} }`;
const rethrowing = (block) => `try { ${block} } catch (IOException e) { throw e; }`;

module.exports = {
  commented: {
    'in the handler': method('try { read(); } catch (IOException e) { /* for a breakpoint */ throw e; }'),
    'above the clause': method('try { read(); }\n// for a breakpoint\ncatch (IOException e) { throw e; }'),
    'after the clause': method(`${rethrowing('read();')} // for a breakpoint\n`),
  },

  'unknown-type': {
    'a later clause may be for a superclass': method(
      'try { read(); throw new vendor.Checked(); } catch (vendor.Checked e) { throw e; } catch (IOException e) { log(e); }',
    ),
  },

  rethrow: {
    'only the rethrow of Java 6 reaches a clause further out': {
      java: method('try { try { work(); } catch (Exception e) { throw e; } } catch (IOException e) { log(e); }'),
      compiles: false,
      warning: /no longer throws `IOException`/,
    },
    'a clause further out is for a subclass of what is thrown in parentheses': {
      java: `void find() throws FileNotFoundException {}
        ${method('try { try { find(); } catch (IOException e) { throw (e); } } catch (EOFException e) { log(e); }')}`,
      compiles: false,
    },
  },

  'local-clash': Object.fromEntries(
    Object.entries({
      'a later statement declares the name': `${rethrowing('int size = 1; read();')} int size = 2;`,
      'Lombok closes a variable at the end of the block': `${rethrowing('@Cleanup Reader in = null; read();')} work();`,
      'a later statement means a field': `${rethrowing('int count = 1; read();')} count++;`,
      'a later lambda has it as a parameter': `${rethrowing('int x = 1; read();')} IntConsumer c = x -> {};`,
      'a local class would hide another': `${rethrowing('class File {} read();')} log(new File(""));`,
      'a later group of a switch declares it': `switch (count) { case 1: ${rethrowing('int x; read();')} default: int x; }`,
      'a pattern variable would hide a field': `${rethrowing('read(); if (!((Object) this instanceof Integer count)) return;')} log(count);`,
    }).map(([name, body]) => [name, { java: method(body), isOverruled: true }]),
  ),

  suppressed: {
    'by the name of the rule': `@SuppressWarnings("PMD.AvoidRethrowingException") void run() throws Exception { ${rethrowing('read();')} }`,
  },

  none: {
    'a later clause would take the exception': method(`${rethrowing('read();')} catch (Exception e) { log(e); }`),
    'a later clause would take part of a union': method(
      'try { read(); } catch (EOFException | Error e) { throw e; } catch (IOException e) { log(e); }',
    ),
    'a class that cannot be found is above Exception': method(
      'try { work(); } catch (vendor.Trouble e) { throw e; } catch (Exception e) { log(e); }',
    ),
    'another exception is thrown': method(
      'Error other = new Error(); try { read(); } catch (IOException e) { throw other; }',
    ),
    'the parameter is cast': method('try { read(); } catch (IOException e) { throw (Exception) e; }'),
    'the handler does more': method('try { read(); } catch (IOException e) { log(e); throw e; }'),
  },
};
