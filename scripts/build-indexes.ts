/**
 * Regenerates src/classes/index/*.zip. See docs/architecture.md.
 *
 *   npm run indexes -- JDK_17_HOME NEWEST_JDK_HOME
 *
 * JDK 17's ct.sym has releases 7 to 16, and that of JDK 22 or later has 8 up to its own. Needs Maven.
 */
import { zipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readClassFile, type ClassRecord, type MemberRecord } from '../src/classes/class-file';
import { unzip } from '../src/classes/containers';
import { groupBy } from '../src/source/collections';
import { Flag } from '../src/types/types';

/** Old and new releases of each library, newest last. Their supertypes are added. */
const LIBRARIES: [artifacts: string[], classes: RegExp][] = [
  [['log4j:log4j:1.2.8', 'log4j:log4j:1.2.17'], /^org\/apache\/log4j\/(Logger|LogManager|Level|helpers\/LogLog)$/],
  [
    ['org.apache.logging.log4j:log4j-api:2.3', 'org.apache.logging.log4j:log4j-api:2.24.3'],
    /^org\/apache\/logging\/log4j\/(Logger|LogManager|LogBuilder|Level|Marker|message\/Message|util\/(Message)?Supplier)$/,
  ],
  [
    ['org.slf4j:slf4j-api:1.6.1', 'org.slf4j:slf4j-api:2.0.17'],
    /^org\/slf4j\/(Logger|LoggerFactory|Marker|spi\/LoggingEventBuilder)$/,
  ],
  [
    ['commons-logging:commons-logging:1.0.4', 'commons-logging:commons-logging:1.3.5'],
    /^org\/apache\/commons\/logging\/(Log|LogFactory)$/,
  ],
  [['junit:junit:3.8.2', 'junit:junit:4.13.2'], /^(junit\/framework\/(Assert|TestCase)|org\/junit\/Assert)$/],
  [['org.junit.jupiter:junit-jupiter-api:5.11.4'], /^org\/junit\/jupiter\/api\/Assertions$/],
];

const CLOSEABLE = /Ljava\/(?:lang\/Auto|io\/)Closeable;/;

const isVisible = (flags: number): boolean => (flags & (Flag.public | Flag.protected)) !== 0;

const supertypesOf = ({ signature }: ClassRecord): string[] => {
  let plain = signature;
  while (/<[^<>]*>/.test(plain)) plain = plain.replace(/<[^<>]*>/g, '');
  return Array.from(plain.matchAll(/L([^;]+);/g), (match) => match[1].replaceAll('.', '$'));
};

/** A method is the same from release to release if its name and parameters are, type arguments aside. */
function identity([name, , signature]: MemberRecord): string {
  let plain = signature.slice(0, signature.indexOf(')') + 1);
  while (/<[^<>]*>/.test(plain)) plain = plain.replace(/<[^<>]*>/g, '');
  return name + plain;
}

/**
 * One class from all its versions, oldest first: the newest, with the members that any of them had.
 * Those that some lack are marked, so that it is safe for code written against any one version.
 */
function combine(versions: ClassRecord[]): ClassRecord {
  const members = (pick: (version: ClassRecord) => MemberRecord[]): MemberRecord[] => {
    const visible = versions.flatMap(pick).filter(([, flags]) => isVisible(flags));
    return Array.from(groupBy(visible, identity).values(), (all): MemberRecord => {
      const [name, flags, signature] = all[all.length - 1];
      return [name, all.length < versions.length ? flags | Flag.optional : flags, signature];
    });
  };
  const newest = versions[versions.length - 1];
  const optional = supertypesOf(newest).filter(
    (name) => !versions.every((version) => supertypesOf(version).includes(name)),
  );
  return {
    ...newest,
    optional: optional.length > 0 ? optional : undefined,
    fields: members(({ fields }) => fields),
    methods: members(({ methods }) => methods),
  };
}

