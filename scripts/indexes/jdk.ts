/**
 * Regenerates the index of the JDK: `npm run index:jdk -- JDK_17_HOME NEWEST_JDK_HOME`.
 * JDK 17's ct.sym has releases 7 to 16, and that of JDK 22 or later has 8 up to its own.
 */
import path from 'node:path';
import type { ClassRecord } from '../../src/classes/class-file';
import { unzip } from '../../src/classes/containers';
import { groupBy } from '../../src/source/collections';
import { combiner } from './combine';
import { saveIndex } from './files';
import { classesIn } from './jars';

const CLOSEABLE = /Ljava\/(?:lang\/Auto|io\/)Closeable;/;

function jdkClasses(homes: string[]): ClassRecord[] {
  // The top folder of an entry lists the releases that it is for, one base-36 digit each.
  const found = homes
    .flatMap((home) => classesIn(path.join(home, 'lib/ct.sym'), '.sig'))
    .map(({ entry, record }) => ({ record, releases: Array.from(entry.split('/')[0], (digit) => parseInt(digit, 36)) }))
    .sort((a, b) => Math.max(...a.releases) - Math.max(...b.releases));
  if (!found.some(({ releases }) => releases.includes(7))) throw new Error('no JDK given has release 7; add JDK 17');
  const classes = groupBy(found, ({ record }) => record.name);
  const combined = combiner((name) => {
    const versions = classes.get(name)?.map(({ record }) => record);
    // It cannot be a resource in the releases before it became closeable.
    const isLate = versions && !CLOSEABLE.test(versions[0].signature);
    return isLate ? versions.map((each) => ({ ...each, signature: each.signature.replace(CLOSEABLE, '') })) : versions;
  });
  return [...classes].flatMap(([name, versions]) => {
    const record = combined(name);
    const since = Math.min(...versions.flatMap((each) => (CLOSEABLE.test(each.record.signature) ? each.releases : [])));
    const closeableFrom = since < Infinity && !CLOSEABLE.test(versions[0].record.signature) ? since : undefined;
    return record
      ? {
          ...record,
          closeableFrom,
          isOptional: versions.some(({ releases }) => releases.includes(7)) ? undefined : true,
        }
      : [];
  });
}

/** The packages of each module in the newest release, for `import module`. */
function jdkModules(home: string): Buffer {
  const entries: string[][] = [];
  unzip(path.join(home, 'lib/ct.sym'), (entry) => entry.endsWith('.sig') && entries.push(entry.split('/')) < 0);
  const newest = entries.flatMap(([releases]) => [...releases]).reduce((a, b) => (a > b ? a : b));
  const modules = groupBy(
    entries.filter((parts) => parts[0].includes(newest) && parts.length > 3),
    (parts) => parts[1],
  );
  const packagesIn = (classes: string[][]): string[] =>
    [...new Set(classes.map((parts) => parts.slice(2, -1).join('.')))].sort();
  return Buffer.from(
    JSON.stringify(Object.fromEntries([...modules].map(([module, classes]) => [module, packagesIn(classes)]))),
  );
}

const homes = process.argv.slice(2);
if (homes.length === 0) throw new Error('usage: npm run index:jdk -- JDK_17_HOME NEWEST_JDK_HOME');
saveIndex('jdk', jdkClasses(homes), [['jdk-modules.json', jdkModules(homes[homes.length - 1])]]);
