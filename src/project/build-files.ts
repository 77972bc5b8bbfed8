/** The build files of one run. Each is read once, on first use, however many modules refer to it. */
import path from 'node:path';
import type { Warn } from '../classes/class-path';
import { memo } from '../source/collections';
import { decodeSettings } from '../source/encoding';
import { readFile, statOf } from '../source/files';
import { Folders } from '../source/folders';
import { causeOf } from '../source/source-error';
import { readAntFile } from './ant/ant-file';
import { readIvyFile } from './ant/ivy';
import { readCatalog } from './gradle/catalog';
import { readScript, type Script } from './gradle/script';
import { readEclipseClasspath } from './ide/eclipse';
import { inventoryOf } from './layout/inventory';
import { keyOf } from './libraries/coordinates';
import { readPluginsFile } from './maven/plugins-file';
import { readPomFile } from './maven/pom-file';
import { propertiesIn } from './setting';
import { readPrettierConfig } from './style/prettier-config';
import { readGateFile } from './style/style-gates';
import { elementsBelow, readXml, textAt, type Xml } from './xml';

/** What the run knows of a build file. */
export interface RunView {
  /** Whether the user has ruled out any change to a file of the project in `top`. */
  isExcluded(file: string, top: string): boolean;
  /** Its path as reports give it. */
  nameOf(file: string): string;
}

export class BuildFiles {
  readonly folders = new Folders();
  readonly inventory = memo((top: string) => inventoryOf(top, this.folders));
  readonly pom = memo((file: string) => readPomFile(file, this.xml(file)));
  /** Apart from `pom`, as only the few POMs of modules with a change are asked for this. */
  readonly pomPlugins = memo((file: string) => readPluginsFile(this.xml(file)));
  readonly ant = memo((file: string) => readAntFile(file, this.peek(file), this.quietXml(file)));
  readonly antFragment = memo((file: string) => readAntFile(file, this.peek(file), this.quietXml(file, true)));
  readonly ivy = memo((file: string) => readIvyFile(this.xml(file)));
  readonly eclipseClasspath = memo((file: string) => readEclipseClasspath(this.xml(file)));
  /** Each element of a small settings file, in the order of the file. */
  readonly elements = memo((file: string) => {
    const xml = this.xml(file);
    return xml ? elementsBelow(xml.root).map((each) => ({ name: each.name, attributes: xml.attributesOf(each) })) : [];
  });
  readonly gradleScript = memo((file: string) => readScript(file, this.text(file)));
  readonly gradleCatalog = memo((file: string) => readCatalog(this.text(file)));
  readonly prettierConfig = memo(readPrettierConfig);
  readonly styleGate = memo(readGateFile);
  readonly properties = memo((file: string) => propertiesIn(file, this.text(file)));
  readonly localRepositoryIn = memo((file: string) => textAt(this.xml(file)?.root, 'localRepository'));

  /** The text of a file that may have nothing to do with the run, so that a fault in it is noted and not reported. */
  readonly peek = memo((file: string): string | undefined => {
    try {
      return statOf(file)?.isFile() ? decodeSettings(readFile(file)).text : undefined;
    } catch (error) {
      return void this.faults.set(file, `${causeOf(error)}; its settings are not used`);
    }
  });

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

  private readonly faults = new Map<string, string>();
  private readonly reported = new Set<string>();

  constructor(
    private readonly warn: Warn,
    readonly run: RunView = { isExcluded: () => false, nameOf: (file) => file },
  ) {}

  /** Nothing for a file that is not there, or cannot be read. */
  text(file: string): string | undefined {
    const text = this.peek(file);
    this.reportFault(file);
    return text;
  }

  xml(file: string): Xml | undefined {
    const xml = this.quietXml(file);
    this.reportFault(file);
    return xml;
  }

  /** Warns, once, if a file could not be read or parsed. Tells whether that is so. */
  reportFault(file: string): boolean {
    const fault = this.faults.get(file);
    if (fault && !this.reported.has(file)) this.warn(file, fault);
    if (fault) this.reported.add(file);
    return fault !== undefined;
  }

  /** @param name without `.gradle` or `.gradle.kts` */
  gradleScriptsIn(folder: string, name = 'build'): Script[] {
    return [`${name}.gradle`, `${name}.gradle.kts`]
      .filter((each) => this.folders.holds(folder, each))
      .flatMap((each) => this.gradleScript(path.join(folder, each)) ?? []);
  }

  private quietXml(file: string, isFragment = false): Xml | undefined {
    return readXml(file, (_, fault) => this.faults.set(file, fault), this.peek(file), isFragment);
  }
}
