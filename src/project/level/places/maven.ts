/** The POMs that compile a source, and the places in them and in their parents. */
import path from 'node:path';
import { memo, recent } from '../../../source/collections';
import { foldersUp, isInside } from '../../../source/paths';
import type { Builds } from '../../build';
import { Plugins } from '../../maven/plugins';
import { codeKindOf, type Pom } from '../../maven/pom';
import type { Place, Source } from '../place';
import { compilerPlaces } from './maven-compiler';
import { MavenRepairs } from './maven-repairs';
import { reportPlaces, toolPlaces } from './maven-tools';

/** A POM whose sources are not below it leads there with `..` or with a property. */
const LEADS_ELSEWHERE =
  /(?:ourceDirectory|<source|ourceRoot)>[^<]*\.\.|ourceDirectory>\s*\$\{(?!(?:project\.)?basedir)/;

export class MavenPlaces {
  private readonly pluginsOf = memo((pom: Pom) => new Plugins(pom, this.builds.files));

  /** With the modules below each, which may inherit the folder. POMs among test data are no part of the build. */
  private readonly distantBelow = memo((top: string): string[] => {
    const { files } = this.builds;
    const poms = files
      .inventory(top)
      .poms.filter((file) => !/[\\/]src[\\/](?:test|it)[\\/]/.test(file.slice(top.length)));
    const leading = poms
      .filter((file) => LEADS_ELSEWHERE.test(files.peek(file) ?? ''))
      .map((file) => path.dirname(file));
    return poms.filter((file) => leading.some((folder) => isInside(folder, file)));
  });

  /** They are the same for all main code of a module, and for all its tests. */
  private readonly toolPlacesOf = recent(Infinity, toolPlaces, (kind, { pom }) => `${kind} ${pom.layers[0].file}`);

  constructor(private readonly builds: Builds) {}

  of(source: Source, tops: string[]): Place[] {
    const { module, root } = source;
    const { files } = this.builds;
    const above = module.enclosing
      .filter((folder) => files.folders.holds(folder, 'pom.xml'))
      .map((folder) => path.join(folder, 'pom.xml'));
    return [...new Set([...above, ...tops.flatMap(this.distantBelow)])].flatMap((file) => {
      const folder = path.dirname(file);
      const enclosing = foldersUp(folder).filter((each) => tops.some((top) => isInside(top, each)));
      const pom = this.builds.poms(enclosing[0] ? enclosing : [folder]).at(file);
      if (!pom) return [];
      const plugins = this.pluginsOf(pom);
      const repairs = new MavenRepairs(plugins, this.builds, tops);
      const kind = codeKindOf(root, folder, pom);
      const isOwn = folder === module.folder && pom.layers[0].packaging !== 'pom';
      if (isOwn || isAmongSources(source.file, plugins))
        return [...compilerPlaces(source, kind, plugins, repairs), ...this.toolPlacesOf(kind, plugins, repairs)];
      const isAggregated = above.includes(file) && pom.layers[0].modules.some((each) => above.includes(each));
      return isAggregated && kind === 'main' && !this.isParentOfModule(file, above[0], module.enclosing)
        ? reportPlaces(plugins, repairs)
        : [];
    });
  }

  private isParentOfModule(file: string, own: string, enclosing: string[]): boolean {
    return (
      this.builds
        .poms(enclosing)
        .at(own)
        ?.layers.some((layer) => layer.file === file) ?? false
    );
  }
}

function isAmongSources(file: string, plugins: Plugins): boolean {
  const { layers } = plugins.pom;
  const configured = (['main', 'test'] as const).map((kind) => {
    const value = layers.map(({ roots }) => roots[kind]).find(Boolean) ?? `src/${kind}/java`;
    return plugins.valuesOf({ value, file: layers[0].file, line: 1 });
  });
  const added = plugins
    .runsOf('build-helper-maven-plugin')
    .map((run) => (run.goals.some((goal) => goal.endsWith('-source')) ? run.parameter('sources/source').values : []));
  const folders = layers[0].packaging === 'pom' ? [] : [...configured, ...added].flat();
  return folders.some(({ value }) => isInside(path.resolve(path.dirname(layers[0].file), value), file));
}
