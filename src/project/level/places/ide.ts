/** The levels in the settings of IDEs, and in OSGi manifests, from which Eclipse and Tycho take theirs. */
import path from 'node:path';
import { locator } from '../../../source/lines';
import { isInside } from '../../../source/paths';
import type { BuildFiles } from '../../build-files';
import { preferencesFile } from '../../ide/eclipse';
import { partOf } from '../../setting';
import { halfNamed, oldJdkPlacesAt, placeAt, type Place, type Source } from '../place';
import { intellijPlaces } from './intellij';

const MANIFESTS = ['META-INF/MANIFEST.MF', 'src/main/resources/META-INF/MANIFEST.MF', 'bnd.bnd'];

/** The builds that keep the compiler's levels in plain properties: an Eclipse plug-in's, bnd's and Maven 1's. */
const PROPERTY_FILES = [
  { file: 'build.properties', beside: 'META-INF', names: /^(?:javacSource|javacTarget|jre\.compilation\.profile)$/ },
  { file: 'bnd.bnd', beside: 'bnd.bnd', names: /^javac\.(?:source|target)$/ },
  { file: 'project.properties', beside: 'project.xml', names: /^maven\.compile\.(?:source|target)$/ },
];

const known = (places: Place[]): Place[] => places.filter(({ level }) => level !== 'unknown');

export class IdePlaces {
  constructor(private readonly files: BuildFiles) {}

  /** @param folders those from the source root up to the top of the project */
  of(source: Source, tops: string[], folders: string[]): Place[] {
    const ofModule = folders.filter((folder) => isInside(source.module.folder, folder));
    return known([
      ...folders.filter((folder) => this.isEclipseProjectOf(source, folder)).flatMap((folder) => this.eclipse(folder)),
      ...this.linkingProjects(source, tops).flatMap((folder) => this.eclipse(folder)),
      ...ofModule.flatMap((folder) => [...this.osgi(folder), ...this.inPropertyFiles(folder)]),
      ...intellijPlaces(source, folders, this.files),
    ]);
  }

  private isEclipseProjectOf({ file, module }: Source, folder: string): boolean {
    if (!['.classpath', '.settings'].some((name) => this.files.folders.holds(folder, name))) return false;
    const sources = this.files.eclipseClasspath(path.join(folder, '.classpath')).filter(({ kind }) => kind === 'src');
    return sources.length > 0
      ? sources.some((entry) => isInside(path.resolve(folder, entry.path?.value ?? ''), file))
      : isInside(module.folder, folder);
  }

  /** The Eclipse projects that have a source's folder as a linked resource. */
  private linkingProjects({ file }: Source, tops: string[]): string[] {
    const linksOf = (folder: string): string[] =>
      Array.from(
        this.files
          .peek(path.join(folder, '.project'))
          ?.matchAll(/<location(?:URI)?>(?:\$%7B)?(?:PARENT-(\d+)-)?PROJECT_LOC(?:%7D)?([^<]*)/g) ?? [],
        ([, up = '0', rest]) => path.join(folder, '../'.repeat(Number(up)), rest).replace(/[\\/]$/, ''),
      );
    return tops
      .flatMap((top) => this.files.inventory(top).eclipse)
      .filter((folder) => linksOf(folder).some((link) => isInside(link, file)));
  }

  private inPropertyFiles(folder: string): Place[] {
    return PROPERTY_FILES.filter(({ file, beside }) =>
      [file, beside].every((name) => this.files.folders.holds(folder, name)),
    ).flatMap(({ file, names }) =>
      this.files
        .properties(path.join(folder, file))
        .filter(([name]) => names.test(name))
        .map(([name, setting]) => ({ ...placeAt(setting, name, 'compiler'), half: halfNamed(name) })),
    );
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
    const facets = this.files
      .elements(path.join(folder, '.settings/org.eclipse.wst.common.project.facet.core.xml'))
      .flatMap(
        ({ name, attributes }) =>
          (name === 'installed' && /^(?:jst\.)?java$/.test(attributes.facet?.value ?? '') && attributes.version) || [],
      );
    return [
      ...preferences.map(([, setting]) => placeAt(setting, "Eclipse's compiler", 'ide')),
      // An execution environment stands for any JDK of its level. Any other name is that of one installation.
      ...containers.flatMap((setting) =>
        /SE-/.test(setting.value)
          ? placeAt(setting, "Eclipse's JRE container", 'ide')
          : oldJdkPlacesAt(setting, "Eclipse's JRE container"),
      ),
      ...facets.map((setting) => placeAt(setting, "Eclipse's Java facet", 'ide')),
    ];
  }

  private osgi(folder: string): Place[] {
    const present = MANIFESTS.filter((name) => this.files.folders.holds(folder, name.split('/')[0]));
    return present.flatMap((name) => {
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
            (key === 'Require-Capability' ? values.length > 1 : header.includes(','))
              ? 'the header lists several'
              : undefined,
          );
        });
      });
    });
  }
}
