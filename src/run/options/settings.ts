import path from 'node:path';
import { advisers, defaultTransforms, transforms } from '../../../transforms';
import type { Transform, TransformOptions } from '../../../transforms/transform';
import type { ProjectOptions } from '../../project/project';
import { isKnownEncoding } from '../../source/encoding';
import { entriesOf, statOf } from '../../source/files';
import type { Surroundings } from '../surroundings';
import { suggestionFor } from './check';
import { UsageError, type RewriteOptions } from './public';

/** Checked and complete. */
export interface Settings extends TransformOptions, ProjectOptions {
  transforms: string[];
  screen: boolean;
  /** The real path of the folder that reported paths start from. */
  cwd: string;
}

function allowedBy({ allow, unsafe }: RewriteOptions): string[] {
  const known = [
    ...new Set(transforms.flatMap(({ reasons }) => Object.keys(reasons).filter((id) => reasons[id].overruledAs))),
  ];
  const strange = allow?.find((id) => !known.includes(id));
  if (strange === undefined) return unsafe ? known : (allow ?? []);
  const isFirm = transforms.some(({ reasons }) => Object.hasOwn(reasons, strange));
  const hint = (!isFirm && suggestionFor(strange, known)) || `; choose from ${known.join(', ')}`;
  throw new UsageError(`${isFirm ? 'nothing overrules the' : 'unknown'} reason '${strange}'${hint}`);
}

export function settingsFrom(options: RewriteOptions, folders: string[], { cwd, warn }: Surroundings): Settings {
  const [differentComments, screen] = [options.differentComments ?? 'merge', options.screen ?? true];
  const [encoding, release] = [options.encoding ?? undefined, options.release ?? undefined];
  if (release !== undefined && !(Number.isInteger(release) && release >= 7))
    throw new UsageError('--release takes a Java release from 7 up, which the rewritten code needs');
  const known = transforms.map(({ name }) => name);
  const wanted = options.transforms ?? defaultTransforms;
  const strange = wanted.length === 0 ? '' : wanted.find((name) => name !== 'all' && !known.includes(name));
  if (strange !== undefined)
    throw new UsageError(`unknown transform '${strange}'; choose from ${known.join(', ')}, all`);
  if (encoding !== undefined && !isKnownEncoding(encoding)) throw new UsageError(`unknown encoding '${encoding}'`);
  if (!['merge', 'skip'].includes(differentComments))
    throw new UsageError("differentComments must be 'merge' or 'skip'");

  const entries = (given: string[] = []): string[] =>
    given.flatMap((entry) => {
      const isWildcard = path.basename(entry) === '*';
      const location = path.resolve(isWildcard ? path.dirname(entry) : entry);
      if (!statOf(location)) warn(location, 'is on the search path but does not exist');
      if (!isWildcard) return statOf(location) ? [location] : [];
      return entriesOf(location)
        .filter(({ name }) => /\.jar$/i.test(name))
        .map(({ name }) => path.join(location, name))
        .sort();
    });
  return {
    transforms: known.filter((name) => wanted.includes('all') || wanted.includes(name)),
    allowed: allowedBy(options),
    differentComments,
    encoding,
    release,
    screen,
    raiseLevel: false,
    folders,
    classpath: entries(options.classpath),
    sourcepath: entries(options.sourcepath),
    cwd,
  };
}

export const transformsOf = (settings: Settings): Transform[] => [
  ...transforms.filter(({ name }) => settings.transforms.includes(name)),
  ...advisers.filter(({ name }) => !settings.transforms.includes(name)),
];
