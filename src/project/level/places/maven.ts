/** The POMs that compile a source, and the places in them and in their parents. */
import path from 'node:path';
import { memo, recent } from '../../../source/collections';
import { isInside } from '../../../source/paths';
import type { Builds } from '../../build';
import { MavenFamily } from '../../maven/family';
import type { Plugins } from '../../maven/plugins';
import { codeKindOf } from '../../maven/pom';
import type { Place, Source } from '../place';
import { compilerPlaces } from './maven-compiler';
import { MavenRepairs } from './maven-repairs';
import { reportPlaces, toolPlaces } from './maven-tools';

/** A POM whose sources are not below it leads there with `..` or with a property. */
const LEADS_ELSEWHERE =
  /(?:ourceDirectory|<source|ourceRoot)>[^<]*\.\.|ourceDirectory>\s*\$\{(?!(?:project\.)?basedir)/;

export class MavenPlaces {
  /** With the modules below each, which may inherit the folder. */
  private readonly distantBelow = memo((top: string): string[] => {
    const { files } = this.builds;
    const poms = this.family.pomsBelow(top);
    const leading = poms
      .filter((file) => LEADS_ELSEWHERE.test(files.peek(file) ?? ''))
      .map((file) => path.dirname(file));
    return poms.filter((file) => leading.some((folder) => isInside(folder, file)));
  });

  /** They are the same for all main code of a module, and for all its tests. */
  private readonly toolPlacesOf = recent(Infinity, toolPlaces, (kind, { pom }) => `${kind} ${pom.layers[0].file}`);

  private readonly sourceFoldersOf = memo(sourceFolders);

  private readonly family: MavenFamily;

  constructor(private readonly builds: Builds) {
    this.family = new MavenFamily(builds);
  }

  of(source: Source, tops: string[]): Place[] {
    const { module, root } = source;
    const { files } = this.builds;
    const above = module.enclosing
      .filter((folder) => files.folders.holds(folder, 'pom.xml'))
      .map((folder) => path.join(folder, 'pom.xml'));
    return [...new Set([...above, ...tops.flatMap(this.distantBelow)])].flatMap((file) => {
      const folder = path.dirname(file);
      const plugins = this.family.at(file, tops);
      if (!plugins) return [];
      const { pom } = plugins;
      const repairs = new MavenRepairs(plugins, this.family, tops);
      const kind = codeKindOf(root, folder, pom);
      const isOwn = folder === module.folder && pom.layers[0].packaging !== 'pom';
      if (isOwn || this.sourceFoldersOf(plugins).some((each) => isInside(each, source.file)))
        return [...compilerPlaces(source, kind, plugins, repairs), ...this.toolPlacesOf(kind, plugins, repairs)];
      const isAggregator = above.includes(file) && above.some((each) => pom.layers[0].modules.includes(each));
      const isParent = (): boolean =>
        Boolean(this.family.at(above[0], tops)?.pom.layers.some((layer) => layer.file === file));
      return isAggregator && kind === 'main' && !isParent() ? reportPlaces(plugins, repairs) : [];
    });
  }
}

function sourceFolders(plugins: Plugins): string[] {
  const { layers } = plugins.pom;
  const configured = (['main', 'test'] as const).map((kind) => {
    const value = layers.map(({ roots }) => roots[kind]).find(Boolean) ?? `src/${kind}/java`;
    return plugins.valuesOf({ value, file: layers[0].file, line: 1 });
  });
  const added = plugins
    .runsOf('build-helper-maven-plugin')
    .map((run) => (run.goals.some((goal) => goal.endsWith('-source')) ? run.parameter('sources/source').values : []));
  const folders = layers[0].packaging === 'pom' ? [] : [...configured, ...added].flat();
  return folders.map(({ value }) => path.resolve(path.dirname(layers[0].file), value));
}
