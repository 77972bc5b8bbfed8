/** Whether an Android build is seen to rewrite try-with-resources for the API levels that lack it. */
import type { GradleProject } from '../../gradle/projects';
import { split, stringsIn } from '../../gradle/tokens';
import { compareNumbers } from '../../libraries/versions';
import { isCompilerLevel, levelsIn } from '../places/gradle-entries';
import { isBelow, levelOf } from '../spelling';

/** From this version the plugin compiles at level 8, and so desugars, unless it is told otherwise. */
const FIRST_PLUGIN_ON_8 = '4.2';

/** Android takes level 8 only through desugaring, Retrolambda or Jack. Of these only Jack leaves try-with-resources as it is. */
export function desugars(project: GradleProject): boolean {
  if (project.property('android.enableDesugar') === 'false') return false;
  const own = project.entries.filter(({ applies }) => applies !== 'no');
  if (own.some(({ path: steps }) => steps.some(({ name }) => name === 'jackOptions'))) return false;
  const levels = own
    .filter(({ entry }) => isCompilerLevel(entry))
    .flatMap(({ entry }) => levelsIn(entry, project))
    .map(({ value }) => levelOf(value));
  if (levels.length > 0) return levels.every((level) => level !== 'unknown' && !isBelow(level, 8));
  const version = project.entries
    .filter(({ entry }) => /^(?:classpath|id|alias)$/.test(entry.name))
    .flatMap(({ entry: { name, value, script } }) =>
      name === 'id'
        ? stringsIn(value)
            .map(({ text }) => text)
            .join(':')
        : project.variables.valuesOf(split(value, 'apply')[0], script).map((each) => each.value),
    )
    .flatMap((text) => /^com\.android\.(?:tools\.build:gradle|application|library):(\d.*)/.exec(text)?.[1] ?? [])
    .at(0);
  return version !== undefined && compareNumbers(version, FIRST_PLUGIN_ON_8) >= 0;
}
