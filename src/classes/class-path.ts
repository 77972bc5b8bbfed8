/** Places where compiled classes are found. */
import { memo } from '../source/collections';
import { checkSignatures } from './binary-class';
import { readClassFile, type ClassRecord } from './class-file';
import { entryIn, folderOf, type Container } from './containers';

/** `unclear` is a class that exists, but is damaged or exists in versions that differ. */
export type Lookup<T> = T | 'absent' | 'unclear';

export interface ClassPath {
  /** @param name without the package, such as `Map$Entry` */
  find(packageName: string, name: string): Lookup<ClassRecord>;
  hasPackage(packageName: string): boolean;
}

export type Warn = (file: string, message: string) => void;

/** @param order `first` if earlier containers win, as on a class path; `unknown` if nothing says which would */
export function classPathOf(containers: () => Container[], order: 'first' | 'unknown', warn: Warn): ClassPath {
  const holding = memo((folder: string) => containers().filter((container) => container.list(folder).size > 0));
  const read = (container: Container, entry: string): ClassRecord | 'unclear' => {
    try {
      const record = checkSignatures(readClassFile(container.read(entry)));
      if (`${record.name}.class` === entry) return record;
      throw new Error(`it holds ${record.name}`);
    } catch (error) {
      warn(container.location, `cannot read ${entry} (${(error as Error).message}); the class counts as unknown`);
      return 'unclear';
    }
  };
  return {
    hasPackage: (packageName) => holding(folderOf(packageName)).length > 0,
    find(packageName, name) {
      const folder = folderOf(packageName);
      const holders = holding(folder).filter((container) => container.list(folder).has(`${name}.class`));
      const [first, ...others] = holders
        .slice(0, order === 'first' ? 1 : undefined)
        .map((each) => read(each, entryIn(folder, `${name}.class`)));
      return others.some((other) => JSON.stringify(other) !== JSON.stringify(first)) ? 'unclear' : (first ?? 'absent');
    },
  };
}
