/** Every place that refuses a change has a small case in a table under refusals/. */
const path = require('node:path');
const { rewriteSource } = require('../..');
const { cases, resultsOf } = require('./refusals/cases');
const { LIB, VENDOR } = require('./refusals/library');
const { withJdk } = require('../support/cli');
const { ROOT, scratch } = require('../support/files');
const { drive } = require('../support/java');
const { traced } = require('../support/traced');

test.each(cases)('$transform, $reason: $name', async (each) => {
  const { source, reason, warning, isOverruled } = each;
  const { plain, unsafe } = await resultsOf(each, rewriteSource);
  expect([...plain.errors, ...unsafe.errors]).toEqual([]);
  expect(plain.output).toBe(source);
  expect(plain.skips.map((skip) => skip.reason)).toEqual(reason === 'none' ? [] : [reason]);
  expect(plain.warnings.map(({ message }) => message)).toEqual(warning ? [expect.stringMatching(warning)] : []);
  expect({ isOverruled: unsafe.output !== source }).toEqual({ isOverruled });
});

withJdk.test('javac accepts the cases, except those that say otherwise', () => {
  const sourcesOf = (some) =>
    Object.assign({}, ...some.map(({ file, source, neighbours }) => ({ ...neighbours, [file]: source })));
  const broken = cases.filter(({ compiles }) => !compiles);
  const [sound, ...others] = drive(
    [cases.filter(({ compiles }) => compiles), ...broken.map((each) => [each])].map((some) => ({
      source: scratch({ ...LIB, ...VENDOR, ...sourcesOf(some) }),
      release: 17,
    })),
  );
  expect(sound.errors).toEqual([]);
  expect(broken.filter((_, i) => others[i].errors.length === 0)).toEqual([]);
});

test('each place that refuses gives the skip of a case, or a finding that --unsafe overrules in one', async () => {
  const { exports: api, placesMissingFrom } = await traced(path.join(ROOT, 'src/index.ts'));
  const findings = [];
  for (const each of cases) {
    const { plain, unsafe } = await resultsOf(each, api.rewriteSource);
    expect([...plain.errors, ...unsafe.errors]).toEqual([]);
    findings.push(...plain.skips, ...plain.warnings, ...unsafe.changes.flatMap(({ unproven }) => unproven));
  }
  expect(findings.length).toBeGreaterThan(cases.length / 2);
  expect({ placesWithNoCase: placesMissingFrom(findings.map(({ message }) => message)) }).toEqual({
    placesWithNoCase: [],
  });
});

test('a place with no case is named, whatever builds its objection', async () => {
  const folder = scratch({
    'words.ts': [
      'export const refuse = (reason: string, detail: string) => ({ reason, detail });',
      "export const odd = () => refuse('odd', 'it is odd');",
    ].join('\n'),
    'rule.ts': [
      "import { odd, refuse } from './words';",
      'export function check(n: number) {',
      '  const found = [];',
      "  const add = (detail: string): void => void found.push(refuse('size', detail));",
      '  if (n === 1) found.push(odd());',
      '  if (n === 3) found.push(odd());',
      "  if (n > 10) add('it is large');",
      "  if (n > 20) add('it is huge');",
      "  if (n < 0) found.push({ reason: 'sign', detail: 'it is negative' });",
      '  return found;',
      '}',
    ].join('\n'),
  });
  const { exports: rule, placesMissingFrom } = await traced(path.join(folder, 'rule.ts'), folder);
  // Line 8 runs for 30, but its objection is not the one that is reported.
  const reported = [1, 30].map((n) => rule.check(n)[0].detail);
  expect(placesMissingFrom(reported)).toEqual(['rule.ts:6:27', 'rule.ts:8:15', 'rule.ts:9:25']);
});
