/** The libraries and the other projects that a Gradle project depends on. */
import path from 'node:path';
import { append } from '../../source/collections';
import { dependencyOn, type Dependency } from '../libraries/coordinates';
import type { Applied, GradleBuild, GradleProject } from './projects';
import { is, isGroup, split, stringsIn, tokensIn, type Item, type Token } from './tokens';

/** The names of the configurations that code is compiled or run with, and that of Spring's imported BOMs. */
const CONFIGURATION = /(?:api|compile(?:Only)?|implementation|runtime(?:Only)?|provided|^mavenBom)$/i;

const declarationsOf = ({ entries }: GradleProject): Applied[] =>
  entries.filter(
    ({ applies, path: steps, entry }) =>
      applies !== 'no' &&
      CONFIGURATION.test(entry.name) &&
      steps.some(({ name }) => name.startsWith('dependenc')) &&
      !steps.some(({ name }) => name === 'buildscript' || name === 'constraints'),
  );

/** The names in each `project(':a')` among some items. */
const projectNamesIn = (items: Item[]): string[] =>
  items.flatMap((item, i) => {
    if (!isGroup(item) || item.kind === '{') return [];
    return is(items[i - 1], 'project') ? (stringsIn(item.items).at(0)?.text ?? []) : projectNamesIn(item.items);
  });

/** For each project, by folder, those that depend on it directly, other than for their tests. */
export function usersIn(build: GradleBuild): Map<string, GradleProject[]> {
  // `projects.myLib.core` stands for `:my-lib:core`.
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase();
  const folders = [...build.projects().map(({ folder }) => folder), ...build.included()];
  const accessors = new Map(folders.map((folder) => [`projects${letters(path.relative(build.top, folder))}`, folder]));
  const users = new Map<string, GradleProject[]>();
  for (const user of build.projects()) {
    for (const { name, value } of declarationsOf(user).map(({ entry }) => entry)) {
      const accessed = accessors.get(
        letters(
          tokensIn(value)
            .map(({ text }) => text)
            .join(''),
        ),
      );
      const used = accessed ? [accessed] : projectNamesIn(value).map((each) => build.folderOf(each));
      if (!/test/i.test(name)) for (const folder of used) append(users, folder, user);
    }
  }
  return users;
}

/** A platform is among them, with the type `pom`. */
export function librariesOf(
  project: GradleProject,
  build: GradleBuild,
  visited = new Set<GradleProject>(),
): Dependency[] {
  if (visited.has(project)) return [];
  visited.add(project);
  return declarationsOf(project).flatMap(({ entry: { name, value, script } }) => {
    const scope = /test/i.test(name) ? 'test' : /runtime/i.test(name) ? 'runtime' : '';
    const isOptional = !/^(?:api|compile)$/.test(name);
    const isPlatform =
      name === 'mavenBom' || tokensIn(value).some((token) => is(token, 'platform', 'enforcedPlatform'));
    const textsOf = (items: Item[]): string[] =>
      project.variables.valuesOf(items, script).map((setting) => setting.value);
    const own = notationsIn(value, textsOf).map((notation) => {
      const [group, artifact, version = '', classifier = ''] = notation.replace(/@jar$/, '').split(':');
      return dependencyOn(
        { group, artifact, version },
        { classifier, type: isPlatform ? 'pom' : '', scope, isOptional },
      );
    });
    const exported = projectNamesIn(value)
      .flatMap((other) => librariesOf(build.projectAt(build.folderOf(other)), build, visited))
      .filter((each) => !each.isOptional && each.type !== 'pom');
    return [...own, ...exported.map((each) => ({ ...each, scope, isOptional }))];
  });
}

/** As `group:artifact:version:classifier`, from strings, variables, lists and `group: …, name: …`. */
function notationsIn(items: Item[], textsOf: (items: Item[]) => string[]): string[] {
  const parts = split(
    items.filter(({ kind }) => kind !== '{'),
    ',',
  );
  const named = (key: string): string | undefined =>
    parts
      .flatMap(([name, sign, ...rest]) =>
        (name as Token | undefined)?.text === key && is(sign, ':', '=') ? textsOf(rest) : [],
      )
      .at(0);
  if (named('name')) return [['group', 'name', 'version', 'classifier'].map(named).join(':')];
  return parts.flatMap((part) => {
    const inner = part.filter(isGroup).find((group) => group.items.length > 0);
    const direct = textsOf(part).filter((text) => /^[\w.-]+:[\w.-]+(?::[^:@]+){0,2}(?:@jar)?$/.test(text));
    return direct.length === 0 && inner ? notationsIn(inner.items, textsOf) : direct;
  });
}
