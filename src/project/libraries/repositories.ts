/** The local Maven, Gradle and Ivy caches. Nothing is downloaded here. */
import os from 'node:os';
import path from 'node:path';
import { recent } from '../../source/collections';
import { entriesOf, statOf } from '../../source/files';
import { keyOf, type Coordinates } from './coordinates';
import { compareVersions, isFixed, isInRange, isRange } from './versions';

/** One file of a library. */
export interface Artifact extends Coordinates {
  type: 'pom' | 'jar';
  classifier: string;
  /** Set on a missing POM that the module itself inherits from. */
  isParent?: boolean;
}

/** Whether the parts can be put into a path or a POM as they are. */
export const isWellFormed = ({ group, artifact, version, classifier }: Artifact): boolean =>
  [group, artifact, classifier || 'x'].every((part) => /^\w[\w.+-]*$/.test(part)) &&
  /^[\w[\](][\w.+,[\]() -]*$/.test(version);

const namesIn = (folder: string): string[] => (statOf(folder) ? entriesOf(folder).map(({ name }) => name) : []);

export class Repositories {
  private readonly gradle = path.join(
    process.env.GRADLE_USER_HOME ?? path.join(os.homedir(), '.gradle'),
    'caches/modules-2/files-2.1',
  );
  private readonly ivy = path.join(os.homedir(), '.ivy2/cache');

  readonly find = recent(
    Infinity,
    (wanted: Artifact): string | undefined =>
      isWellFormed(wanted) ? this.placesOf({ ...wanted, version: this.settled(wanted) }).find(statOf) : undefined,
    (wanted) => `${keyOf(wanted)}:${wanted.version}:${wanted.classifier}.${wanted.type}`,
  );

  constructor(readonly maven: string) {}

  /** For a range, the highest version in it whose jar is here, or else whose POM is. */
  settled(wanted: Coordinates): string {
    const { group, artifact, version: range } = wanted;
    if (!isRange(range) || !isWellFormed({ ...wanted, type: 'pom', classifier: '' })) return range;
    const versions = [
      ...namesIn(path.join(this.maven, ...group.split('.'), artifact)),
      ...namesIn(path.join(this.gradle, group, artifact)),
      ...namesIn(path.join(this.ivy, group, artifact)).flatMap((name) => /^ivy-(.+)\.xml$/.exec(name)?.[1] ?? []),
    ]
      .filter((version) => isFixed(version) && isInRange(version, range))
      .sort((a, b) => compareVersions(b, a));
    const having = (type: Artifact['type']): string | undefined =>
      versions.find((version) => this.placesOf({ group, artifact, version, type, classifier: '' }).some(statOf));
    return having('jar') ?? having('pom') ?? range;
  }

  private placesOf({ group, artifact, version, type, classifier }: Artifact): string[] {
    const name = `${artifact}-${version}${classifier && `-${classifier}`}.${type}`;
    const hashes = path.join(this.gradle, group, artifact, version);
    const inIvy = type === 'pom' ? [`ivy-${version}.xml.original`] : [`jars/${name}`, `bundles/${name}`];
    return [
      path.join(this.maven, ...group.split('.'), artifact, version, name),
      ...namesIn(hashes).map((hash) => path.join(hashes, hash, name)),
      ...inIvy.map((entry) => path.join(this.ivy, group, artifact, entry)),
    ];
  }
}
