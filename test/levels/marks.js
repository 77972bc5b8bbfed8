/**
 * Runs a project whose build files carry marks for what must happen to each level:
 *
 * - `«1.6→1.7»` is raised under `--raise-level`, and named in a warning without it;
 * - `«1.6»` is left, and named either way;
 * - `«+text»` is added, and `«»` stands for a line that is named;
 * - all else stays as it is, and no warning is about it.
 */
const { report } = require('../support/cli');
const { readTree, scratch } = require('../support/files');
const { mergeable } = require('../support/samples');

const MARK = /«(\+?)([^«»→]*)(?:→([^»]*))?»/g;

const mapped = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace(MARK, change)]));
const before = (files) => mapped(files, (_, plus, old) => (plus ? '' : old));
const after = (files) => mapped(files, (_, plus, old, fresh) => fresh ?? old);

function placesOf(files, isWanted) {
  const places = Object.entries(files).flatMap(([name, text]) =>
    text.split('\n').flatMap((line, i) => ([...line.matchAll(MARK)].some(isWanted) ? `${name}:${i + 1}` : [])),
  );
  return places.sort();
}

const namedIn = ({ warnings }) =>
  [
    ...new Set(warnings.flatMap((each) => [each, ...(each.others ?? [])]).map(({ file, line }) => `${file}:${line}`)),
  ].sort();

let jdk;

/** The advice on a new JDK would depend on the machine, so these runs see one that takes level 7. */
function withJdkOf(version) {
  const home = scratch({ 'bin/javac': '', release: `JAVA_VERSION="${version}"\n` });
  require('node:fs').chmodSync(`${home}/bin/javac`, 0o755);
  return { JAVA_HOME: home };
}

/**
 * @param files the build files, and the sources if `src/main/java/A.java` is not the one. `true` is a source with a merge.
 * @param options `args` for both runs, `repository` for the files in Maven's local one, and `isOnlyRaised` where some
 * edits follow from others, so that a run without the flag does not name them
 */
function expectLevels(files, { args = [], repository = {}, isOnlyRaised = false } = {}) {
  const isSource = ([name]) => name.endsWith('.java');
  const given = Object.entries(files).filter(isSource);
  const sources = Object.fromEntries(
    (given.length > 0 ? given : [['src/main/java/A.java', true]]).map(([name, text]) => [
      name,
      text === true ? mergeable() : text,
    ]),
  );
  const marked = Object.fromEntries(Object.entries(files).filter((entry) => !isSource(entry)));
  const env = { ...(jdk ??= withJdkOf('17.0.2')), HOME: scratch(repository) };
  const folder = scratch({ '.git/HEAD': '', ...before(marked), ...sources });

  const isAdded = Object.values(marked).some((text) => text.includes('«+'));
  if (!isAdded && !isOnlyRaised && !args.includes('--release'))
    expect(namedIn(report(folder, args, { env }))).toEqual(placesOf(marked, () => true));

  const raised = report(folder, ['--raise-level', '--write', ...args], { env });
  const written = Object.entries(readTree(folder, 'utf8')).filter(([name]) => name in marked);
  expect(Object.fromEntries(written)).toEqual(after(marked));
  expect([raised.errors, namedIn(raised)]).toEqual([
    [],
    placesOf(marked, ([, plus, , fresh]) => !plus && fresh === undefined),
  ]);
  expect(raised.changes.some(({ transform }) => transform === 'multi-catch')).toBe(true);
  expect(report(folder, ['--raise-level', ...args], { env }).changes).toEqual([]);
  return raised;
}

/** One test for each entry: its files, or its files and the options of `expectLevels`. */
const testLevels = (table) =>
  test.each(Object.entries(table))('%s', (_, entry) => void expectLevels(...[entry].flat()));

module.exports = { expectLevels, testLevels, withJdkOf };
