/** Whether a setting of the compiler in a Gradle script governs one source, judged by the blocks around it. */
import path from 'node:path';
import { anyOf, everyOf, type Answer } from '../../../source/answer';
import { isInside, relativeTo } from '../../../source/paths';
import type { Applied, GradleProject } from '../../gradle/projects';
import { LIST, type Step } from '../../gradle/script';
import { stringsIn, tokensIn } from '../../gradle/tokens';
import type { SourceFile } from '../place';

/** Steps that narrow nothing down. */
const PLAIN =
  /^(?:java|android|compileOptions|options|compilerArgs|toolchain|jvmToolchain|kotlin|tasks|project|gradle|extensions|convention|the|plugins|pluginManager|withId|withPlugin|configureEach|each|forEach|all|get|afterEvaluate|projectsEvaluated|doFirst)$/;
/** Steps whose arguments choose tasks, plugins or extensions. */
const CHOOSES = ['withType', 'named', 'getByName', 'getByType', 'findByName', 'configure', LIST];

export interface Scope {
  governs: Answer;
  /** Whether it is set on compile tasks, which overrides what is set on the project. */
  isOnTask: boolean;
}

export function scopeOf({ applies, path: steps }: Applied, source: SourceFile, project: GradleProject): Scope {
  const sourceSet = sourceSetOf(source, project);
  const isLanguageOf = (language: string): boolean =>
    /^(?:Java|Abstract)$/.test(language) || path.basename(source.root) === language.toLowerCase();
  /** @param task the name or the type of a compile task */
  const compiles = (task: string): Answer => {
    const [, set, language] =
      /^compile(\w*)(Java|Groovy|Scala|Kotlin)$/.exec(task) ?? /^()(\w+)Compile$/.exec(task) ?? [];
    if (!language) return 'maybe';
    if (!isLanguageOf(language)) return 'no';
    if (task.endsWith('Compile')) return 'yes';
    return sourceSet ? ((set || 'main').toLowerCase() === sourceSet.toLowerCase() ? 'yes' : 'no') : 'maybe';
  };
  const judged = ({ name, args }: Step): Answer => {
    if (!CHOOSES.includes(name)) return PLAIN.test(name) ? 'yes' : compiles(name);
    const words = tokensIn(args).map(({ text }) => text);
    // A task's name says more than its type, and a name that is no string may be any.
    const [names, types] = [/^compile/, /Compile$/].map((pattern) => words.filter((word) => pattern.test(word)));
    if (names.length > 0) return anyOf(names.map(compiles));
    if (/^(?:named|\w+ByName)$/.test(name) || name === LIST) return 'maybe';
    return types.length > 0 ? anyOf(types.map(compiles)) : 'yes';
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

export const sourceSetOf = ({ file, root }: SourceFile, project: GradleProject): string | undefined =>
  /^src\/([^/]+)\/(?:java|groovy|scala|kotlin)$/.exec(relativeTo(project.folder, root))?.[1] ??
  declaredSourceSetOf(file, project);
