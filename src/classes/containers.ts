/** Folders and zip archives behind one interface. Paths inside them use `/`. */
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { append, memo, once, recent } from '../source/collections';
import { readFile, statOf } from '../source/files';
import { Folders } from '../source/folders';
import { inMegabytes, limits } from '../source/limits';
import { withSeparator } from '../source/paths';

export interface Container {
  location: string;
  /** The names in one of its folders, `''` being the top. Throws if the container is damaged. */
  list(folder: string): ReadonlySet<string>;
  /** The bytes of an entry. Throws if it is damaged. */
  read(entry: string): Buffer;
  /** For a jar, the files that its manifest adds to the class path. */
  links?(): string[];
}

const MANIFEST = 'META-INF/MANIFEST.MF';
const NOTHING: ReadonlySet<string> = new Set();

export function folderAt(location: string, { consult } = new Folders()): Container {
  const list = memo((folder: string): ReadonlySet<string> => {
    // Asking the parent first spares a failing system call, and keeps case exact on any file system.
    const slash = folder.lastIndexOf('/');
    if (folder && !list(folder.slice(0, Math.max(0, slash))).has(folder.slice(slash + 1))) return NOTHING;
    const { sources, others } = consult(path.join(location, folder));
    return new Set([...sources(), ...others.filter((entry) => !entry.isFIFO()).map(({ name }) => name)]);
  });
  return { location, list, read: (entry) => readFile(withSeparator(location) + entry) };
}

function readArchive(location: string): Buffer {
  const stat = fs.statSync(location);
  if (!stat.isFile()) throw new Error('not a file');
  if (stat.size > limits.jarBytes) throw new Error(`larger than the limit of ${inMegabytes(limits.jarBytes)}`);
  return fs.readFileSync(location);
}

/** Inflates the entries that `wanted` picks. */
export function unzip(
  location: string,
  wanted: (entry: string) => boolean,
  read = readArchive,
): Record<string, Uint8Array> {
  const { unzipSync } = require('fflate') as typeof import('fflate');
  const bytes = read(location);
  // A directory record takes 46 bytes or more, which bounds how many an honest archive can claim.
  let records = bytes.length / 46;
  return unzipSync(bytes, {
    filter: ({ name, size, originalSize, compression }) => {
      if (--records < 0) throw new Error('invalid zip data');
      if (!wanted(name)) return false;
      // Deflate never shrinks by more than 1,032 to 1 or grows by much, so this bounds the time of a lying entry.
      const isHonest = compression === 0 || size <= 1.1 * originalSize + 100;
      if (Math.max(size, originalSize) <= limits.jarEntryBytes && isHonest) return true;
      throw new Error(
        isHonest ? `larger than the limit of ${inMegabytes(limits.jarEntryBytes)}` : 'its stated size is wrong',
      );
    },
  });
}

function archiveAt(location: string, read: typeof readArchive): Container {
  const bytesOfEntry = (entry: string): Uint8Array => unzip(location, (name) => name === entry, read)[entry];
  const folders = once(() => {
    const names = new Map<string, string[]>();
    unzip(
      location,
      (entry) => {
        const slash = entry.lastIndexOf('/');
        if (/\.(?:class|java)$/.test(entry)) append(names, entry.slice(0, Math.max(0, slash)), entry.slice(slash + 1));
        return false;
      },
      read,
    );
    return new Map([...names].map(([folder, files]) => [folder, new Set(files)]));
  });
  return {
    location,
    links: once(() => linksIn(location, bytesOfEntry)),
    list: (folder) => folders().get(folder) ?? NOTHING,
    read: (entry) => {
      const bytes = bytesOfEntry(entry);
      return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    },
  };
}

/** The jars and folders that one run opens. A later run must not see them, as any may have been replaced. */
export class Containers {
  /** One that is damaged is reported once and is then empty. */
  readonly at = recent(2000, (location: string): Container =>
    tolerant(statOf(location)?.isDirectory() ? folderAt(location) : archiveAt(location, this.archiveBytes), this.warn),
  );
  /** Only a few archives are in memory at a time: a class path may hold hundreds. */
  private readonly archiveBytes = recent(4, readArchive);

  constructor(private readonly warn: (file: string, message: string) => void) {}
}

export function bytesOf(container: Container, entry: string): Buffer | undefined {
  try {
    return container.read(entry);
  } catch {
    return undefined;
  }
}

function tolerant(container: Container, warn: (file: string, message: string) => void): Container {
  let isDamaged = false;
  const list = (folder: string): ReadonlySet<string> => {
    try {
      return isDamaged ? NOTHING : container.list(folder);
    } catch (error) {
      isDamaged = true;
      warn(container.location, `cannot be read as a jar (${(error as Error).message}); its types count as unknown`);
      return NOTHING;
    }
  };
  return { ...container, list };
}

/** Jars, each followed by those that the `Class-Path` of its manifest names, as javac takes them. */
export function withLinked(
  locations: string[],
  open: (location: string) => Container,
  seen = new Set<string>(),
): Container[] {
  return locations.flatMap((location) => {
    if (seen.has(location)) return [];
    seen.add(location);
    const container = open(location);
    // Listing it while its bytes are at hand spares reading it again.
    container.list('');
    return [container, ...withLinked(container.links?.() ?? [], open, seen)];
  });
}

function linksIn(jar: string, bytesOfEntry: (entry: string) => Uint8Array | undefined): string[] {
  try {
    const manifest = Buffer.from(bytesOfEntry(MANIFEST) ?? [])
      .toString()
      .replace(/(?:\r\n|\r|\n) /g, '');
    const urls = /^Class-Path:(.*)$/im.exec(manifest)?.[1].trim().split(/\s+/) ?? [];
    const local = urls
      .map((url) => new URL(url, pathToFileURL(jar)))
      .filter(({ protocol, host }) => protocol === 'file:' && !host);
    return local.map((url) => fileURLToPath(url)).filter(statOf);
  } catch {
    // A damaged jar is reported when its classes are looked for.
    return [];
  }
}

export const folderOf = (packageName: string): string => packageName.replaceAll('.', '/');

export const entryIn = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);
