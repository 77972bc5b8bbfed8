/** Finding the user's own tools. */
import path from 'node:path';
import { statOf } from './files';
import { isWindows } from './paths';

/**
 * The absolute path of a program. Left to itself Windows would look in the current folder first, as would a
 * relative entry of the PATH anywhere, and that folder is the project's.
 * @param homes installations to try before the PATH, such as `JAVA_HOME`
 */
export function findProgram(name: string, ...homes: (string | undefined)[]): string | undefined {
  const folders = [
    ...homes.flatMap((home) => (home ? path.join(home, 'bin') : [])),
    ...(process.env.PATH ?? '').split(path.delimiter).map((entry) => entry.replaceAll('"', '')),
  ];
  return folders
    .filter((folder) => path.isAbsolute(folder))
    .flatMap((folder) => (isWindows ? ['.exe', '.cmd'] : ['']).map((ending) => path.join(folder, name + ending)))
    .find((file) => {
      const stat = statOf(file);
      return stat?.isFile() && (isWindows || stat.mode & 0o111);
    });
}
