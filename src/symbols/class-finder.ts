import { binaryClass } from '../classes/binary-class';
import type { ClassRecord } from '../classes/class-file';
import type { ClassPath, Lookup } from '../classes/class-path';
import { jdkIndex, packagesOfModule } from '../classes/indexes';
import type { SourcePath } from '../classes/source-path';
import type { ClassDeclaration } from '../java/tree/nodes';
import { memo } from '../source/collections';
import { missingClass, type ClassInfo, type Type } from '../types/types';

interface Jars extends ClassPath {
  /** Set on the jars that the build names: whether every one of them is on this machine. */
  areAllHere?(): boolean;
}

/** Where the classes that one source root uses are looked for. Each list is nearest first. */
export interface SearchPath {
  /** The root itself and `--sourcepath`. */
  sources: SourcePath[];
  /** The rest of the project. */
  otherSources: SourcePath[];
  jars: Jars[];
  /** The shipped index of libraries, as far as it applies. */
  libraries: ClassPath;
  isInNamedModule(): boolean;
  /** What Lombok calls the logger that it adds to a class of a package. */
  loggerName(packageName: string): string;
}

/** All classes that the files of one source root can see. */
export abstract class ClassFinder {
  private readonly inPackage = memo((packageName: string) => ({
    fromInside: memo((name: string) => this.search(packageName, name, true)),
    fromOutside: memo((name: string) => this.search(packageName, name, false)),
    compiled: memo((name: string) => this.searchCompiled(packageName, name)),
    indexed: memo((name: string) => this.fromIndex(this.path.libraries.find(packageName, name))),
  }));

  constructor(private readonly path: SearchPath) {}

  abstract classOf(declaration: ClassDeclaration): ClassInfo;

  /** @param isFromPackage whether the name is used in that package, where classes need not be public */
  topLevel(packageName: string, name: string, isFromPackage = false): Lookup<ClassInfo> {
    const { fromInside, fromOutside } = this.inPackage(packageName);
    return isFromPackage ? fromInside(name) : fromOutside(name);
  }

  /** A class of `java.lang`. */
  lang(name: string, ...args: Type[]): Type {
    const info = this.topLevel('java.lang', name);
    return typeof info === 'string' ? missingClass(`java.lang.${name}`) : { kind: 'class', info, args };
  }

  /** Whether a package is one that we can list, so that a class which is not found there is not there. */
  hasPackage(packageName: string): boolean {
    const { sources, otherSources, jars } = this.path;
    return [jdkIndex(), ...sources, ...otherSources, ...jars].some((place) => place.hasPackage(packageName));
  }

  loggerName(packageName: string): string {
    return this.path.loggerName(packageName);
  }

  /** Whether code here reads a package whatever its module declares. */
  needsNoRequires(packageName: string): boolean {
    return (
      packageName === 'java.lang' ||
      this.path.sources[0].hasPackage(packageName) ||
      packagesOfModule('java.base').includes(packageName) ||
      !this.path.isInNamedModule()
    );
  }

  private search(packageName: string, name: string, isFromPackage: boolean): Lookup<ClassInfo> {
    const inSources = (paths: SourcePath[]): Lookup<ClassInfo> => {
      for (const path of paths) {
        const found = path.find(packageName, name, isFromPackage);
        if (found !== 'absent') return found === 'unclear' ? found : this.classOf(found);
      }
      return 'absent';
    };
    const own = inSources(this.path.sources);
    if (own !== 'absent') return own;
    // Only the JDK can define `java.*`: what another module has there is a stub or an emulation.
    const isJdk = packageName.startsWith('java.') && jdkIndex().hasPackage(packageName);
    const other = isJdk ? 'absent' : inSources(this.path.otherSources);
    if (other === 'absent') return this.inPackage(packageName).compiled(name);
    if (other !== 'unclear') other.isOutOfSight = true;
    return other;
  }

  private searchCompiled(packageName: string, name: string): Lookup<ClassInfo> {
    const isJava = packageName.startsWith('java.');
    const jars = isJava ? [] : this.path.jars;
    for (const place of [...jars, jdkIndex()]) {
      const found = place.find(packageName, name);
      if (found !== 'absent')
        return found === 'unclear' ? found : binaryClass(found, (binary) => this.byBinaryName(binary));
    }
    if (isJava) return 'absent';
    const holders = jars.filter((jar) => jar.hasPackage(packageName));
    if (holders.length > 0 && !this.mayBeInAnotherJar(packageName, name, holders)) return 'absent';
    const found = this.inPackage(packageName).indexed(name);
    // The index leaves out what only the library's own packages may use.
    return found !== 'absent' && this.path.sources[0].hasPackage(packageName) ? 'unclear' : found;
  }

  /**
   * Jars that have the package and lack the class show that the project's version lacks it, unless the package is spread
   * over several jars. That is taken to be so only for the build's jars, whose versions the index was checked against.
   */
  private mayBeInAnotherJar(packageName: string, name: string, holders: Jars[]): boolean {
    const indexed = this.inPackage(packageName).indexed(name);
    if (typeof indexed === 'string' || this.path.sources[0].hasPackage(packageName)) return false;
    const [outermost] = name.split('$');
    return holders.every(
      (jars) =>
        jars.areAllHere && !(indexed.isOptional && jars.areAllHere()) && jars.find(packageName, outermost) === 'absent',
    );
  }

  /** An indexed class has the supertypes and members of all its versions, so it may mention a class that the jars lack. */
  private fromIndex(found: Lookup<ClassRecord>): Lookup<ClassInfo> {
    return typeof found === 'string' ? found : binaryClass(found, (binary) => this.byBinaryName(binary, true));
  }

  private byBinaryName(binaryName: string, isFromIndex = false): ClassInfo | undefined {
    const dot = binaryName.lastIndexOf('.');
    const [packageName, name] = [binaryName.slice(0, Math.max(0, dot)), binaryName.slice(dot + 1)];
    const { compiled, indexed } = this.inPackage(packageName);
    let found = name.includes('$') ? compiled(name) : this.topLevel(packageName, name);
    if (found === 'absent' && isFromIndex) found = indexed(name);
    return typeof found === 'string' ? undefined : found;
  }
}
