/** Our types leave out the `String` of `Outer<String>.Inner`. These tell where that may matter. */
import type { Expression, Node } from '../../src/java/tree/nodes';
import { descendants, runsLater } from '../../src/java/tree/walk';
import type { Symbols } from '../../src/symbols/symbols';
import { ancestry, upperBounds } from '../../src/types/hierarchy';
import { has, partsOf, type ClassInfo, type Type } from '../../src/types/types';

function mayHaveGenericOuter(info: ClassInfo, at: Node, symbols: Symbols): boolean {
  if (has(info, 'static') || has(info, 'interface')) return false;
  const names = info.name.split(/[.$]/);
  const outers = info.name.split('$').slice(1);
  return outers.some((_, i) => {
    const outer = symbols.names.typeNamed(names.slice(0, -1 - i), at);
    return outer.kind !== 'class' || outer.info.typeParameters.length > 0;
  });
}

/** Whether another type may look the same as this one. */
export const hidesTypeArguments = (type: Type, at: Node, symbols: Symbols): boolean =>
  partsOf(type).some((part) => part.kind === 'class' && mayHaveGenericOuter(part.info, at, symbols));

/** JLS 4.8: the inner class of a raw type is raw, and so are its supertypes and the types of its members. */
export function mayBeErased(code: Node, symbols: Symbols): boolean {
  const { attribution, names } = symbols;
  const mayBeRaw = (type: Type): boolean =>
    upperBounds(type).classes.some(({ info }) =>
      [...ancestry(info).known.values()].some((each) => mayHaveGenericOuter(each.info, code, symbols)),
    );
  // A simple name may mean an inherited member.
  if (names.viewpoint(code).classes.some((info) => info.supertypes().some(mayBeRaw))) return true;
  return descendants(code, (node) => !runsLater(node)).some((node) => {
    if (!isValue(node)) return false;
    const source = inferredFrom(node, symbols);
    return mayBeRaw(attribution.typeOf(node)) || (source !== undefined && mayBeErased(source, symbols));
  });
}

const isValue = (node: Node): node is Expression => ['name', 'select', 'call', 'index', 'cast'].includes(node.kind);

/** For the use of a variable that is declared with `var`, the code that gives it its type. */
function inferredFrom(use: Expression, { attribution, names }: Symbols): Node | undefined {
  const meaning = use.kind === 'name' ? attribution.meaningOf(use) : undefined;
  if (meaning?.kind !== 'local' || names.declaredType(meaning.variable)) return undefined;
  const { parent, initializer } = meaning.variable;
  const source = parent?.kind === 'for-each' ? parent.iterable : initializer;
  return source && source.end <= use.start ? source : undefined;
}
