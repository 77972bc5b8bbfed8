/** Paths as the system has them, and as reports and patterns spell them. */
import fs from 'node:fs';
import path from 'node:path';

export const isWindows = process.platform === 'win32';

export const isInside = (folder: string, file: string): boolean =>
  file.startsWith(folder) &&
  (file.length === folder.length || file[folder.length] === path.sep || folder.endsWith(path.sep));

/** A folder and those above it, innermost first. */
export function foldersUp(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUp(parent)];
}

export const withSeparator = (folder: string): string => (folder.endsWith(path.sep) ? folder : folder + path.sep);

export const withSlashes = (file: string): string => file.replaceAll(path.sep, '/');

export const relativeTo = (folder: string, file: string): string =>
  withSlashes(file.startsWith(folder + path.sep) ? file.slice(folder.length + 1) : path.relative(folder, file));

/** A path as reports give it: from the current folder and with `/` if it is inside that, else absolute. */
export const reportedPath = (file: string, cwd: string): string =>
  isInside(cwd, file) ? relativeTo(cwd, file) || '.' : file;

/** The one name of a file that exists: links followed, and in the case that the file system keeps. */
export function realPath(location: string): string {
  const resolved = fs.realpathSync(location);
  if (!isWindows) return fs.realpathSync.native(resolved);
  // The system's own answer would trade a mapped drive for its share, and some file systems have none.
  const { root } = path.parse(resolved);
  const parts = resolved.slice(root.length).split(path.sep).filter(Boolean);
  return parts.reduce((folder, name) => path.join(folder, asListed(folder, name)), root.toUpperCase());
}

function asListed(folder: string, name: string): string {
  try {
    const names = fs.readdirSync(folder);
    if (names.includes(name)) return name;
    // What matches no name is a short one, such as `PROGRA~1`.
    const listed = names.find((each) => each.toUpperCase() === name.toUpperCase());
    return listed ?? path.basename(fs.realpathSync.native(path.join(folder, name)));
  } catch {
    return name;
  }
}
