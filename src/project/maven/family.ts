/** The POMs of a whole project, and which inherit from which. */
import path from 'node:path';
import { memo, recent } from '../../source/collections';
import { foldersUp, isInside } from '../../source/paths';
import type { Builds } from '../build';
import { Plugins } from './plugins';
import type { Pom } from './pom';

export class MavenFamily {
  /** POMs among test data are no part of the build. */
  readonly pomsBelow = memo((top: string): string[] =>
    this.builds.files
      .inventory(top)
      .poms.filter((file) => !/[\\/]src[\\/](?:test|it)[\\/]/.test(file.slice(top.length))),
  );

  /** Those that inherit from a POM and hold some text, which spares parsing the others. */
  readonly heirsOf = recent(Infinity, (parent: string, tops: string[], text: string): Plugins[] => {
    const { files } = this.builds;
    const artifact = files.pom(parent)?.artifact;
    return tops
      .flatMap(this.pomsBelow)
      .filter((file) => [text, '<parent'].every((each) => files.peek(file)?.includes(each)))
      .flatMap((file) => this.at(file, tops) ?? [])
      .filter(({ pom }) => pom.layers.slice(1).some((layer) => layer.file === parent || layer.artifact === artifact));
  });

  private readonly pluginsOf = memo((pom: Pom) => new Plugins(pom, this.builds.files));

  /** @param tops the folders of the project */
  readonly at = recent(Infinity, (file: string, tops: string[]): Plugins | undefined => {
    const enclosing = foldersUp(path.dirname(file)).filter(
      (folder, i) => i === 0 || tops.some((top) => isInside(top, folder)),
    );
    const pom = this.builds.poms(enclosing).at(file);
    return pom && this.pluginsOf(pom);
  });

  constructor(readonly builds: Builds) {}
}
