/** From declared dependencies to the jars on this machine, transitive ones included. */
import { groupBy } from '../../source/collections';
import { statOf } from '../../source/files';
import { keyOf, variantOf, type Dependency } from './coordinates';
import { pomOf, Poms, type Pom } from '../maven/pom';
import type { Artifact } from './repositories';
import { compareVersions, isFixed } from './versions';

/** What one kind of code is compiled with. */
export interface Resolved {
  /** In class path order. */
  jars: string[];
  /** All that the build names, on this machine or not. */
  named: Dependency[];
  missing: Artifact[];
}

/** Main code sees neither the libraries of the tests nor those that are needed only at run time. */
export type CodeKind = 'main' | 'test';

const isSeenBy = (kind: CodeKind, { scope }: Dependency): boolean =>
  kind === 'test' || (scope !== 'test' && scope !== 'runtime');

const isExcluded = ({ group, artifact }: Dependency, exclusions: string[]): boolean =>
  exclusions.some((pattern) => [`${group}:${artifact}`, `${group}:*`, `*:${artifact}`, '*:*'].includes(pattern));

const isPassedOn = ({ isOptional, scope }: Dependency): boolean =>
  !isOptional && ['', 'compile', 'runtime'].includes(scope);

/**
 * Breadth first, so that the nearest version of each wins.
 * @param settle gives a transitive one as it is to be used, or nothing to leave it out
 */
function closure(
  direct: Dependency[],
  poms: Poms,
  settle: (dependency: Dependency) => Dependency | undefined,
): { chosen: Map<string, Dependency>; seen: Dependency[] } {
  const chosen = new Map(
    Array.from(groupBy(direct.map(poms.relocated), variantOf), ([variant, [first]]) => [variant, first]),
  );
  const seen = [...chosen.values()];
  for (const dependency of chosen.values()) {
    const pom = dependency.systemPath ? undefined : poms.find(dependency);
    for (const written of pom ? poms.dependencies(pom) : []) {
      if (!isPassedOn(written) || isExcluded(written, dependency.exclusions)) continue;
      seen.push(written);
      const settled = chosen.has(variantOf(written)) ? undefined : settle(written);
      const next = settled && poms.relocated(settled);
      if (next && !chosen.has(variantOf(next)))
        chosen.set(variantOf(next), { ...next, exclusions: [...dependency.exclusions, ...next.exclusions] });
    }
  }
  return { chosen, seen };
}

/** Other types, such as `war` or `aar`, put no jar of their own name on the class path. */
const JAR_TYPES = ['', 'jar', 'bundle', 'test-jar', 'ejb', 'ejb-client', 'maven-plugin'];

function located(named: Dependency[], poms: Poms): Resolved {
  const resolved: Resolved = { jars: [], named, missing: [] };
  for (const dependency of named) {
    const { group, artifact, version, classifier, systemPath, type } = dependency;
    if (systemPath) {
      if (statOf(systemPath)) resolved.jars.push(systemPath);
    } else if (!poms.inReactor(dependency)) {
      const pom = poms.find(dependency);
      const hasJar =
        JAR_TYPES.includes(type) && (classifier !== '' || !['pom', 'aar'].includes(pom?.layers[0].packaging ?? ''));
      const wanted: Artifact = { group, artifact, version, classifier, type: 'jar' };
      const jar = hasJar && poms.repositories.find(wanted);
      if (jar) resolved.jars.push(jar);
      else if (hasJar) resolved.missing.push(wanted);
      resolved.missing.push(...(pom ? poms.missingFor(pom) : [pomOf(dependency)]));
    }
  }
  return resolved;
}

/** Maven takes the nearest version, unless the project manages it. It does so for main and test code together. */
export function resolveAsMaven(pom: Pom, kind: CodeKind, poms: Poms): Resolved {
  const direct = poms.dependencies(pom);
  const { chosen: all } = closure(direct, poms, (dependency) => {
    const managed = poms.managed(pom, dependency);
    return {
      ...dependency,
      version: managed?.version || dependency.version,
      exclusions: [...dependency.exclusions, ...(managed?.exclusions ?? [])],
    };
  });
  const scopeOf = (dependency: Dependency): string =>
    (direct.find((each) => variantOf(each) === variantOf(dependency)) ?? poms.managed(pom, dependency))?.scope ||
    dependency.scope;
  const { chosen } =
    kind === 'test'
      ? { chosen: all }
      : closure(
          direct.filter((each) => isSeenBy(kind, each)),
          poms,
          (dependency) =>
            isSeenBy(kind, { ...dependency, scope: scopeOf(dependency) })
              ? (all.get(variantOf(dependency)) ?? dependency)
              : undefined,
        );
  const resolved = located([...chosen.values()], poms);
  const { parent } = pom.layers[pom.layers.length - 1];
  const own = poms.missingFor(pom).map((each) => ({ ...each, isParent: parent && keyOf(each) === keyOf(parent) }));
  return { ...resolved, missing: [...own, ...resolved.missing] };
}

/** Gradle and Ivy take the highest version that anything asks for, a platform included. */
export function resolveHighest(declared: Dependency[], platforms: Dependency[], kind: CodeKind, poms: Poms): Resolved {
  const direct = declared.filter((each) => isSeenBy(kind, each));
  const boms = platforms.flatMap((platform) => poms.find(platform) ?? []);
  const highest = new Map<string, string>();
  const raise = (dependency: Dependency): boolean => {
    const [version, known] = [poms.repositories.settled(dependency), highest.get(keyOf(dependency))];
    return (
      isFixed(version) &&
      (!known || compareVersions(version, known) > 0) &&
      Boolean(highest.set(keyOf(dependency), version))
    );
  };
  const withManaged = (dependency: Dependency): Dependency[] => [
    dependency,
    ...boms.flatMap((bom) => poms.managed(bom, dependency) ?? []),
  ];
  const pinned = (dependency: Dependency): Dependency => ({
    ...dependency,
    version: highest.get(keyOf(dependency)) ?? dependency.version,
  });
  for (;;) {
    const { chosen, seen } = closure(direct.map(pinned), poms, (each) =>
      isSeenBy(kind, each) ? pinned(each) : undefined,
    );
    if (
      seen
        .filter((each) => isSeenBy(kind, each))
        .flatMap(withManaged)
        .filter(raise).length > 0
    )
      continue;
    const resolved = located([...chosen.values()], poms);
    const absent = platforms.filter((platform) => !poms.find(platform)).map(pomOf);
    return { ...resolved, missing: [...absent, ...boms.flatMap((bom) => poms.missingFor(bom)), ...resolved.missing] };
  }
}
