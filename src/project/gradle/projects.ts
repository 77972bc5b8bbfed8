/** The projects of a Gradle build, and the scripts that configure each. */
import path from 'node:path';
import type { Answer } from '../../source/answer';
import { memo, once } from '../../source/collections';
import { foldersUp, isInside } from '../../source/paths';
import type { BuildFiles } from '../build-files';
import type { Setting } from '../setting';
import { FUNCTION, type Entry, type Script, type Step } from './script';
import { selectionBy } from './selection';
import { is, stringsIn, tokensIn } from './tokens';
import { Variables } from './values';

/** An entry, and how it bears on one project. */
export interface Applied {
  entry: Entry;
  /** Whether it is about that project, judged by `subprojects`, `project(':a')` and the like. */
  applies: Answer;
  /** The entry's path without those steps. */
  path: Step[];
  /** The folder of the project whose script it is, or applies it. */
  owner: string;
}

export interface GradleProject {
  folder: string;
  /** All that may bear on it, in the order in which Gradle comes to them. */
  entries: Applied[];
  variables: Variables;
  scripts: Set<Script>;
  /** From `gradle.properties`. */
  property(name: string): string | undefined;
}

const SCRIPT = /\.gradle(?:\.kts)?$/;

/** The folder of the build that some folders belong to, if any has a script. @param enclosing innermost first */
export const gradleTopOf = (enclosing: string[], files: BuildFiles): string | undefined =>
  enclosing.find((folder) => files.gradleScriptsIn(folder, 'settings')[0] || path.basename(folder) === 'buildSrc') ??
  enclosing.findLast((folder) => files.gradleScriptsIn(folder)[0]);

export class GradleBuild {
  readonly projectAt = memo((folder: string) => this.load(folder));

  /** The projects that have a script of their own. */
  readonly projects = once((): GradleProject[] => {
    const folders = new Set(this.files.inventory(this.top).gradle.map((file) => path.dirname(file)));
    return [...folders]
      .filter(
        (folder) => this.scriptsIn(folder).length > 0 && gradleTopOf(this.foldersTo(folder), this.files) === this.top,
      )
      .map(this.projectAt);
  });

  /** The folders of those that the settings list. */
  readonly included = once(() => new Set(this.namesInSettings('include').map((name) => this.folderOf(name))));

  /** The scripts that are plugins, by id. They lie in `buildSrc`, or in a build that the settings include. */
  private readonly conventions = once(() =>
    this.pluginFolders()
      .flatMap((folder) => this.files.inventory(folder).gradle)
      .filter((file) => SCRIPT.test(file) && /[\\/]src[\\/]main[\\/]/.test(file))
      .map((file) => ({ id: path.basename(file).replace(SCRIPT, ''), file })),
  );

  /** What the classes of `buildSrc` declare, such as `object Versions { val java = … }`. */
  private readonly constants = once(() =>
    this.pluginFolders()
      .flatMap((folder) => this.files.inventory(folder).gradle)
      .filter((file) => !SCRIPT.test(file) && /[\\/]src[\\/]main[\\/]/.test(file))
      .flatMap((file) => this.files.gradleScript(file)?.entries ?? [])
      .filter(({ isDeclared, path: steps }) => isDeclared && !steps.some(({ name }) => name === FUNCTION)),
  );

  private readonly settings: Entry[];

  constructor(
    readonly top: string,
    private readonly files: BuildFiles,
  ) {
    this.settings = files.gradleScriptsIn(top, 'settings').flatMap(({ entries }) => entries);
  }

  pluginFolders(): string[] {
    return ['buildSrc', ...this.namesInSettings('includeBuild')].map((name) => path.resolve(this.top, name));
  }

  /** The project that a source root belongs to. A subproject needs no script of its own. */
  projectOf(root: string): GradleProject {
    const hasSubprojects =
      this.settings.length > 0 ||
      this.scriptsIn(this.top).some(({ entries }) => entries.some((entry) => entry.path[0].name === 'subprojects'));
    const conventional = hasSubprojects && /^(.+)[\\/]src(?:[\\/][^\\/]+[\\/](?:java|groovy))?$/.exec(root)?.[1];
    const isProject = (folder: string): boolean =>
      folder === this.top ||
      folder === conventional ||
      this.included().has(folder) ||
      this.scriptsIn(folder).length > 0;
    return this.projectAt(foldersUp(root).find(isProject) ?? this.top);
  }

