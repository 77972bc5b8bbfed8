/** Files as people save them: the same merge as in a clean file, every other byte kept, and a diff that applies. */
const { spawnSync } = require('node:child_process');
const iconv = require('iconv-lite');
const { catchfold, report } = require('../support/cli');
const { readTree, scratch } = require('../support/files');

const source = (imports, clauses) => `import java.io.IOException;
${imports}
/** Café. */
class A {
    String run() {
        try {
            return load("déjà");
${clauses}        }
    }
}
`;
const BEFORE = source(
  'import java.io.EOFException;\n',
  `        } catch (EOFException e) {
            return "é";
        } catch (IOException e) {
            // naïve
            return "é";
        } catch (SecurityException e) {
            // über
            return "é";
`,
);
const AFTER = source(
  '',
  `        } catch (IOException | SecurityException e) {
            // IOException: naïve
            // SecurityException: über
            return "é";
`,
);

const utf8 = (edit) => (text) => Buffer.from(edit(text));
const replacing = (from, to) => utf8((text) => text.replaceAll(from, to));
const marked = (encoding) => (text) => iconv.encode(text, encoding, { addBOM: true });
const inBody = (code) => replacing('try {', `try { ${code}`);

const FORMS = {
  'UTF-8': utf8(String),
  'UTF-8 with BOM': marked('utf8'),
  'UTF-16LE with BOM': marked('utf16le'),
  'UTF-16BE with BOM and CRLF': (text) => marked('utf16be')(text.replaceAll('\n', '\r\n')),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'Latin-1 with a backslash after an accent': (text) => Buffer.from(text.replace('déjà', 'déjà\\n\\"é\\"'), 'latin1'),
  'Windows-1252': (text) => iconv.encode(text.replaceAll('über', '“ten €”'), 'win1252'),
  'bytes that Windows-1252 leaves undefined': (text) => Buffer.from(text.replace('Café', '\x81 \x8d \x90'), 'latin1'),
  CRLF: replacing('\n', '\r\n'),
  CR: replacing('\n', '\r'),
  'mixed line ends': utf8((text) =>
    text.replace(/(import java.io.IOException;|\*\/|class A \{)\n/g, '$1\r\n').replace('run() {\n', 'run() {\r'),
  ),
  'no final newline': utf8((text) => text.trimEnd()),
  tabs: replacing('    ', '\t'),
  'form feeds': replacing('class A {', '\fclass\fA {\f'),
  'a trailing Ctrl-Z': utf8((text) => `${text}\x1a`),
  'Unicode escapes in names and literals': utf8((text) =>
    text.replace('load("', "l\\u006fad('\\u005c\\u005c' + \\uuu0022").replaceAll('é', '\\u00e9'),
  ),
  'Unicode escapes in keywords': utf8((text) => text.replaceAll('catch', 'c\\u0061tch').replace('try', '\\u0074ry')),
  'an escaped line end in a comment': replacing('try {', '// \\u000a try {'),
  'letters beyond the basic plane': inBody('int 𝒳 = 1, größe = 𝒳;'),
  'enum as a name': utf8(
    (text) =>
      `package org.apache.commons.lang.enum;\n${text.replace('try {', 'try { java.util.Enumeration enum = enum(); enum.hasMoreElements();')}`,
  ),
  'assert as a name': inBody(
    'boolean assert = true; assert = false; assert(assert, "x"); this.assert(); assert assert : 1;',
  ),
  '_ as a name': inBody('String _ = _("x"); _.trim(); log(_);'),
};

const applied = (command, args, files, diff) => {
  const folder = scratch(files);
  const { status, stderr } = spawnSync(command, args, { cwd: folder, input: diff, encoding: 'utf8' });
  return status === 0 ? readTree(folder, 'latin1') : stderr;
};

const asText = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, bytes.toString('latin1')]));

function expectRewrite(before, after, args = []) {
  const folder = scratch(before);
  const diff = catchfold(folder, args).bytes;
  expect(catchfold(folder, ['--write', ...args])).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('error'),
  });
  expect(readTree(folder, 'latin1')).toEqual(asText(after));
  expect(applied('git', ['apply', '--whitespace=nowarn'], before, diff)).toEqual(asText(after));
  expect(applied('patch', ['-p1'], before, diff)).toEqual(asText(after));
}

