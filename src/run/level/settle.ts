/** The last step before files are written: each level that is in the way is raised, or named in a warning. */
import type { Source } from '../../project/level/place';
import { isBelow } from '../../project/level/spelling';
import { obstructionsTo, type Obstruction } from '../../project/level/survey';
import { warningsOf } from '../../project/level/warnings';
import type { Project } from '../../project/project';
import { counted } from '../../report/messages';
import type { Warning } from '../../report/report';
import { reportedPath } from '../../source/paths';
import type { FileResult } from '../one-file';
import type { Surroundings } from '../surroundings';
import { FIRST_JDK_WITHOUT_7, usersJdk } from './jdk';
import { resultsOf, type RaiseOptions } from './raise';
import { enumsAsNames, rewrittenEarlier } from './syntax';

export interface SettleOptions extends RaiseOptions {
  /** All sources of the run, changed or not. */
  files: Iterable<string>;
}

/** Gives the changes to build files with the errors of those that cannot be changed, and the levels that stay too low. */
export async function settleLevels(
  changed: Source[],
  project: Project,
  surroundings: Surroundings,
  options: SettleOptions,
): Promise<{ builds: FileResult[]; lowLevels: Warning[] }> {
  const { levels } = project;
  const { raiseLevel } = levels.options;
  // Looking for them reads each source again, which only a run that edits levels, or asks, can afford.
  const earlier = raiseLevel || options.confirm ? rewrittenEarlier(options.files, project) : [];
  const obstructions = obstructionsTo(
    [...changed, ...earlier],
    () => project.neighboursOf([...changed, ...earlier]),
    levels,
  );
  // Where settings files ask different levels of one place, the last of its raises counts.
  const raises = raiseLevel
    ? obstructions.toSorted((a, b) => a.goal - b.goal).flatMap(({ repair }) => repair.raises)
    : [];
  const { results, declined } = await resultsOf(raises, project, surroundings, options);
  const isLeft = ({ repair }: Obstruction): boolean =>
    !raiseLevel || repair.raises.length === 0 || repair.raises.some((raise) => declined.includes(raise));
  const lowLevels = warningsOf(obstructions.filter(isLeft), levels);
  surroundings.warnings.push(...lowLevels);

  const compilers = obstructions.filter(
    ({ place }) => place.role === 'compiler' && !place.doubt && place.level !== 'unknown',
  );
  const boundFor7 = compilers.find(({ goal }) => goal === 7);
  if (boundFor7) warnOfNewJdk(boundFor7, surroundings);
  if (compilers.some(({ place }) => isBelow(place.level, 5))) warnOfEnums(options.files, project, surroundings);
  return { builds: results, lowLevels };
}

/** For a run that is stopped before its last step, with some sources written. */
export const levelsInTheWayOf = (written: Source[], { levels }: Project): Warning[] =>
  warningsOf(
    obstructionsTo(written, () => [], levels),
    levels,
  );

function warnOfNewJdk({ place, repair }: Obstruction, { warn }: Surroundings): void {
  const jdk = usersJdk() ?? 0;
  const { file, line } = repair.at ?? place.setting;
  if (jdk >= FIRST_JDK_WITHOUT_7)
    warn(file, `your JDK ${jdk} refuses level 7; to build with it, pass --raise-level --release 8`, line);
}

function warnOfEnums(files: Iterable<string>, project: Project, { warnings, cwd }: Surroundings): void {
  const [first, ...others] = enumsAsNames(files, project).map(({ source, line }) => ({
    file: reportedPath(source.file, cwd),
    line,
  }));
  if (!first) return;
  const rest = others.length > 0 ? `, as in ${counted(others.length, 'more file')}` : '';
  const message = `\`enum\` is a name here${rest}, and a keyword at the level that the rewritten code needs; rename it`;
  warnings.push({ ...first, message, ...(others.length > 0 && { others }) });
}
