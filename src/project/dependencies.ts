/** From declared dependencies to the jars on this machine, transitive ones included. */
import { statOf } from '../source/files';
import { keyOf, variantOf, type Dependency, type Poms } from './pom';

const isExcluded = ({ group, artifact }: Dependency, exclusions: string[]): boolean =>
  [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, '*:*'].some((pattern) => exclusions.includes(pattern));

/** Breadth first, so that the nearest version of each wins. `pinned` overrides those of transitive ones. */
function closure(
  direct: Dependency[],
  poms: Poms,
  pinned: (dependency: Dependency) => string | undefined,
): { chosen: Dependency[]; seen: Dependency[] } {
  const chosen = new Map<string, Dependency>();
  const seen = [...direct];
  for (const dependency of seen) {
    if (chosen.has(variantOf(dependency))) continue;
    chosen.set(variantOf(dependency), dependency);
    const pom = poms.find(dependency);
    for (const next of pom ? poms.dependencies(pom) : []) {
      if (
        next.isOptional ||
        !['', 'compile', 'runtime'].includes(next.scope) ||
        isExcluded(next, dependency.exclusions)
      )
        continue;
      seen.push({
        ...next,
        version: pinned(next) ?? next.version,
        exclusions: [...dependency.exclusions, ...next.exclusions],
      });
    }
  }
  return { chosen: [...chosen.values()], seen };
}

function jarsOf(dependencies: Dependency[], poms: Poms): string[] {
  return dependencies.flatMap((dependency) => {
    if (dependency.type === 'pom' || poms.isInReactor(dependency)) return [];
    if (dependency.systemPath) return statOf(dependency.systemPath) ? [dependency.systemPath] : [];
    return poms.repositories.find(dependency, dependency.classifier ? `-${dependency.classifier}.jar` : '.jar') ?? [];
  });
}

/** Maven takes the nearest version, unless the project manages it. */
export function mavenJars(direct: Dependency[], managed: Map<string, Dependency>, poms: Poms): string[] {
  return jarsOf(
    closure(direct, poms, (dependency) => managed.get(variantOf(dependency))?.version || undefined).chosen,
    poms,
  );
}

/** Gradle takes the highest version that anything asks for. */
export function gradleJars(direct: Dependency[], managed: Map<string, Dependency>, poms: Poms): string[] {
  const highest = new Map<string, string>();
  const isHigher = (dependency: Dependency): boolean =>
    dependency.version.localeCompare(highest.get(keyOf(dependency)) ?? '', 'en', { numeric: true }) > 0;
  const raise = (dependency: Dependency): boolean =>
    isHigher(dependency) && Boolean(highest.set(keyOf(dependency), dependency.version));
  [...managed.values(), ...direct].forEach(raise);
  const pinned = (dependency: Dependency): string | undefined =>
    isHigher(dependency) ? undefined : highest.get(keyOf(dependency));
  for (;;) {
    const { chosen, seen } = closure(
      direct.map((each) => ({ ...each, version: pinned(each) ?? each.version })),
      poms,
      pinned,
    );
    if (seen.filter(raise).length === 0) return jarsOf(chosen, poms);
  }
}
