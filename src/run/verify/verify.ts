/** `--verify`: javac compiles the rewritten files, and those that gain an error are held back. */
import { spawnSync } from 'node:child_process';
import type { Project } from '../../project/project';
import { groupBy } from '../../source/collections';
import { findProgram } from '../../source/programs';
import { releaseIn } from '../level/jdk';
import type { Rewrite } from '../one-file';
import { UsageError } from '../options/public';
import { compile, levelFlags, type Javac } from './javac';

export type Compilation = { kind: 'gains-error'; message: string } | { kind: 'no-worse'; errors: number };

interface Candidate {
  path: string;
  rewrite: Rewrite;
}

export function findJavac(): Javac {
  for (const program of [findProgram('javac', process.env.JAVA_HOME), findProgram('javac')]) {
    const asked = program ? spawnSync(program, ['-version'], { encoding: 'utf8' }) : undefined;
    if (program && asked?.status === 0)
      return { program, release: releaseIn(/^javac (.*)/m.exec(`${asked.stdout}\n${asked.stderr}`)?.[1] ?? '') };
  }
  throw new UsageError(
    '--verify needs javac, and there is none in JAVA_HOME or on the PATH; install a JDK or leave out --verify',
  );
}

/** One run of javac per source root and level, and a second on the old text only if the new one has errors. */
export async function verify(
  candidates: Candidate[],
  javac: Javac,
  project: Project,
): Promise<Map<string, Compilation>> {
  const verdicts = new Map<string, Compilation>();
  const flagsFor = ({ path, rewrite }: Candidate): string[] =>
    levelFlags(project.levels.compilerLevelOf(project.sourceIn(rewrite.root, path)), javac);
  const keyOf = (each: Candidate): string => {
    const { classpath, sourcepath } = project.options.of(each.path);
    return JSON.stringify([each.rewrite.root, flagsFor(each), classpath, sourcepath]);
  };
  for (const group of groupBy(candidates, keyOf).values()) {
    const [{ root }, flags] = [group[0].rewrite, flagsFor(group[0])];
    const errorsIn = (version: 'before' | 'after'): Promise<string[][]> =>
      compile(new Map(group.map(({ path, rewrite }) => [path, rewrite[version]])), root, javac.program, flags, project);
    try {
      const after = await errorsIn('after');
      const before = after.some((errors) => errors.length > 0) ? await errorsIn('before') : after;
      for (const [i, { path: file }] of group.entries()) {
        const old = groupBy(before[i], (error) => error);
        const gained = after[i].find((error) => !old.get(error)?.pop());
        verdicts.set(
          file,
          gained
            ? { kind: 'gains-error', message: `javac rejects the rewritten file: ${gained}` }
            : { kind: 'no-worse', errors: after[i].length },
        );
      }
    } catch (error) {
      for (const { path: file } of group)
        verdicts.set(file, {
          kind: 'gains-error',
          message: `javac could not check the file: ${(error as Error).message}`,
        });
    }
  }
  return verdicts;
}
