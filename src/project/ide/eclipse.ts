/** What an Eclipse project's `.classpath` and `.settings` say. */
import path from 'node:path';
import { statOf } from '../../source/files';
import type { Setting } from '../setting';
import { elementsAt, type Xml } from '../xml';

export interface ClasspathEntry {
  kind: string;
  path?: Setting;
  isForTests: boolean;
}

export const readEclipseClasspath = (xml: Xml | undefined): ClasspathEntry[] =>
  elementsAt(xml?.root, 'classpathentry').map((entry) => ({
    kind: entry.attributes.kind ?? '',
    path: xml?.attributesOf(entry).path,
    isForTests: elementsAt(entry, 'attributes', 'attribute').some(
      ({ attributes }) => attributes.name === 'test' && attributes.value === 'true',
    ),
  }));

/** In class path order. A path that starts with a slash is absolute, or names a project of the workspace. */
export function eclipseJars(folder: string, entries: ClasspathEntry[], mavenRepository: string): string[] {
  return entries.flatMap(({ kind, path: setting }) => {
    const written = setting?.value ?? '';
    const places =
      kind === 'lib'
        ? [path.resolve(folder, written), path.join(folder, '..', written)]
        : kind === 'var' && written.startsWith('M2_REPO/')
          ? [path.join(mavenRepository, written.slice('M2_REPO/'.length))]
          : [];
    return places.find(statOf) ?? [];
  });
}

/** @param name such as `jdt.core` */
export const preferencesFile = (folder: string, name: string): string =>
  path.join(folder, `.settings/org.eclipse.${name}.prefs`);
