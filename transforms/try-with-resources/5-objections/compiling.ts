/** What would keep the result of a conversion from compiling. */
import { missingAmong, objection, unreachableClause, unknownType } from '../../../src/proofs/objections';
import { checkedClausesAround, mayBeRelated, mayBeThrownAt } from '../../../src/symbols/exceptions';
import type { Symbols } from '../../../src/symbols/symbols';
import { thrownBy, thrownByClose } from '../../../src/symbols/thrown';
import { isSubtype } from '../../../src/types/hierarchy';
import { describe, type Type } from '../../../src/types/types';
import type { Layers } from '../4-layers';
import { partsOf, type Conversion } from '../conversion';
import type { Refusal } from '../reasons';

export function objectionsToCompiling(
  { statement, resources }: Conversion,
  { outer: around }: Layers,
  symbols: Symbols,
): Refusal[] {
  const caught = statement.catches.flatMap(({ types }) => types.map((type) => symbols.names.type(type)));
  const outer = checkedClausesAround(statement, symbols);

  return resources.flatMap((resource): Refusal[] => {
    const { variable, close } = resource;
    const isOutside = around.some((layer) => layer.resources.includes(resource));
    const mayBeCaught = (type: Type): boolean =>
      !isOutside && caught.some((handler) => isSubtype(type, handler) !== 'no');
    const type = symbols.attribution.variableType(variable);
    const closing = thrownByClose(type, statement, symbols);
    const isDirect = close.call.args.length === 0 && !close.isSwallowed && type.kind !== 'intersection';
    // A direct close threw the same at this very place, so the code already deals with that.
    const unhandled = isDirect
      ? undefined
      : closing.find((type) => !mayBeThrownAt(type, isOutside ? statement : statement.body, symbols));
    if (unhandled?.kind === 'unknown')
      return [unknownType(missingAmong([unhandled]) ?? `what \`${variable.name}.close()\` throws`, close.call)];
    if (unhandled)
      return [
        objection(
          'close-unhandled',
          close.call,
          `\`${variable.name}.close()\` throws \`${describe(unhandled)}\`, which is neither caught nor declared`,
        ),
      ];

    // JLS 11.2.3: a clause further out needs something to catch.
    const opening = resource.isOpenedInBody ? [] : partsOf(resource).flatMap((part) => thrownBy(part, symbols));
    const nowCaught = [...opening, ...(isDirect ? closing : [])].filter(mayBeCaught);
    const removed = close.call.args.length > 0 ? [close.call] : [];
    const gone = removed
      .flatMap((node) => thrownBy(node, symbols))
      .filter(
        (type) =>
          (type.kind === 'class' || (type.kind === 'unknown' && type.id)) &&
          (mayBeCaught(type) || !closing.some((each) => isSubtype(type, each) === 'yes')),
      );
    const dependent = outer.find((type) => [...nowCaught, ...gone].some((lost) => mayBeRelated(lost, type)));
    return dependent ? [unreachableClause(close.call, dependent)] : [];
  });
}
