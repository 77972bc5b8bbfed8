/** Code that passed a real formatter, or the real Checkstyle, still passes after catchfold. */
const { spawnSync } = require('node:child_process');
const path = require('node:path');
const { report } = require('../support/cli');
const { FIXTURES, readTree, scratch, writeTree } = require('../support/files');
const { SUPPORT, tool } = require('../support/java');
const { checkstyleWith, pomWithPlugin } = require('../support/style-gates');
const { JAVA_TOOLS, needing } = require('../support/tools');

const JAVAC_INTERNALS = ['api', 'code', 'file', 'main', 'parser', 'tree', 'util'].map(
  (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
);

function run(folder, name, main, args) {
  const java = [...JAVAC_INTERNALS, '-XX:TieredStopAtLevel=1', '-cp', path.join(JAVA_TOOLS, name, '*'), main];
  return spawnSync(tool('java'), [...java, ...args], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** The inputs of the fixtures, each a module of its own. Those with settings of their own, or beyond ASCII, are left out. */
function modules(buildFiles) {
  const all = Object.entries(readTree(FIXTURES, 'utf8')).flatMap(([name, text]) => {
    const [, transform, fixture, file] = /^(.*?)\/(.*?)\/input\/(.*)/.exec(name) ?? [];
    return file ? { module: `${transform}-${fixture}`, file, text } : [];
  });
  // The comment of a removed import stays, and the formatters refuse one between imports. The manual names that limit.
  const unfit = all.filter(({ file, text }) => !file.endsWith('.java') || /[^\s -~]|^import .*\/\//m.test(text));
  const fit = all.filter(({ module }) => !unfit.some((each) => each.module === module));
  const folder = scratch(
    Object.fromEntries(fit.map(({ module, file, text }) => [`${module}/src/main/java/${file}`, text])),
  );
  const names = [...new Set(fit.map(({ module }) => module))];
  for (const name of names) writeTree(path.join(folder, name), buildFiles);
  return { folder, names, files: Object.keys(readTree(folder)).filter((name) => name.endsWith('.java')) };
}

function rewrite({ folder, names }) {
  const args = ['--transform', 'all', '--unsafe', '--release', '17', '--sourcepath', SUPPORT, '--write', ...names];
  const { changes, errors } = report(folder, args);
  expect(errors).toEqual([]);
  expect(changes.length).toBeGreaterThan(200);
}

const spotless = (step) => ({ 'pom.xml': pomWithPlugin('spotless-maven-plugin', `<java><${step}/></java>`) });

needing('javaTools').describe('the real', () => {
  test.each([
    [
      'google-java-format',
      'googleJavaFormat',
      'com.google.googlejavaformat.java.Main',
      ['--skip-reflowing-long-strings'],
    ],
    [
      'palantir-java-format',
      'palantirJavaFormat',
      'com.palantir.javaformat.java.Main',
      ['--palantir', '--skip-reflowing-long-strings'],
    ],
  ])('%s has nothing to change', (name, step, main, flags) => {
    const project = modules(spotless(step));
    const unformatted = readTree(project.folder, 'utf8');
    const format = () => {
      const { stderr } = run(project.folder, name, main, [...flags, '--replace', ...project.files]);
      return [...new Set(stderr.match(/^[^:\s]+\.java/gm))].sort();
    };
    // Some fixtures hold Java that the formatter refuses, and it can need two rounds to settle.
    const refused = format();
    expect(refused.length).toBeLessThan(project.files.length / 5);
    format();
    expect(readTree(project.folder, 'utf8')).not.toEqual(unformatted);
    rewrite(project);
    const rewritten = readTree(project.folder, 'utf8');
    expect(format()).toEqual(refused);
    expect(rewritten).toEqual(readTree(project.folder, 'utf8'));
  });

  test('Checkstyle has no new complaint', () => {
    const rules = checkstyleWith({
      LineLength: { max: 90 },
      OperatorWrap: {},
      MissingSwitchDefault: {},
      RedundantModifier: {},
      AvoidNestedBlocks: {},
      AvoidInlineConditionals: {},
      UnusedImports: {},
      RedundantImport: {},
      EmptyStatement: {},
      FallThrough: {},
    }).replace('"Checker">', '"Checker"><property name="haltOnException" value="false"/>');
    const project = modules({ 'pom.xml': '<project/>', 'checkstyle.xml': rules });
    const complaints = () => {
      const args = ['-c', `${project.names[0]}/checkstyle.xml`, ...project.files];
      const { stdout } = run(project.folder, 'checkstyle', 'com.puppycrawl.tools.checkstyle.Main', args);
      expect(stdout).toContain('Audit done.');
      const counts = {};
      for (const [, file, rule] of stdout.matchAll(/^\[ERROR\] (.*?):\d+.* \[(\w+)\]$/gm))
        counts[`${file} ${rule}`] = (counts[`${file} ${rule}`] ?? 0) + 1;
      return counts;
    };
    const before = complaints();
    expect(Object.keys(before)).not.toEqual([]);
    rewrite(project);
    expect(Object.entries(complaints()).filter(([kind, count]) => count > (before[kind] ?? 0))).toEqual([]);
  });
});
