/** The oldest Android that a source has to run on, from Gradle's scripts or else from the manifest. */
import path from 'node:path';
import type { Platform } from '../../../../transforms/platform';
import { memo } from '../../../source/collections';
import type { Builds } from '../../build';
import type { Applied, GradleProject } from '../../gradle/projects';
import type { Entry, Script } from '../../gradle/script';
import { is, stringsIn, tokensIn } from '../../gradle/tokens';
import type { Setting } from '../../setting';
import { elementsAt } from '../../xml';
import type { Source } from '../place';
import type { GradlePlaces } from '../places/gradle';
import { desugars } from './desugaring';
import { appsUsing } from './users';

export class AndroidPlatforms {
  /** With the value 1, which is Android's default, if the manifest has none. */
  private readonly minimumIn = memo((file: string): Setting | undefined => {
    const xml = this.builds.files.xml(file);
    if (xml?.root.name !== 'manifest') return undefined;
    const attributes = elementsAt(xml.root, 'uses-sdk').flatMap((each) => Object.entries(xml.attributesOf(each)));
    return attributes.find(([name]) => name.endsWith(':minSdkVersion'))?.[1] ?? { value: '', file, line: 1 };
  });

  /** @param where gives the place of a setting, for a message */
  constructor(
    private readonly builds: Builds,
    private readonly gradle: GradlePlaces,
    private readonly where: (setting: Setting) => string,
  ) {}

  /** @param folders those from the source root up to its module's */
  of(source: Source, tops: string[], folders: string[]): Platform[] {
    // Local unit tests run on the JVM.
    if (/[\\/]src[\\/]test(?:[A-Z]\w*)?[\\/]java$/.test(source.root)) return [];
    const { build, projects = [] } = this.gradle.projectsOf(source) ?? {};
    const scripts = build ? this.gradle.scriptsOf(build) : [];
    // A library runs wherever an app that depends on it does.
    const hasApps = scripts.some(({ entries }) =>
      entries.some((entry) => entry.path[0].name === 'android' || isMinimum(entry)),
    );
    const users = build && hasApps ? projects.flatMap((project) => this.gradle.dependentsOf(project, build)) : [];
    const minimums = [
      { folders, project: projects.at(0) },
      ...[...projects.slice(1), ...users].map((project) => ({ folders: [project.folder], project })),
      ...appsUsing(source.module.folder, tops, this.builds).map((folder) => ({
        folders: [folder],
        project: undefined,
      })),
    ];
    return minimums.flatMap(({ folders: own, project }) =>
      this.minimumsOf(own, project, scripts).map((setting) => ({
        kind: 'android',
        api: /^\d*$/.test(setting.value) ? Number(setting.value || 1) : 'unknown',
        desugarsResources: project !== undefined && desugars(project),
        stated: `minSdkVersion ${setting.value || '1, the default'} (${this.where(setting)})`,
      })),
    );
  }

  /** None for a module that is not Android's. */
  private minimumsOf(folders: string[], project: GradleProject | undefined, scripts: Script[]): Setting[] {
    const entries = project?.entries.filter(({ applies }) => applies !== 'no') ?? [];
    const valuesOf = ({ value, script }: Entry): Setting[] => project?.variables.valuesOf(value, script) ?? [];
    const manifest = this.manifestsOf(folders, entries)
      .flatMap((file) => this.minimumIn(file) ?? [])
      .at(0);
    const declared = entries.find((applied) => applied.owner === project?.folder && isAndroid(applied))?.entry;
    const fallback = manifest ?? (declared && { value: '', file: declared.script.file, line: 1 });
    if (!fallback) return [];
    const own = entries.filter(({ entry }) => isMinimum(entry));
    const isSure = ({ applies, path: steps }: Applied): boolean =>
      applies === 'yes' &&
      steps.at(-2)?.name === 'defaultConfig' &&
      !steps.some(({ name }) => name === 'if' || name === 'else');
    if (own.some(isSure)) return own.slice(own.findLastIndex(isSure)).flatMap(({ entry }) => valuesOf(entry));
    // A flavor may have no minimum of its own. A plugin that is a class may give one to any project.
    const ofClasses = scripts
      .filter(({ file }) => !/\.gradle(?:\.kts)?$/.test(file))
      .flatMap((script) => script.entries.filter(isMinimum));
    const isDefaulted = fallback.value !== '' || ofClasses.length === 0;
    return [...[...own.map(({ entry }) => entry), ...ofClasses].flatMap(valuesOf), ...(isDefaulted ? [fallback] : [])];
  }

  private manifestsOf(folders: string[], entries: Applied[]): string[] {
    const named = entries
      .filter(({ entry, path: steps }) => entry.name === 'srcFile' && steps.some(({ name }) => name === 'main'))
      .flatMap(({ entry }) =>
        stringsIn(entry.value).map(({ text }) => path.resolve(folders[folders.length - 1], text)),
      );
    const usual = folders
      .flatMap((folder) => [folder, folder.replace(/[\\/]src$/, ''), path.join(folder, 'src/main')])
      .filter((folder) => this.builds.files.folders.holds(folder, 'AndroidManifest.xml'));
    return [...named, ...usual.map((folder) => path.join(folder, 'AndroidManifest.xml'))];
  }
}

const isMinimum = ({ name, path: steps }: Entry): boolean =>
  /^minSdk(?:Version)?$/.test(name) &&
  steps.some((step) => /^(?:android|defaultConfig|productFlavors)$/.test(step.name));

/** A plugin of the project's own counts too if its id speaks of Android. That can only lead to a skip. */
const isAndroid = ({ entry: { name, value }, path: steps }: Applied): boolean =>
  steps[0].name === 'android' ||
  (/^(?:id|apply|alias)$/.test(name) &&
    !value.some((item) => is(item, 'false')) &&
    tokensIn(value).some(({ text }) => /(?:^|[.-])android(?:[.-]|$)/.test(text)));
