/** The index files in the source tree. */
import { zipSync } from 'fflate';
import fs from 'node:fs';
import path from 'node:path';
import type { ClassRecord } from '../../src/classes/class-file';
import { unzip } from '../../src/classes/containers';
import { escaped } from '../../src/report/escape';
import { groupBy } from '../../src/source/collections';

export const FOLDER = 'src/classes/index';

export const packageOf = (name: string): string => path.posix.dirname(name).replaceAll('/', '.');

export function saveIndex(name: string, records: ClassRecord[], more: [string, Buffer][] = []): void {
  const packages = groupBy(
    records.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    (record) => packageOf(record.name),
  );
  const lineOf = (record: ClassRecord): string => JSON.stringify(record).replace(/[^\0-\x7f]/g, escaped);
  const entries = [...packages].map(([packageName, classes]) => [
    `${packageName}.json`,
    Buffer.from(`[\n${classes.map(lineOf).join(',\n')}\n]\n`),
  ]);
  const bytes = zipSync(Object.fromEntries([...entries, ...more]), { level: 9, mtime: new Date(2000, 0, 1) });
  fs.writeFileSync(path.join(FOLDER, `${name}.zip`), bytes);
  console.log(`${name}: ${records.length} classes in ${packages.size} packages, ${bytes.length} bytes`);
}

export function loadIndex(name: string): Map<string, ClassRecord> {
  const entries = Object.values(unzip(path.join(FOLDER, `${name}.zip`), (entry) => !entry.includes('-')));
  return new Map(
    entries
      .flatMap((bytes) => JSON.parse(Buffer.from(bytes).toString()) as ClassRecord[])
      .map((record) => [record.name, record]),
  );
}
