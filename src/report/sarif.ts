/** SARIF 2.1.0. Changes are results with fixes, skips are notes, and errors are notifications. */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from '../../package.json';
import { transforms } from '../../transforms';
import type { Transform } from '../../transforms/transform';
import { toJson } from './escape';
import { changeText, skipText } from './messages';
import type { Change, Region, Report, Warning } from './report';

const artifactLocation = (file: string): object =>
  path.isAbsolute(file)
    ? { uri: pathToFileURL(file).href }
    : { uri: file.split('/').map(encodeURIComponent).join('/'), uriBaseId: '%SRCROOT%' };

const regionOf = ({ line, column, endLine, endColumn }: Partial<Region>): object => ({
  startLine: line,
  startColumn: column,
  endLine,
  endColumn,
});

const locationsOf = (place: Omit<Warning, 'message'>): object[] => [
  {
    physicalLocation: {
      artifactLocation: artifactLocation(place.file),
      region: place.line ? regionOf(place) : undefined,
    },
  },
];

/** Brackets would start a link, and braces a placeholder (SARIF 3.11.5, 3.11.6). */
const message = (text: string): object => ({ text: text.replace(/[[\]\\]/g, '\\$&').replace(/[{}]/g, '$&$&') });

/** The name carries a version (SARIF 3.27.17). */
const fingerprintsOf = ({ id }: { id: string }): object => ({ 'catchfoldId/v1': id });

function fixesOf(change: Change): object[] | undefined {
  // A viewer applies one fix at a time.
  const replacements = change.edits
    .filter((edit) => !edit.isShared)
    .map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } }));
  if (replacements.length === 0) return undefined;
  return [
    {
      description: message(change.message),
      artifactChanges: [{ artifactLocation: artifactLocation(change.file), replacements }],
    },
  ];
}

function ruleOf({ name, summary, description, aliases }: Transform): object {
  const help = `${description} To apply it, run \`catchfold --write --transform ${name}\`. To keep a statement as it is, put \`// catchfold-ignore\` above it, or name \`${aliases[0]}\` in \`@SuppressWarnings\`.`;
  return {
    id: name,
    shortDescription: { text: summary },
    fullDescription: { text: description },
    help: { text: help.replaceAll('`', ''), markdown: help },
  };
}

const RAISE_LEVEL = {
  id: 'raise-level',
  shortDescription: { text: 'The build sets a lower source level than the rewritten code needs' },
  fullDescription: {
    text: 'The other changes use language features of Java 7 or later, which javac accepts only at that source level.',
  },
  help: { text: 'To apply it, run catchfold --write --raise-level.' },
};

export function printSarif({ changes, skips, errors, warnings }: Report): string {
  const notification = (level: string) => (each: Warning) => ({
    level,
    message: message(each.message),
    locations: locationsOf(each),
  });
  const run = {
    tool: {
      driver: {
        name: 'catchfold',
        version,
        rules: [
          ...transforms.map(ruleOf),
          ...(changes.some(({ transform }) => transform === RAISE_LEVEL.id) ? [RAISE_LEVEL] : []),
        ],
      },
    },
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    invocations: [
      {
        executionSuccessful: errors.length === 0,
        toolExecutionNotifications: [...errors.map(notification('error')), ...warnings.map(notification('warning'))],
      },
    ],
    results: [
      ...changes.map((change) => ({
        ruleId: change.transform,
        level: 'warning',
        message: message(changeText(change)),
        locations: locationsOf(change),
        partialFingerprints: fingerprintsOf(change),
        fixes: fixesOf(change),
        suppressions: [],
        properties: { unsafe: change.unsafe },
      })),
      ...skips.map((skip) => ({
        ruleId: skip.transform,
        kind: 'informational',
        level: 'none',
        message: message(skipText(skip)),
        locations: locationsOf(skip),
        partialFingerprints: fingerprintsOf(skip),
        suppressions: skip.reason === 'suppressed' ? [{ kind: 'inSource', justification: skip.message }] : [],
        properties: { reason: skip.reason },
      })),
    ],
  };
  return toJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
