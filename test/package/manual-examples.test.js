/** Runs the Java that the manual and `--explain` show. */
const path = require('node:path');
const { rewriteSource } = require('../..');
const { transforms } = require('../../transforms/index.ts');
const { sharedReasons } = require('../../transforms/reasons.ts');
const { catchfold, withJdk } = require('../support/cli');
const { read, ROOT, scratch } = require('../support/files');
const { drive, jarOf } = require('../support/java');
const { checkstyleWith, pomWithPlugin } = require('../support/style-gates');
const { classWithClose, LIB, VENDOR } = require('../transforms/refusals/library');

const MEMBERS = `
  static class StorageException extends RuntimeException { public IOException getCause() { return null; } }
  interface Transaction { void begin(Connection connection) throws SQLException; void rollback(); }
  static final boolean FOREVER = Boolean.TRUE;
  File file; List<String> names; Class<?> type; java.util.concurrent.locks.Lock lock; Transaction transaction; boolean isOwner;
  static class Order {}
  static native void read() throws IOException;
  static native void query() throws SQLException;
  static native void load() throws IOException, SQLException;
  static native void parse() throws java.net.URISyntaxException;
  static native void parse(InputStream in) throws IOException;
  static native void copy(InputStream in, OutputStream out) throws IOException;
  static native void work();
  static native void undo();
  static native void retry(Exception e);
  static native void log(Object value);
  static native Object next();`.replaceAll('\n  ', '\n');

const UNSEEN = {
  'QueueException.java': 'package com.vendor; public class QueueException extends RuntimeException {}',
  'IOUtil.java':
    'package org.codehaus.plexus.util; public class IOUtil { public static void close(java.io.Closeable c) {} }',
};

