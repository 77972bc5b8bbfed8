/**
 * Rules out the files that hold no work whatever the build says. It reads no build file, so that a worker can
 * run it and each of those is still read once.
 */
import { isAscii } from 'node:buffer';
import type { Transform } from '../../../transforms/transform';
import type { ClassPath } from '../../classes/class-path';
import { jdkIndex, libraryIndex } from '../../classes/indexes';
import { Sources } from '../../project/sources';
import { recent } from '../../source/collections';
import { decode } from '../../source/encoding';
import { Symbols } from '../../symbols/symbols';
import { relevantBytes } from '../2-read';
import { transformsOf, type Settings } from '../options/settings';
import { mayHoldWork } from './sites';

/** Stands in for the build's jars, which may hold other versions of the JDK's classes. */
const unreadJars: ClassPath = {
  hasPackage: () => false,
  find: (packageName, name) => (jdkIndex().find(packageName, name) === 'absent' ? 'absent' : 'unclear'),
};

/** The test may say yes in vain, and does so for any trouble. */
export function screenerFor(settings: Settings): (file: string) => boolean {
  const transforms: Transform[] = transformsOf(settings);
  const read = relevantBytes(transforms, settings);
  const textOf = (bytes: Buffer): string => decode(bytes, { forced: settings.encoding }).text;
  const sources = new Sources(settings, textOf, () => undefined);
  const symbolsAt = recent(
    2,
    (root: string) =>
      new Symbols({ ...sources.seenFrom(root), jars: [unreadJars], libraries: libraryIndex(() => false) }),
  );
  return (file) => {
    try {
      const bytes = read(file);
      if (!bytes) return false;
      const symbolsOf = (packageName: string): Symbols => symbolsAt(sources.rootOf(file, packageName));
      // The build has a say in what other bytes mean.
      return !(settings.encoding || isAscii(bytes)) || mayHoldWork(textOf(bytes), transforms, symbolsOf);
    } catch {
      return true;
    }
  };
}
