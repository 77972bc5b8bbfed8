import { binaryClass } from '../classes/binary-class';
import type { ClassPath, Lookup } from '../classes/class-path';
import { jdkIndex, packagesOfModule } from '../classes/indexes';
import type { SourcePath } from '../classes/source-path';
import type { ClassDeclaration } from '../java/tree/nodes';
import { memo } from '../source/collections';
import { missingClass, type ClassInfo, type Type } from '../types/types';

/** Where the classes that one source root uses are looked for. Each list is nearest first. */
export interface SearchPath {
  /** The root itself and `--sourcepath`. */
  sources: SourcePath[];
  /** The rest of the project. */
  otherSources: SourcePath[];
  jars: ClassPath[];
  /** The shipped index of libraries, as far as it applies. */
  libraries: ClassPath;
  isInNamedModule(): boolean;
}

/** All classes that the files of one source root can see. */
export abstract class ClassFinder {
  private readonly inPackage = memo((packageName: string) => ({
    fromInside: memo((name: string) => this.search(packageName, name, true)),
    fromOutside: memo((name: string) => this.search(packageName, name, false)),
    compiled: memo((name: string) => this.searchCompiled(packageName, name)),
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
    const jars = packageName.startsWith('java.') ? [] : this.path.jars;
    // A jar that has the package and lacks the class shows that the project's version lacks it.
    const libraries =
      packageName.startsWith('java.') || jars.some((jar) => jar.hasPackage(packageName)) ? [] : [this.path.libraries];
    for (const place of [...jars, jdkIndex(), ...libraries]) {
      const found = place.find(packageName, name);
      // The index leaves out what only the library's own packages may use.
      if (found !== 'absent' && place === this.path.libraries && this.path.sources[0].hasPackage(packageName))
        return 'unclear';
      if (found !== 'absent')
        return found === 'unclear' ? found : binaryClass(found, (binary) => this.byBinaryName(binary));
    }
    return 'absent';
  }

  private byBinaryName(binaryName: string): ClassInfo | undefined {
    const dot = binaryName.lastIndexOf('.');
    const [packageName, name] = [binaryName.slice(0, Math.max(0, dot)), binaryName.slice(dot + 1)];
    const found = name.includes('$') ? this.inPackage(packageName).compiled(name) : this.topLevel(packageName, name);
    return typeof found === 'string' ? undefined : found;
  }
}