test.each(Object.keys(FORMS))('%s', (form) => {
  // The neighbours are read while each of the two files is in hand.
  const tree = (text) => ({
    'A.java': FORMS[form](text),
    'Neighbour.java': Buffer.from('/* Longer than a byte order mark. */ class Neighbour {}'),
    'other/A.java': FORMS[form](text),
    'other/Other.java': FORMS[form](source('', '        } finally {\n').replace('class A', 'class Other')),
    'other/Plain.java': Buffer.from('class Plain {}'),
  });
  expectRewrite(tree(BEFORE), tree(AFTER));
});

test('spaces, accents, quotes and line ends in paths', () => {
  const names = ['my project/A.java', 'café/Übung.java', 'a "b"\\c/A.java', 'new\nline\t/A.java', '-p/A.java'];
  const tree = (text) => Object.fromEntries(names.map((name) => [name, Buffer.from(text)]));
  expectRewrite(tree(BEFORE), tree(AFTER));
});

test('the diff applies in a subfolder of a repository, and in a folder that was named from elsewhere', () => {
  const folder = scratch({ 'module/A.java': BEFORE });
  spawnSync('git', ['init'], { cwd: folder });
  const inside = catchfold(`${folder}/module`);
  const outside = catchfold(scratch(), [`${folder}/module`]);
  expect(outside.stdout).toBe(inside.stdout);
  expect(outside.stderr).toContain(`The paths in the diff start from ${folder}/module\n`);
  spawnSync('git', ['apply'], { cwd: `${folder}/module`, input: inside.bytes });
  expect(readTree(`${folder}/module`, 'utf8')).toEqual({ 'A.java': AFTER });
});

describe.each([
  ['Shift_JIS', '表', 'ポ'],
  ['GBK', '乗', '亅'],
  ['Big5', '許', '會'],
])('%s, where a second byte is \\ or |', (encoding, endsInBackslash, endsInBar) => {
  const form = (text) =>
    iconv.encode(text.replace(/[^\0-\x7f]/g, endsInBackslash).replace('load', `load${endsInBar}`), encoding);

  test('is left alone, with a message that names --encoding', () => {
    expect([...iconv.encode(endsInBackslash + endsInBar, encoding)]).toMatchObject({ 1: 0x5c, 3: 0x7c });
    const folder = scratch({ 'A.java': form(BEFORE) });
    expect(catchfold(folder, ['--write'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^A\.java:4:\d+ error: .* pass --encoding/),
    });
    expect(readTree(folder)).toEqual({ 'A.java': form(BEFORE) });
  });

  test.each([
    ['--encoding', {}, ['--encoding', encoding]],
    [
      'pom.xml',
      {
        'pom.xml': `<project><properties><project.build.sourceEncoding>${encoding}</project.build.sourceEncoding></properties></project>`,
      },
    ],
    ['build.gradle', { 'build.gradle': `compileJava.options.encoding = '${encoding}'` }],
    ['build.xml', { 'build.xml': `<project><javac encoding="${encoding}"/></project>` }],
    ['.editorconfig', { '.editorconfig': `[*.java]\ncharset = ${encoding}\n` }],
  ])('is rewritten given %s', (_, settings, args = []) => {
    expectRewrite({ ...settings, 'A.java': form(BEFORE) }, { ...settings, 'A.java': form(AFTER) }, args);
  });
});

test('UTF-16 without a mark needs --encoding', () => {
  const form = (text) => Buffer.from(text, 'utf16le');
  expect(report(scratch({ 'A.java': form(BEFORE) })).errors).toMatchObject([
    { code: 'binary', message: expect.stringContaining('--encoding') },
  ]);
  expectRewrite({ 'A.java': form(BEFORE) }, { 'A.java': form(AFTER) }, ['--encoding', 'UTF-16LE']);
});

test('a file that is not in the encoding given is an error, unless only the build says so', () => {
  const [before, after] = [BEFORE, AFTER].map(FORMS['Latin-1']);
  expect(report(scratch({ 'A.java': before }), ['--encoding', 'UTF-8']).errors).toMatchObject([{ code: 'encoding' }]);
  const settings = { '.editorconfig': '[*]\ncharset = utf-8\n' };
  expectRewrite({ ...settings, 'A.java': before }, { ...settings, 'A.java': after });
});
