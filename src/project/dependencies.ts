/** From declared dependencies to the jars on this machine, transitive ones included. */
import { groupBy } from '../source/collections';
import { statOf } from '../source/files';
import { keyOf, variantOf, type Dependency } from './coordinates';
import type { Pom, Poms } from './pom';

const isExcluded = ({ group, artifact }: Dependency, exclusions: string[]): boolean =>
  exclusions.some((pattern) => [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, '*:*'].includes(pattern));

const isPassedOn = ({ isOptional, scope }: Dependency): boolean =>
  !isOptional && ['', 'compile', 'runtime'].includes(scope);

/** Breadth first, so that the nearest version of each wins. `pinned` overrides those of transitive ones. */
function closure(
  direct: Dependency[],
  poms: Poms,
  pinned: (dependency: Dependency) => string | undefined,
): { chosen: Dependency[]; seen: Dependency[] } {
  const chosen = new Map(Array.from(groupBy(direct, variantOf), ([variant, [first]]) => [variant, first]));
  const seen = [...direct];
  for (const dependency of chosen.values()) {
    const pom = poms.find(dependency);
    for (const next of pom ? poms.dependencies(pom) : []) {
      if (!isPassedOn(next) || isExcluded(next, dependency.exclusions)) continue;
      seen.push(next);
      if (chosen.has(variantOf(next))) continue;
      const exclusions = [...dependency.exclusions, ...next.exclusions];
      chosen.set(variantOf(next), { ...next, version: pinned(next) ?? next.version, exclusions });
    }
  }
  return { chosen: [...chosen.values()], seen };
}

function jarsOf(dependencies: Dependency[], poms: Poms): string[] {
  return dependencies.flatMap((dependency) => {
    if (dependency.type === 'pom' || poms.inReactor(dependency)) return [];
    if (dependency.systemPath) return statOf(dependency.systemPath) ? [dependency.systemPath] : [];
    return poms.repositories.find(dependency, dependency.classifier ? `-${dependency.classifier}.jar` : '.jar') ?? [];
  });
}

/** Maven takes the nearest version, unless the project manages it. */
export function mavenJars(pom: Pom, poms: Poms): string[] {
  const pinned = (dependency: Dependency): string | undefined => poms.managed(pom, dependency)?.version || undefined;
  return jarsOf(closure(poms.dependencies(pom), poms, pinned).chosen, poms);
}

/** Gradle takes the highest version that anything asks for, a platform included. */
export function gradleJars(direct: Dependency[], platforms: Pom[], poms: Poms): string[] {
  const highest = new Map<string, string>();
  const isHigher = (dependency: Dependency): boolean =>
    dependency.version.localeCompare(highest.get(keyOf(dependency)) ?? '', 'en', { numeric: true }) > 0;
  const raise = (dependency: Dependency): boolean =>
    isHigher(dependency) && Boolean(highest.set(keyOf(dependency), dependency.version));
  const withManaged = (dependency: Dependency): Dependency[] => [
    dependency,
    ...platforms.flatMap((bom) => poms.managed(bom, dependency) ?? []),
  ];
  direct.flatMap(withManaged).forEach(raise);
  const pinned = (dependency: Dependency): string | undefined =>
    isHigher(dependency) ? undefined : highest.get(keyOf(dependency));
  for (;;) {
    const { chosen, seen } = closure(
      direct.map((each) => ({ ...each, version: pinned(each) ?? each.version })),
      poms,
      pinned,
    );
    if (seen.flatMap(withManaged).filter(raise).length === 0) return jarsOf(chosen, poms);
  }
}
