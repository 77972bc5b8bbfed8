/** The release of the user's JDK, read from its files so that no JVM is started. */
import path from 'node:path';
import { readSettings } from '../../source/files';
import { realPath } from '../../source/paths';
import { findProgram } from '../../source/programs';

/** javac takes no level below 8 from this release on. */
export const FIRST_JDK_WITHOUT_7 = 20;

/** `17` for `17.0.2`, and `8` for `1.8.0_472`. */
export const releaseIn = (version: string): number | undefined =>
  Number(/\b(?:1\.)?(\d+)/.exec(version)?.[1]) || undefined;

/** That of `JAVA_HOME`, or else of the javac on the PATH. */
export function usersJdk(): number | undefined {
  const javac = findProgram('javac', process.env.JAVA_HOME);
  const facts = javac && readSettings(path.join(realPath(javac), '../../release'));
  return releaseIn(/^JAVA_VERSION=(.*)/m.exec(facts ?? '')?.[1] ?? '');
}
