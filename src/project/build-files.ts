/** The build files of one run. Each is read once, on first use, however many modules refer to it. */
import path from 'node:path';
import type { Warn } from '../classes/class-path';
import { memo } from '../source/collections';
import { readSettings } from '../source/files';
import { Folders } from '../source/folders';
import { readAntFile } from './ant/ant-file';
import { keyOf } from './libraries/coordinates';
import { readEclipseClasspath } from './ide/eclipse';
import { readCatalog, readScript, type Script } from './gradle/gradle-file';
import { readIvyFile } from './ant/ivy';
import { readPomFile } from './maven/pom-file';
import { readPrettierConfig } from './style/prettier-config';
import { propertiesIn } from './setting';
import { readGateFile } from './style/style-gates';
import { readXml, textAt } from './xml';

export class BuildFiles {
  readonly folders = new Folders();
  readonly pom = memo((file: string) => readPomFile(file, this.text(file), this.warn));
  readonly ant = memo((file: string) => readAntFile(file, this.warn));
  readonly ivy = memo((file: string) => readIvyFile(file, this.warn));
  readonly eclipseClasspath = memo((file: string) => readEclipseClasspath(file, this.warn));
  readonly gradleScript = memo(readScript);
  readonly gradleCatalog = memo(readCatalog);
  readonly prettierConfig = memo(readPrettierConfig);
  readonly styleGate = memo(readGateFile);
  readonly text = memo(readSettings);
  readonly properties = memo((file: string) => propertiesIn(file, readSettings(file)));
  readonly localRepositoryIn = memo((file: string) => textAt(readXml(file, this.warn)?.root, 'localRepository'));

  /** The files of a POM and of its modules at any depth, by group and artifact. */
  readonly reactorOf = memo((top: string): ReadonlyMap<string, string> => {
    const reactor = new Map<string, string>();
    const files = new Set([top]);
    for (const file of files) {
      const pom = this.pom(file);
      if (pom && !reactor.has(keyOf(pom))) reactor.set(keyOf(pom), file);
      for (const module of pom?.modules ?? []) files.add(module);
    }
    return reactor;
  });

  constructor(private readonly warn: Warn) {}

  gradleScriptsIn(folder: string, kind: 'build' | 'settings' = 'build'): Script[] {
    return [`${kind}.gradle`, `${kind}.gradle.kts`]
      .filter((name) => this.folders.holds(folder, name))
      .flatMap((name) => this.gradleScript(path.join(folder, name)) ?? []);
  }
}
