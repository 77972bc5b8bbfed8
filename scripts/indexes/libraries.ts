/** Regenerates the index of libraries from the jars in list.ts: `npm run index:libraries`. Needs Maven. */
import fs from 'node:fs';
import path from 'node:path';
import type { ClassRecord, MemberRecord } from '../../src/classes/class-file';
import type { Catalog, Library } from '../../src/classes/indexes';
import { keyOf } from '../../src/project/libraries/coordinates';
import { compareNumbers } from '../../src/project/libraries/versions';
import { append, groupBy } from '../../src/source/collections';
import { combiner, isVisible, supertypesOf } from './combine';
import { FOLDER, loadIndex, packageOf, saveIndex } from './files';
import { classesIn, libraryJars, type LibraryJars } from './jars';

const MOST_BYTES = 5_000_000;

/** Packages that applications do not use, and copies of other libraries. */
const INTERNAL =
  /^com\/android\/|^libcore\/|^sun\/|^jdk\/|\/(?:internal|shaded|repackaged|hidden)\/|^android\/(?:R(?:\$|$)|hardware\/\w+\/V\d)|^[^/]*$/;
const LOGGER = /\/(?:Log|Logger|Category);$/;

interface Jar {
  library: number;
  name: string;
  classes: Map<string, ClassRecord>;
  packages: Set<string>;
}

function read(libraries: LibraryJars[]): Jar[] {
  return libraries.flatMap(({ jars }, library) =>
    jars.map((jar) => {
      const classes = new Map(classesIn(jar.file).map(({ record }) => [record.name, record]));
      return { library, name: keyOf(jar), classes, packages: new Set(Array.from(classes.keys(), packageOf)) };
    }),
  );
}

/** Exceptions, closeable types, and classes that take an exception or give their subclasses a logger. */
function selector(find: (name: string) => ClassRecord | undefined): (record: ClassRecord) => boolean {
  const ancestors = new Map<string, string[]>();
  const lineOf = (name: string): string[] => {
    if (!ancestors.has(name)) {
      const record = find(name);
      ancestors.set(name, [name]);
      ancestors.set(name, [...new Set([name, ...(record ? supertypesOf(record) : []).flatMap(lineOf)])]);
    }
    return ancestors.get(name) ?? [];
  };
  const isException = (name: string): boolean => lineOf(name).includes('java/lang/Throwable');
  const takesException = ([, , signature]: MemberRecord): boolean =>
    [...signature.slice(0, signature.indexOf(')')).matchAll(/L([^;<]+)/g)].some(([, name]) => isException(name));
  return ({ name, methods, fields }) =>
    isException(name) ||
    lineOf(name).includes('java/lang/AutoCloseable') ||
    methods.some(takesException) ||
    fields.some(([, flags, signature]) => isVisible(flags) && LOGGER.test(signature));
}

async function main(): Promise<void> {
  const libraries = await libraryJars();
  const jars = read(libraries);
  const jdk = loadIndex('jdk');
  const holders = new Map<string, Jar[]>();
  for (const jar of jars)
    for (const name of jar.classes.keys()) if (!name.startsWith('java/')) append(holders, name, jar);
  const find = combiner(
    (name) => holders.get(name)?.flatMap(({ classes }) => classes.get(name) ?? []),
    (name) => jdk.get(name),
  );

  const isWanted = selector(find);
  const nested = groupBy(holders.keys(), (name) => name.replace(/\$?[^$]*$/, ''));
  const isUsable = (name: string): boolean => isVisible(find(name)?.flags ?? 0);
  const kept = new Set(
    [...holders].flatMap(([name, own]) => {
      const record = !INTERNAL.test(name) && !jdk.has(name) && isUsable(name) && find(name);
      return record && (own.some(({ library }) => libraries[library].isPlatform) || isWanted(record)) ? name : [];
    }),
  );
  // What a class inherits, is nested in, or puts in scope for its subclasses.
  for (const name of kept) {
    const related = [
      ...supertypesOf(find(name) as ClassRecord),
      name.replace(/\$[^$]*$/, ''),
      ...(nested.get(name) ?? []).filter(isUsable),
    ];
    for (const other of related) if (!jdk.has(other) && find(other)) kept.add(other);
  }

  const jarsOf = groupBy(jars, ({ library }) => library);
  const catalog: Catalog = { libraries: libraries.map(rangeOf), packages: {} };
  const records = [...kept].sort().map((name): ClassRecord => {
    const own = holders.get(name) ?? [];
    const owners = [...new Set(own.map(({ library }) => library))];
    catalog.packages[packageOf(name)] = [...new Set([...(catalog.packages[packageOf(name)] ?? []), ...owners])];
    const isLacking = (jar: Jar): boolean =>
      !jar.classes.has(name) && (jar.packages.has(packageOf(name)) || own.some((each) => each.name === jar.name));
    const isOptional = owners.some((library) => jarsOf.get(library)?.some(isLacking));
    return { ...(find(name) as ClassRecord), isOptional: isOptional || undefined };
  });
  saveIndex('libraries', records);
  fs.writeFileSync(
    path.join(FOLDER, 'libraries.json'),
    `${JSON.stringify(catalog).replace(/(?<=[\]}],)(?="|\{)/g, '\n')}\n`,
  );
  const size = ['zip', 'json'].reduce(
    (sum, ending) => sum + fs.statSync(path.join(FOLDER, `libraries.${ending}`)).size,
    0,
  );
  if (size > MOST_BYTES) throw new Error(`the index has ${size} bytes, and may have ${MOST_BYTES}`);
}

function rangeOf({ names, jars }: LibraryJars): Library {
  const versions = jars.map(({ version }) => version).sort(compareNumbers);
  return { artifacts: names, oldest: versions[0], newest: versions[versions.length - 1] };
}

void main();
