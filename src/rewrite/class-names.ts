/** How to write the name of a class at one place. */
import type { JavaFile } from '../java/reading/java-file';
import type { Node } from '../java/tree/nodes';
import type { Symbols } from '../symbols/symbols';
import { isClass, simpleName } from '../types/types';

export interface Spelling {
  text: string;
  canonicalName: string;
  needsImport: boolean;
}

/**
 * The shortest name that means the class there, with an import if the file has no other use for its simple name.
 * @param name a binary name, such as `java.util.Map$Entry`
 * @param beside the binary names of other classes that the same change writes
 */
export function spellingOf(
  name: string,
  at: Node,
  { file, symbols }: { file: JavaFile; symbols: Symbols },
  beside: string[] = [],
): Spelling {
  const [simple, canonicalName] = [simpleName(name), name.replaceAll('$', '.')];
  const inPackage = canonicalName.slice(name.lastIndexOf('.') + 1);
  const inScope = [simple, inPackage].find((each) => isClass(symbols.names.typeNamed(each.split('.'), at), name));
  if (inScope) return { text: inScope, canonicalName, needsImport: false };
  const { tokens } = file;
  const needsImport =
    !symbols.names.simpleType(simple, at) &&
    file.offsetsOf(simple).every((offset) => tokens.text(tokens.indexAt(offset) - 1) === '.') &&
    beside.every((other) => other === name || simpleName(other) !== simple);
  return { text: needsImport ? simple : canonicalName, canonicalName, needsImport };
}
