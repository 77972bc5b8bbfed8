/** The ways in which build files spell a Java level: `1.6`, `6`, `VERSION_1_6`, `JDK_1_6`, `JavaSE-1.6` and more. */
import { partOf, type Setting } from '../setting';

const LEVEL = /^(VERSION_|JDK_|JVM_|JavaSE-|J2SE-)?(?:1[._]([1-9]|10)|([5-9]|[1-9]\d)(\.0)?)$/;
/** The name or version of an installed JDK, such as `jdk1.6.0_45`. */
const INSTALLATION = /^(?:[a-zA-Z][a-zA-Z /-]*)?1\.([1-8])(?:\.\d[\d_]*)?$/;

export function levelOf(value: string): number | 'unknown' {
  const [, , old, modern] = LEVEL.exec(value.replace(/_PREVIEW$/, '')) ?? [];
  const digits = old ?? modern ?? INSTALLATION.exec(value)?.[1];
  return digits ? Number(digits) : 'unknown';
}

export const isBelow = (level: number | 'unknown', release: number): boolean => level !== 'unknown' && level < release;

/** As javac's `-source` takes it. */
export const spelled = (release: number): string => (release <= 8 ? `1.${release}` : String(release));

/** A release in the spelling of another level. Nothing where that names an installed JDK. */
export function respelled(value: string, release: number): string | undefined {
  const match = LEVEL.exec(value);
  if (!match) return undefined;
  const [, prefix = '', , plain, zero] = match;
  if (prefix.endsWith('-')) return `JavaSE-${spelled(release)}`;
  if (!prefix) return plain && !zero ? String(release) : spelled(release);
  const lastWithOne = { VERSION_: 10, JDK_: 9 }[prefix] ?? 8;
  return `${prefix}${release <= lastWithOne ? '1_' : ''}${release}`;
}

/** What tools call a parameter that holds a Java level. A name is a cause to look at a value, never to edit it. */
export const LEVEL_NAME =
  /^(?:(?:test|compiler|java|jvm)?(?:release|(?:source|target)(?:Level|Version|Jdk|Platform|Compatibility)?)|(?:compliance|language|jdk|java)Level|(?:compiler|java|jdk|maxJdk)Version|jdk(?:Name)?|compilerCompliance|.*ExecutionEnvironment)$/i;

/** The levels after `-source`, `-target` and `--release` in a command line, given whole or word by word. */
export function levelsAmongArguments(args: Setting[]): Setting[] {
  const words = args.flatMap((each) =>
    Array.from(each.value.matchAll(/[^\s=]+/g), ({ 0: word, index }) => partOf(each, index, word)),
  );
  return words.filter((_, i) => /^--?(?:source|target|release)$/.test(words[i - 1]?.value ?? ''));
}

/** The release of a JDK below 7 that a name or a path speaks of: `jre6`, `/opt/jdk1.6.0_45/bin/javac`. */
export function oldJdkIn(text: string): number | undefined {
  const digit = /(?:^|jdk|jre|javac?|j2sdk)[-_ ]?(?:1\.([1-6])|([4-6]))(?!\d)/i.exec(text)?.slice(1).join('');
  return digit ? Number(digit) : undefined;
}

/** Whether the name of a manifest's header says that its value is the Java level, as `X-Compile-Source-JDK` does. */
export const speaksOfJava = (name: string): boolean => /jdk|java|jvm|jre|source|target|compil|environment/i.test(name);
