/** The local Maven and Gradle caches. Nothing is downloaded. */
import os from 'node:os';
import path from 'node:path';
import { recent } from '../source/collections';
import { entriesOf, statOf } from '../source/files';
import type { BuildFiles } from './build-files';
import type { Coordinates } from './coordinates';

export class Repositories {
  readonly maven: string;
  private readonly gradle = path.join(
    process.env.GRADLE_USER_HOME ?? path.join(os.homedir(), '.gradle'),
    'caches/modules-2/files-2.1',
  );

  private readonly found = recent(Infinity, this.search.bind(this));

  /** @param enclosing the module's folder and the project's folders above it */
  constructor(enclosing: string[], files: BuildFiles) {
    const top = enclosing.find((folder) => statOf(path.join(folder, '.mvn'))) ?? enclosing[0];
    const flags = `${process.env.MAVEN_ARGS ?? ''} ${files.text(path.join(top, '.mvn/maven.config')) ?? ''} ${process.env.MAVEN_OPTS ?? ''}`;
    const chosen = /-Dmaven\.repo\.local=(?:"([^"]+)"|(\S+))/.exec(flags)?.slice(1).join('');
    const configured = chosen ?? files.localRepositoryIn(path.join(os.homedir(), '.m2/settings.xml'));
    const expanded = configured
      ?.replace('${user.home}', os.homedir())
      .replace(/\$\{env\.(\w+)\}/g, (_, name: string) => process.env[name] ?? '');
    this.maven = expanded ? path.resolve(top, expanded) : path.join(os.homedir(), '.m2/repository');
  }

  /** @param suffix `.pom`, `.jar` or `-classifier.jar` */
  find({ group, artifact, version }: Coordinates, suffix: string): string | undefined {
    if (![group, artifact, version].every((part) => /^\w[\w.+-]*$/.test(part)) || /[\\/]/.test(suffix))
      return undefined;
    const name = `${artifact}-${version}${suffix}`;
    return this.found(group, artifact, version, name);
  }

  private search(group: string, artifact: string, version: string, name: string): string | undefined {
    const inMaven = path.join(this.maven, ...group.split('.'), artifact, version, name);
    if (statOf(inMaven)) return inMaven;
    const hashes = path.join(this.gradle, group, artifact, version);
    return (statOf(hashes) ? entriesOf(hashes) : []).map((hash) => path.join(hashes, hash.name, name)).find(statOf);
  }
}
