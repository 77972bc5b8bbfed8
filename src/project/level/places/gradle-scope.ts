/** Whether a setting of the compiler in a Gradle script governs one source, judged by the blocks around it. */
import path from 'node:path';
import { everyOf, type Answer } from '../../../source/answer';
import { isInside, relativeTo } from '../../../source/paths';
import type { Applied, GradleProject } from '../../gradle/projects';
import type { Step } from '../../gradle/script';
import { stringsIn, tokensIn } from '../../gradle/tokens';
import type { Source } from '../place';

/** Steps that narrow nothing down. */
const PLAIN =
  /^(?:java|android|compileOptions|options|compilerArgs|toolchain|jvmToolchain|kotlin|tasks|project|gradle|extensions|convention|the|plugins|pluginManager|withId|withPlugin|configure|configureEach|each|forEach|all|get|afterEvaluate|projectsEvaluated|doFirst)$/;
const BY_NAME_OR_TYPE = /^(?:withType|named|getByName|getByType|findByName)$/;

export interface Scope {
  governs: Answer;
  /** Whether it is set on compile tasks, which overrides what is set on the project. */
  isOnTask: boolean;
}

export function scopeOf({ applies, path: steps }: Applied, source: Source, project: GradleProject): Scope {
  const sourceSet = sourceSetOf(source, project);
  const isLanguageOf = (language: string): boolean =>
    /^(?:Java|Abstract)$/.test(language) || path.basename(source.root) === language.toLowerCase();
  const judged = ({ name, args }: Step): Answer => {
    const subject = BY_NAME_OR_TYPE.test(name)
      ? tokensIn(args)
          .map(({ text }) => text)
          .findLast((text) => /compile/i.test(text))
      : name;
    const [, set, language] =
      /^compile(\w*)(Java|Groovy|Scala)$/.exec(subject ?? '') ?? /^()(\w+)Compile$/.exec(subject ?? '') ?? [];
    if (!language) return PLAIN.test(name) || (BY_NAME_OR_TYPE.test(name) && !subject) ? 'yes' : 'maybe';
    if (!isLanguageOf(language)) return 'no';
    if (subject?.endsWith('Compile')) return 'yes';
    return sourceSet ? ((set || 'main').toLowerCase() === sourceSet.toLowerCase() ? 'yes' : 'no') : 'maybe';
  };
  const around = steps.slice(0, -1);
  // A task that the script makes itself may compile anything, whatever it is called.
  const isOwnTask = around.some(({ name }) => /^(?:task|register|create)$/.test(name));
  return {
    governs: everyOf([
      applies,
      around[0]?.name === 'buildscript' ? 'no' : isOwnTask ? 'maybe' : everyOf(around.map(judged)),
    ]),
    isOnTask: around.some(({ name, args }) =>
      [name, ...tokensIn(args).map(({ text }) => text)].some((text) => /^compile(?!Options)|Compile$/.test(text)),
    ),
  };
}

/** The source set that a script adds a file's folder to. */
export function declaredSourceSetOf(file: string, { entries, folder, variables }: GradleProject): string | undefined {
  const declaration = entries.find(
    ({ entry, applies, path: steps }) =>
      applies !== 'no' &&
      /^srcDirs?$/.test(entry.name) &&
      !steps.some(({ name }) => /^(?:resources|res|assets)$/.test(name)) &&
      stringsIn(entry.value)
        .flatMap((each) => variables.valuesOf([each], entry.script))
        .some(({ value }) => isInside(path.resolve(folder, value.replace(/^\$\{?projectDir\}?\//, '')), file)),
  );
  const step = declaration?.path[declaration.path.findIndex(({ name }) => name === 'sourceSets') + 1];
  return step && (stringsIn(step.args).at(0)?.text ?? step.name);
}

export const sourceSetOf = ({ file, root }: Source, project: GradleProject): string | undefined =>
  /^src\/([^/]+)\/(?:java|groovy|scala|kotlin)$/.exec(relativeTo(project.folder, root))?.[1] ??
  declaredSourceSetOf(file, project);
