/** What an Eclipse project's `.classpath` and `.settings` say. */
import path from 'node:path';
import type { Warn } from '../../classes/class-path';
import { statOf } from '../../source/files';
import type { BuildSettings, Setting } from '../setting';
import { elementsAt, readXml } from '../xml';

export interface ClasspathEntry {
  kind: string;
  path: string;
  isForTests: boolean;
}

export const readEclipseClasspath = (file: string, warn: Warn): ClasspathEntry[] =>
  elementsAt(readXml(file, warn)?.root, 'classpathentry').map((entry) => ({
    kind: entry.attributes.kind ?? '',
    path: entry.attributes.path ?? '',
    isForTests: elementsAt(entry, 'attributes', 'attribute').some(
      ({ attributes }) => attributes.name === 'test' && attributes.value === 'true',
    ),
  }));

/** In class path order. A path that starts with a slash is absolute, or names a project of the workspace. */
export function eclipseJars(folder: string, entries: ClasspathEntry[], mavenRepository: string): string[] {
  return entries.flatMap(({ kind, path: written }) => {
    const places =
      kind === 'lib'
        ? [path.resolve(folder, written), path.join(folder, '..', written)]
        : kind === 'var' && written.startsWith('M2_REPO/')
          ? [path.join(mavenRepository, written.slice('M2_REPO/'.length))]
          : [];
    return places.find(statOf) ?? [];
  });
}

export function eclipseSettings(folder: string, propertiesOf: (file: string) => [string, Setting][]): BuildSettings {
  const preferences = (name: string): Map<string, Setting> =>
    new Map(propertiesOf(path.join(folder, `.settings/org.eclipse.${name}.prefs`)));
  const compiler = preferences('jdt.core');
  return {
    levels: ['compliance', 'source', 'codegen.targetPlatform'].flatMap(
      (name) => compiler.get(`org.eclipse.jdt.core.compiler.${name}`) ?? [],
    ),
    encoding: preferences('core.resources').get('encoding/<project>'),
  };
}
