/** Whether a varargs array is only read. */
import { changedBy } from '../../src/flow/effects';
import type { Call, Expression, Method, New, Node } from '../../src/java/tree/nodes';
import { withParentheses } from '../../src/java/tree/walk';
import { missingAmong, objection, unknownType } from '../../src/proofs/objections';
import { usesOf } from '../../src/proofs/retyping';
import type { Symbols } from '../../src/symbols/symbols';
import type { Target } from '../../src/types/overloads';
import { has } from '../../src/types/types';
import type { Refusal } from './reasons';

/** The JDK's methods that only read their first argument. */
const READERS = /^java\.(?:lang\.System\.arraycopy|util\.Arrays\.(?:stream|(?:deepT|t)oString|(?:deepH|h)ashCode))$/;

function takesSafely({ method, parameters, isVariableArity }: Target, index: number): boolean {
  const name = `${method.owner.name}.${method.name}`;
  const isAsVarargs = !isVariableArity && index === parameters.length - 1;
  return (index === 0 && READERS.test(name)) || (isAsVarargs && has(method, 'safeVarargs'));
}

function asArgument(array: Expression, call: Call | New, symbols: Symbols): Refusal[] {
  const { targets, gap } = symbols.attribution.resolve(call);
  if (!gap && targets.length > 0 && targets.every((target) => takesSafely(target, call.args.indexOf(array)))) return [];
  const missing = gap && missingAmong([gap]);
  return [
    missing
      ? unknownType(missing, array)
      : objection(
          'array-escapes',
          array,
          `the array is passed to ${call.kind === 'call' ? call.name : 'a constructor'}, which is not known to be safe`,
        ),
  ];
}

function objectionsToUse(array: Expression, symbols: Symbols): Refusal[] {
  const parent = array.parent as Node;
  const isChanged = (expression: Expression): boolean => changedBy(expression.parent as Node) === expression;
  if (isChanged(array) || (parent.kind === 'index' && isChanged(withParentheses(parent))))
    return [objection('array-written', array, 'the array or its variable is written here')];
  if (
    parent.kind === 'index' ||
    parent.kind === 'select' ||
    parent.kind === 'for-each' ||
    (parent.kind === 'binary' && /^[=!]=$/.test(parent.operator))
  )
    return [];
  if ((parent.kind === 'call' || parent.kind === 'new') && parent.args.includes(array))
    return asArgument(array, parent, symbols);
  return [objection('array-escapes', array, 'the array is returned, stored or used in some other way here')];
}

export function objectionsToUses(
  { parameters, body }: Method,
  symbols: Symbols,
): { objections: Refusal[]; isPassedOn: boolean } {
  const uses = usesOf(parameters[parameters.length - 1], body as Node, symbols).map(withParentheses);
  return {
    objections: uses.flatMap((use) => objectionsToUse(use, symbols)),
    isPassedOn: uses.some(({ parent }) => parent?.kind === 'call' || parent?.kind === 'new'),
  };
}
