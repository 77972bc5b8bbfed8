/** Whether a varargs array is only read. */
import { changedBy } from '../../src/flow/effects';
import type { Call, Expression, Method, New, Node } from '../../src/java/tree/nodes';
import { withParentheses } from '../../src/java/tree/walk';
import { missingAmong, objection, unknownType } from '../../src/proofs/objections';
import { usesOf } from '../../src/proofs/retyping';
import { readable } from '../../src/source/source-error';
import type { Symbols } from '../../src/symbols/symbols';
import { isSubtype } from '../../src/types/hierarchy';
import { accepts, type Resolution, type Target } from '../../src/types/overloads';
import { has, substitute, type Type } from '../../src/types/types';
import { hasGenericVarargs } from './filter';
import type { Refusal } from './reasons';

/** The JDK's methods that only read their first argument. */
const READERS = /^java\.(?:lang\.System\.arraycopy|util\.Arrays\.(?:stream|(?:deepT|t)oString|(?:deepH|h)ashCode))$/;

const cannotBeOverridden = ({ name, modifiers }: Method): boolean =>
  name === '<init>' || modifiers.keywords.some((keyword) => ['static', 'final', 'private'].includes(keyword));

/**
 * A method that this run may annotate counts as safe already, so that the order of the files has no say.
 * @param seen the methods whose uses are being looked at, or have been
 */
function onlyReads(method: Method | undefined, symbols: Symbols, seen: Set<Method>): boolean {
  if (!method?.body || !cannotBeOverridden(method) || !hasGenericVarargs(method, symbols)) return false;
  return seen.has(method) || readable(() => objectionsToUses(method, symbols, seen).objections.length) === 0;
}

function takesSafely(
  { method, parameters, isVariableArity }: Target,
  index: number,
  symbols: Symbols,
  seen: Set<Method>,
): boolean {
  const name = `${method.owner.name}.${method.name}`;
  const isAsVarargs = !isVariableArity && index === parameters.length - 1;
  return (
    (index === 0 && READERS.test(name)) ||
    (isAsVarargs && (has(method, 'safeVarargs') || onlyReads(method.declaration, symbols, seen)))
  );
}

/**
 * Whether a method is shown to take an array as its varargs, with the array's element type for its own `T`. Then no
 * call of variable arity is tried (JLS 15.12.2).
 */
function takesWhole(target: Target, args: Type[]): boolean {
  const [array, last] = [args.at(-1), target.parameters.at(-1)];
  if (target.isVariableArity || target.isAccessible !== 'yes' || array?.kind !== 'array' || last?.kind !== 'array')
    return false;
  const put = (type: Type): Type => substitute(type, (each) => (each === last.element ? array.element : each));
  return (
    target.method.typeParameters.some((each) => each === last.element) &&
    accepts(target, last.element, array.element) === 'yes' &&
    args.every((argument, i) => isSubtype(argument, put(target.parameters[i])) === 'yes')
  );
}

/** The methods that a call may reach. */
export function targetsOf(call: Call | New, { attribution }: Symbols): Resolution {
  const { targets, gap } = attribution.resolve(call);
  const args = call.args.map((argument) => attribution.typeOf(argument));
  const isSettled = targets.some((target) => takesWhole(target, args));
  return { targets: isSettled ? targets.filter(({ isVariableArity }) => !isVariableArity) : targets, gap };
}

function asArgument(array: Expression, call: Call | New, symbols: Symbols, seen: Set<Method>): Refusal[] {
  const { targets, gap } = targetsOf(call, symbols);
  const isSafe = (target: Target): boolean => takesSafely(target, call.args.indexOf(array), symbols, seen);
  if (!gap && targets.length > 0 && targets.every(isSafe)) return [];
  const missing = gap && missingAmong([gap]);
  return [
    missing
      ? unknownType(missing, array)
      : objection(
          'array-escapes',
          array,
          `the array is passed to ${call.kind === 'call' ? `\`${call.name}\`` : 'a constructor'}, which is not known to be safe`,
        ),
  ];
}

function objectionsToUse(array: Expression, symbols: Symbols, seen: Set<Method>): Refusal[] {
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
    return asArgument(array, parent, symbols, seen);
  return [objection('array-escapes', array, 'the array is returned, stored or used in some other way here')];
}

export function objectionsToUses(
  method: Method,
  symbols: Symbols,
  seen = new Set<Method>(),
): { objections: Refusal[]; isPassedOn: boolean } {
  const { parameters, body } = method;
  seen.add(method);
  const uses = usesOf(parameters[parameters.length - 1], body as Node, symbols).map(withParentheses);
  return {
    objections: uses.flatMap((use) => objectionsToUse(use, symbols, seen)),
    isPassedOn: uses.some(({ parent }) => parent?.kind === 'call' || parent?.kind === 'new'),
  };
}