  folderOf(name: string): string {
    return path.join(this.top, ...name.split(':'));
  }

  namesInSettings(call: string): string[] {
    return this.settings.flatMap(({ name, value }) => (name === call ? stringsIn(value).map(({ text }) => text) : []));
  }

  private isSet(property: string): boolean {
    return this.settings.some(({ name, path: steps }) => name === property && steps.at(-2)?.name !== 'rootProject');
  }

  /** Settings that rename scripts nearly always name them after the project's folder. */
  private scriptsIn(folder: string): Script[] {
    const usual = this.files.gradleScriptsIn(folder);
    return usual.length > 0 || !this.isSet('buildFileName')
      ? usual
      : this.files.gradleScriptsIn(folder, path.basename(folder));
  }

  private foldersTo(folder: string): string[] {
    return foldersUp(folder).filter((each) => isInside(this.top, each));
  }

  private load(folder: string): GradleProject {
    const line = this.foldersTo(folder).reverse();
    const scripts = new Set<Script>();
    const isRenamed = this.isSet('projectDir') || this.isSet('name');
    const read = (script: Script, owner: string, outer: Step[], active: Script[]): Applied[] => {
      scripts.add(script);
      return script.entries.flatMap((entry) => {
        const steps = [...outer, ...entry.path];
        const applied = this.scriptsAppliedBy(entry, owner).filter((each) => !active.includes(each));
        const around = steps.slice(0, -1).filter((step) => step.name !== 'plugins');
        return [
          { entry, owner, ...selectionBy(steps, { folder, owner, top: this.top, isRenamed }) },
          ...applied.flatMap((each) => read(each, owner, around, [...active, each])),
        ];
      });
    };
    const all = line.flatMap((owner) => this.scriptsIn(owner).flatMap((script) => read(script, owner, [], [script])));
    // A function may be called at any later time.
    const runsLater = ({ entry }: Applied): number =>
      Number(entry.path.some((step) => step.name === FUNCTION || /Evaluated?$/.test(step.name)));
    const given = (key: string): Setting[] => {
      const catalogFile = path.join(this.top, 'gradle/libs.versions.toml');
      const fromCatalog =
        key.startsWith('libs.') && this.files.gradleCatalog(catalogFile).get(key.slice('libs.'.length));
      if (fromCatalog) return fromCatalog.map((value) => ({ value, file: catalogFile, line: 1 }));
      const properties = line.flatMap((each) => this.files.properties(path.join(each, 'gradle.properties')));
      return properties
        .filter(([each]) => each === key)
        .slice(-1)
        .map(([, setting]) => setting);
    };
    // A project inherits the properties of those above it, but not what they set for a sibling.
    const visible = all.filter(
      ({ applies, entry }) => applies !== 'no' || entry.path[0].name !== 'project' || !entry.path[0].args[0],
    );
    return {
      folder,
      entries: all.toSorted((a, b) => runsLater(a) - runsLater(b)),
      variables: new Variables([...this.constants(), ...visible.map(({ entry }) => entry)], given),
      scripts,
      property: (key) => given(key).at(0)?.value,
    };
  }

  private scriptsAppliedBy({ name, value, path: steps }: Entry, owner: string): Script[] {
    const [text] = stringsIn(value)
      .slice(-1)
      .map((token) => token.text);
    if (name === 'apply' && is(value[0], 'from') && text) {
      const [, variable = '', relative] = /^(\$\{?[\w.]+\}?\/|\/(?=.))?(.*)$/.exec(text) as string[];
      const isFromTop =
        /root/.test(variable) || tokensIn(value).some((token) => token.kind === 'word' && /^root/.test(token.text));
      return [this.files.gradleScript(path.resolve(isFromTop ? this.top : owner, relative)) ?? []].flat();
    }
    if (value.some((item, i) => is(item, 'apply') && is(value[i + 1], 'false'))) return [];
    const id =
      name === 'apply' ? text : steps.at(-2)?.name === 'plugins' ? (stringsIn(value).at(0)?.text ?? name) : undefined;
    // The id of a Kotlin script starts with its package.
    return (id ? this.conventions() : [])
      .filter((plugin) => id === plugin.id || id?.endsWith(`.${plugin.id}`))
      .flatMap(({ file }) => this.files.gradleScript(file) ?? []);
  }
}
