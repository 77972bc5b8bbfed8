/** The Android apps that take in a module through Ant's library references or through Maven. */
import path from 'node:path';
import { foldersUp, isInside } from '../../../source/paths';
import type { Builds } from '../../build';

/** Their folders. */
export function appsUsing(module: string, tops: string[], builds: Builds): string[] {
  const { files } = builds;
  function usedBy(folder: string): string[] {
    const referenced = ['project.properties', 'default.properties']
      .flatMap((name) => files.properties(path.join(folder, name)))
      .filter(([name]) => name.startsWith('android.library.reference.'))
      .map(([, { value }]) => path.resolve(folder, value.replaceAll('\\', '/')));
    if (!files.folders.holds(folder, 'pom.xml')) return referenced;
    const poms = builds.poms(
      foldersUp(folder).filter((each) => each === folder || tops.some((top) => isInside(top, each))),
    );
    const pom = poms.at(path.join(folder, 'pom.xml'));
    const siblings = (pom ? poms.dependencies(pom) : []).flatMap(
      (each) => (each.scope !== 'test' && poms.inReactor(each)) || [],
    );
    return [...referenced, ...siblings.map(({ layers }) => path.dirname(layers[0].file))];
  }
  const reaches = (app: string): boolean => {
    const used = new Set([app]);
    for (const folder of used) for (const each of usedBy(folder)) used.add(each);
    return app !== module && used.has(module);
  };
  return tops
    .flatMap((top) => files.inventory(top).android)
    .map((folder) => folder.replace(/[\\/]src[\\/]main$/, ''))
    .filter(reaches);
}
