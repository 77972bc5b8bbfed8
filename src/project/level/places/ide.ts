/** The levels in the settings of Eclipse and IntelliJ, and in OSGi manifests, from which Eclipse and Tycho take theirs. */
import path from 'node:path';
import { memo } from '../../../source/collections';
import { locator } from '../../../source/lines';
import { isInside } from '../../../source/paths';
import type { BuildFiles } from '../../build-files';
import { preferencesFile } from '../../ide/eclipse';
import { partOf, type Setting } from '../../setting';
import { elementsBelow } from '../../xml';
import { placeAt, type Place, type Source } from '../place';

const MANIFESTS = ['META-INF/MANIFEST.MF', 'src/main/resources/META-INF/MANIFEST.MF', 'bnd.bnd'];

const known = (places: Place[]): Place[] => places.filter(({ level }) => level !== 'unknown');

export class IdePlaces {
  private readonly elementsIn = memo((file: string) => {
    const xml = this.files.xml(file);
    return xml
      ? elementsBelow(xml.root).map((element) => ({ name: element.name, attributes: xml.attributesOf(element) }))
      : [];
  });

  constructor(private readonly files: BuildFiles) {}

  /** @param folders those from the source root up to the top of the project */
  of(source: Source, folders: string[]): Place[] {
    const ofModule = folders.filter((folder) => isInside(source.module.folder, folder));
    return known([
      ...folders.filter((folder) => this.isEclipseProjectOf(source, folder)).flatMap((folder) => this.eclipse(folder)),
      ...ofModule.flatMap((folder) => this.osgi(folder)),
      ...this.intellij(folders),
    ]);
  }

  private isEclipseProjectOf({ file, module }: Source, folder: string): boolean {
    if (!['.classpath', '.settings'].some((name) => this.files.folders.holds(folder, name))) return false;
    const sources = this.files.eclipseClasspath(path.join(folder, '.classpath')).filter(({ kind }) => kind === 'src');
    return sources.length > 0
      ? sources.some((entry) => isInside(path.resolve(folder, entry.path?.value ?? ''), file))
      : isInside(module.folder, folder);
  }

  private eclipse(folder: string): Place[] {
    const preferences = this.files
      .properties(preferencesFile(folder, 'jdt.core'))
      .filter(([name]) =>
        /^org\.eclipse\.jdt\.core\.compiler\.(?:compliance|source|codegen\.targetPlatform)$/.test(name),
      );
    const containers = this.files
      .eclipseClasspath(path.join(folder, '.classpath'))
      .flatMap(({ path: setting }) => (setting?.value.includes('JRE_CONTAINER/') ? setting : []))
      .flatMap((setting) =>
        Array.from(setting.value.matchAll(/[^/]+(?=\/?$)/g), (last) => partOf(setting, last.index, last[0])),
      );
    const facets = this.elementsIn(
      path.join(folder, '.settings/org.eclipse.wst.common.project.facet.core.xml'),
    ).flatMap(
      ({ name, attributes }) =>
        (name === 'installed' && /^(?:jst\.)?java$/.test(attributes.facet?.value ?? '') && attributes.version) || [],
    );
    return [
      ...preferences.map(([, setting]) => placeAt(setting, "Eclipse's compiler", 'ide')),
      ...containers.map((setting) => placeAt(setting, "Eclipse's JRE container", 'ide', () => installed(setting))),
      ...facets.map((setting) => placeAt(setting, "Eclipse's Java facet", 'ide')),
    ];
  }

  private osgi(folder: string): Place[] {
    const present = MANIFESTS.filter((name) => this.files.folders.holds(folder, name.split('/')[0]));
    const environments = present.flatMap((name) => {
      const file = path.join(folder, name);
      const text = this.files.text(file) ?? '';
      // A header goes on in each line that starts with a space.
      const headers = text.matchAll(/^(Bundle-RequiredExecutionEnvironment|Require-Capability)\s*:(?:.|\r?\n )*/gm);
      return [...headers].flatMap(({ 0: header, 1: key, index }) => {
        const pattern =
          key === 'Require-Capability' ? /(?<=osgi\.ee=JavaSE\)\(version=)[\d.]+/g : /(?:JavaSE|J2SE)-[\d.]+/g;
        const values = header.replace(/\r?\n /g, '').match(pattern) ?? [];
        return values.map((value) => {
          const offset = header.includes(value) ? index + header.indexOf(value) : undefined;
          const setting = { value, file, line: locator(text)(index).line, offset };
          return placeAt(setting, `OSGi's ${key}`, 'ide', () =>
            values.length > 1 ? 'the header lists several' : undefined,
          );
        });
      });
    });
    const ofPlugin = present.includes(MANIFESTS[0]) ? this.files.properties(path.join(folder, 'build.properties')) : [];
    return [
      ...environments,
      ...ofPlugin
        .filter(([name]) => /^(?:javacSource|javacTarget|jre\.compilation\.profile)$/.test(name))
        .map(([name, setting]) => placeAt(setting, `the plug-in's ${name}`, 'compiler')),
    ];
  }

  /** A module's own level overrides that of the project. */
  private intellij(folders: string[]): Place[] {
    const filesIn = (folder: string, pattern: RegExp): string[] =>
      this.files.folders
        .consult(folder)
        .others.flatMap(({ name }) => (pattern.test(name) ? path.join(folder, name) : []));
    const settingsIn = (folder: string): string[] =>
      this.files.folders.holds(folder, '.idea')
        ? filesIn(path.join(folder, '.idea'), /^(?:misc|compiler)\.xml$|\.iml$/)
        : [];
    const found = folders.map((folder) => [...filesIn(folder, /\.i(?:ml|pr)$/), ...settingsIn(folder)]);
    const nearest = (pattern: RegExp): string[] =>
      found.map((files) => files.filter((file) => pattern.test(file))).find(({ length }) => length > 0) ?? [];
    const [modules, project] = [nearest(/\.iml$/), nearest(/\.(?:xml|ipr)$/).flatMap(this.elementsIn)];
    const own = modules.flatMap(this.elementsIn).flatMap(({ attributes }) => attributes.LANGUAGE_LEVEL ?? []);
    const manager = project.find(({ attributes }) => attributes.name?.value === 'ProjectRootManager')?.attributes;
    const targetsOf = (isWanted: (name: string, module?: string) => boolean): Setting[] =>
      project.flatMap(({ name, attributes }) => (isWanted(name, attributes.name?.value) && attributes.target) || []);
    const ownTargets = targetsOf(
      (name, module) => name === 'module' && modules.some((file) => path.basename(file, '.iml') === module),
    );
    const targets = ownTargets.length > 0 ? ownTargets : targetsOf((name) => name === 'bytecodeTargetLevel');
    const jdk = manager?.['project-jdk-name'];
    return [
      ...(own.length > 0 ? own : [manager?.languageLevel ?? []].flat()).map((each) =>
        placeAt(each, "IntelliJ's language level", 'ide'),
      ),
      ...targets.map((each) => placeAt(each, "IntelliJ's bytecode target", 'ide')),
      ...(jdk ? [placeAt(jdk, "IntelliJ's JDK", 'other', () => installed(jdk))] : []),
    ];
  }
}

/** An execution environment stands for any JDK of its level. Any other name is that of one installation. */
const installed = ({ value }: Setting): string | undefined =>
  /SE-/.test(value) ? undefined : 'it names an installed JDK';