/** An example is either members of a class or statements, in which `name` is not null. */
function classAround(java, packageName) {
  const step = /^ +/m.exec(java)?.[0] ?? '    ';
  const indented = (text) => text.replace(/^(?=.)/gm, step);
  const isMembers = /^(private |public |static |void |(String|byte\[\]) \w+\()/m.test(java);
  const members = isMembers ? java : `void example() throws Exception {\n${indented(java)}\n}`;
  const imports = ['java.io', 'java.sql', 'java.util', 'lib'].map((name) => `import ${name}.*;\n`).join('');
  const body = indented(`${MEMBERS}\nfinal String name = "" + hashCode();\n\n${members}`);
  return `package ${packageName};\n\n${imports}\nclass A {${body}\n}\n`;
}

const IO_UTIL = 'org/codehaus/plexus/util/IOUtil';

/** What the text beside an example says about its project, where that matters. */
const SETTINGS = {
  platform: { files: { 'AndroidManifest.xml': '<manifest/>' } },
  'tool-comment': { transform: 'standard-charsets' },
  'line-too-long': { transform: 'string-switch', files: { '.editorconfig': '[*]\nmax_line_length = 70\n' } },
  formatter: { transform: 'string-switch', files: { 'pom.xml': pomWithPlugin('fmt-maven-plugin') } },
  checkstyle: {
    transform: 'string-switch',
    files: { 'pom.xml': '<project/>', 'checkstyle.xml': checkstyleWith({ AvoidNestedBlocks: {} }) },
  },
  'different-comments': { options: { differentComments: 'skip' } },
  'open-would-be-caught': { allowed: ['close-failure-swallowed', 'close-before-handlers'] },
  'library-close-helper': {
    files: {
      'lib/plexus-utils.jar': jarOf({ [`${IO_UTIL}.class`]: classWithClose(IO_UTIL) }),
      'pom.xml': '<project/>',
    },
  },
  'two-names': { options: { release: 17 } },
  'pattern-scope': { options: { release: 17 } },
  'throws-more': { options: { release: 10 } },
  overridable: { options: { release: 10 } },
};

const sections = read(ROOT, 'docs/reasons.md')
  .split(/^### /m)
  .slice(1)
  .map((text, i) => {
    const reason = /^`(.*)`/.exec(text)[1];
    const java = /```java\n([^]*?)\n```/.exec(text)[1];
    const owner = reason in sharedReasons ? transforms[0] : transforms.find(({ reasons }) => reason in reasons);
    const example = { reason, text, java, file: `reason${i}/A.java`, source: classAround(java, `reason${i}`) };
    return { ...example, transform: owner?.name, ...SETTINGS[reason] };
  });

/** The first diff on the page of each transform. */
const diffs = transforms.map(({ name: transform }, i) => {
  const diff = /```diff\n([^]*?)\n```/.exec(read(ROOT, `docs/${transform}.md`))[1].split('\n');
  const side = (other) => diff.flatMap((line) => (line[0] === other ? [] : line.slice(1))).join('\n');
  return { transform, file: `page${i}/A.java`, source: classAround(side('+'), `page${i}`), after: side('-') };
});

let library;

function rewrite({ transform, file, source, files, options, allowed = [] }, allow = allowed) {
  library ??= scratch(LIB);
  const filename = path.join(scratch({ ...files, [`src/main/java/${file}`]: source }), 'src/main/java', file);
  return rewriteSource(source, { transforms: [transform], sourcepath: [library], filename, allow, ...options });
}

test('every reason has one section', () => {
  const ids = new Set(transforms.flatMap(({ reasons }) => Object.keys(reasons)));
  expect(sections.map(({ reason }) => reason).sort()).toEqual([...ids].sort());
});

test.each(sections)('the example for $reason is skipped for it, and --allow does what the text says', async (each) => {
  const { skips, errors } = await rewrite(each);
  expect(errors).toEqual([]);
  expect([...new Set(skips.map(({ reason }) => reason))]).toEqual([each.reason]);

  const { reasons } = transforms.find(({ name }) => name === each.transform);
  const isAllowable = reasons[each.reason].overruledAs !== undefined;
  expect({ isAllowable: each.text.replaceAll('\n', ' ').includes(`--allow ${each.reason}`) }).toEqual({ isAllowable });
  const allowable = Object.keys(reasons).filter((id) => reasons[id].overruledAs);
  const { changes } = await rewrite(each, allowable);
  expect({ isAllowable: changes.length > 0 }).toEqual({ isAllowable });
});

test.each(diffs)('the page of $transform shows what it does', async (each) => {
  const lines = (text) => text.replace(/^ +/gm, '');
  const { output, changes } = await rewrite(each);
  expect(changes).not.toEqual([]);
  expect(lines(output)).toContain(lines(each.after));
});

withJdk.test('javac accepts every example but the one that it should reject', () => {
  const sources = Object.fromEntries([...sections, ...diffs].map(({ file, source }) => [file, source]));
  const { file } = sections.find(({ reason }) => reason === 'does-not-compile');
  const { [file]: broken, ...sound } = sources;
  const [good, bad] = drive(
    [sound, { [file]: broken }].map((files) => ({
      source: scratch({ ...LIB, ...VENDOR, ...UNSEEN, ...files }),
      release: 17,
    })),
  );
  expect(good.errors).toEqual([]);
  expect(bad.errors).toEqual([expect.stringContaining('EOFException')]);
});

describe('--explain', () => {
  const explain = (name) => catchfold(scratch(), ['--explain', name]);
  const asShown = (java) => java.replace(/^(?=.)/gm, '    ');

  test.each(sections)('$reason shows its example and remedy', ({ reason, java }) => {
    const { status, stdout } = explain(reason);
    expect(status).toBe(0);
    expect(stdout).toContain(asShown(java));
    expect(stdout).toMatch(/^Remedy: /m);
    expect(stdout).not.toMatch(/```|^#|\]\(|<!--/m);
  });

  test.each(diffs)('$transform shows its example', ({ transform }) => {
    const { status, stdout } = explain(transform);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^ {4}\+/m);
    expect(stdout).not.toMatch(/```|^#|\]\(|<!--/m);
  });

  test('another name gets the nearest spelling', () => {
    expect(explain('close-ordre')).toMatchObject({ status: 2, stderr: expect.stringContaining('close-order') });
  });
});
