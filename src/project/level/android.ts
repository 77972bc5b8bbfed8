/** The oldest Android that a source has to run on, from Gradle's scripts or else from the manifest. */
import path from 'node:path';
import type { Platform } from '../../../transforms/platform';
import { memo } from '../../source/collections';
import type { BuildFiles } from '../build-files';
import { dependentsOf } from '../gradle/dependencies';
import type { Applied, GradleProject } from '../gradle/projects';
import { split, stringsIn } from '../gradle/tokens';
import { compareNumbers } from '../libraries/versions';
import type { Setting } from '../setting';
import { elementsAt } from '../xml';
import type { Source } from './place';
import type { GradlePlaces } from './places/gradle';
import { isCompilerLevel, levelsIn } from './places/gradle-entries';
import { isBelow, levelOf } from './spelling';

const PLUGIN = /^(?:com\.android\.(?:application|library|test|dynamic-feature)|android(?:-library)?)(?::|$)/;
/** From this version the plugin compiles at level 8, and so desugars, unless it is told otherwise. */
const FIRST_PLUGIN_ON_8 = '4.2';

export class AndroidPlatforms {
  /** With the value 1, which is Android's default, if the manifest has none. */
  private readonly minimumIn = memo((file: string): Setting | undefined => {
    const xml = this.files.xml(file);
    if (xml?.root.name !== 'manifest') return undefined;
    const attributes = elementsAt(xml.root, 'uses-sdk').flatMap((each) => Object.entries(xml.attributesOf(each)));
    return attributes.find(([name]) => name.endsWith(':minSdkVersion'))?.[1] ?? { value: '', file, line: 1 };
  });

  /** @param where gives the place of a setting, for a message */
  constructor(
    private readonly files: BuildFiles,
    private readonly gradle: GradlePlaces,
    private readonly where: (setting: Setting) => string,
  ) {}

  /** @param folders those from the source root up to its module's */
  of(source: Source, folders: string[]): Platform[] {
    // Local unit tests run on the JVM.
    if (/[\\/]src[\\/]test\w*[\\/]java$/.test(source.root)) return [];
    const { build, projects = [] } = this.gradle.projectsOf(source) ?? {};
    const mayBeUsed =
      build &&
      this.gradle.scriptsOf(build).some(({ entries }) => entries.some((entry) => entry.path[0].name === 'android'));
    // A library runs wherever an app that depends on it does.
    const users = mayBeUsed ? projects.flatMap((project) => dependentsOf(project, build)) : [];
    return [
      ...this.platformOf(folders, projects.at(0)),
      ...[...projects.slice(1), ...users].flatMap((project) => this.platformOf([project.folder], project)),
    ];
  }

  private platformOf(folders: string[], project: GradleProject | undefined): Platform[] {
    const manifest = folders
      .flatMap((folder) => [folder, path.join(folder, 'src/main')])
      .flatMap(
        (folder) =>
          (this.files.folders.holds(folder, 'AndroidManifest.xml') &&
            this.minimumIn(path.join(folder, 'AndroidManifest.xml'))) ||
          [],
      )
      .at(0);
    const entries = project?.entries.filter(({ applies }) => applies !== 'no') ?? [];
    const declared = entries.find((applied) => applied.owner === project?.folder && isAndroid(applied))?.entry;
    const minimums = entries.filter(
      ({ entry, path: steps }) =>
        /^minSdk(?:Version)?$/.test(entry.name) && steps.some(({ name }) => name === 'android'),
    );
    const isSure = ({ applies, path: steps }: Applied): boolean =>
      applies === 'yes' && steps.length === 3 && steps[1].name === 'defaultConfig';
    const stated = minimums
      .slice(Math.max(0, minimums.findLastIndex(isSure)))
      .flatMap(({ entry }) => project?.variables.valuesOf(entry.value, entry.script) ?? []);
    const fallback = manifest ?? (declared && { value: '', file: declared.script.file, line: 1 });
    if (!fallback) return [];
    const all = minimums.some(isSure) || (stated.length > 0 && !fallback.value) ? stated : [...stated, fallback];
    return all.map((setting) => ({
      kind: 'android',
      api: /^\d*$/.test(setting.value) ? Number(setting.value || 1) : 'unknown',
      desugarsResources: project !== undefined && desugars(project),
      stated: `minSdkVersion ${setting.value || '1, the default'} (${this.where(setting)})`,
    }));
  }
}

const isAndroid = ({ entry, path: steps }: Applied): boolean =>
  steps[0].name === 'android' ||
  (/^(?:id|apply)$/.test(entry.name) && stringsIn(entry.value).some(({ text }) => PLUGIN.test(text)));

/** Android takes level 8 only through desugaring, Retrolambda or Jack. Of these only Jack leaves try-with-resources as it is. */
function desugars(project: GradleProject): boolean {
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