function save(name: string, records: ClassRecord[], more: [string, Buffer][] = []): void {
  const sorted = records.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const packages = groupBy(sorted, (record) => path.posix.dirname(record.name).replaceAll('/', '.'));
  const entries = [...packages].map(([packageName, classes]) => [
    `${packageName}.json`,
    Buffer.from(`[\n${classes.map((record) => JSON.stringify(record)).join(',\n')}\n]\n`),
  ]);
  const file = path.join('src/classes/index', `${name}.zip`);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, zipSync(Object.fromEntries([...entries, ...more]), { level: 9, mtime: new Date(2000, 0, 1) }));
  console.log(`${file}: ${records.length} classes in ${packages.size} packages`);
}

function classesIn(archive: string, extension: string): { entry: string; record: ClassRecord }[] {
  const entries = unzip(archive, (entry) => entry.endsWith(extension) && !entry.includes('module-info'));
  return Object.entries(entries).map(([entry, bytes]) => ({ entry, record: readClassFile(Buffer.from(bytes)) }));
}

function jdkClasses(homes: string[]): ClassRecord[] {
  // The top folder of an entry lists the releases that it is for, one base-36 digit each.
  const found = homes
    .flatMap((home) => classesIn(path.join(home, 'lib/ct.sym'), '.sig'))
    .map(({ entry, record }) => ({ record, releases: Array.from(entry.split('/')[0], (digit) => parseInt(digit, 36)) }))
    .sort((a, b) => Math.max(...a.releases) - Math.max(...b.releases));
  if (!found.some(({ releases }) => releases.includes(7))) throw new Error('no JDK given has release 7; add JDK 17');
  return [...groupBy(found, ({ record }) => record.name).values()].map((versions) => {
    const record = combine(versions.map((version) => version.record));
    const superclasses = new Set(versions.map((version) => supertypesOf(version.record)[0]));
    if (superclasses.size > 1 && /(Exception|Error)$/.test(record.name)) {
      // Its place in the hierarchy hangs on the user's JDK, so it has to read as unknown.
      console.log(`${record.name} has changed its superclass: ${[...superclasses].join(', ')}`);
      record.signature = 'Ljava/varies/ByRelease;';
    }
    if (!CLOSEABLE.test(versions[0].record.signature)) {
      // It cannot be a resource in the releases before it became closeable.
      record.signature = record.signature.replace(CLOSEABLE, '');
    }
    return versions.some(({ releases }) => releases.includes(7)) ? record : { ...record, isRecent: true };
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

function libraryClasses(): ClassRecord[] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'catchfold-jars-'));
  const records = LIBRARIES.flatMap(([artifacts, wanted]) => {
    const classes = artifacts.flatMap((artifact) => {
      execFileSync('mvn', ['-q', '-B', 'dependency:copy', `-Dartifact=${artifact}`, `-DoutputDirectory=${folder}`]);
      return classesIn(path.join(folder, `${artifact.split(':').slice(1).join('-')}.jar`), '.class');
    });
    const versions = groupBy(
      classes.map(({ record }) => record),
      ({ name }) => name,
    );
    const names = new Set([...versions.keys()].filter((name) => wanted.test(name)));
    return Array.from(names.values(), (name) => name).flatMap(function withSupertypes(name): ClassRecord[] {
      const record = combine(versions.get(name) ?? []);
      const added = supertypesOf(record).filter(
        (supertype) => versions.has(supertype) && !names.has(supertype) && names.add(supertype),
      );
      return [record, ...added.flatMap(withSupertypes)];
    });
  });
  fs.rmSync(folder, { recursive: true });
  return records;
}

const homes = process.argv.slice(2);
if (homes.length === 0) throw new Error('usage: npm run indexes -- JDK_17_HOME NEWEST_JDK_HOME');
save('jdk', jdkClasses(homes), [['jdk-modules.json', jdkModules(homes[homes.length - 1])]]);
save('libraries', libraryClasses());
