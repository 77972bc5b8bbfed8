/** What the arguments of a call or a `new` say of its type variables. */
import type { Call, Expression, New } from '../../src/java/tree/nodes';
import { unparenthesized } from '../../src/java/tree/walk';
import type { Symbols } from '../../src/symbols/symbols';
import { isReference } from '../../src/types/hierarchy';
import { mentions } from '../../src/types/inference';
import { BOXES, parameterAt, type Target } from '../../src/types/overloads';
import { simpleName, substitute, unknown, type Type, type TypeVariable } from '../../src/types/types';
import { Bounds, isIdentical } from './bounds';
import { mayBeErased } from './inner-classes';
import { allOf, doubtAbout } from './outcome';

export const boxed = (type: Type, symbols: Symbols): Type =>
  type.kind === 'primitive' && BOXES[type.name] ? symbols.lang(simpleName(BOXES[type.name])) : type;

export function boundsFrom(args: Type[], target: Target, variables: TypeVariable[], symbols: Symbols): Bounds {
  const bounds = new Bounds(variables);
  for (const [i, type] of args.entries()) bounds.pass(boxed(type, symbols), parameterAt(target, i));
  return bounds;
}

export function argumentType(argument: Expression, symbols: Symbols): Type {
  const type = standaloneType(argument, symbols);
  return type.kind !== 'unknown' && isReference(type) && mayBeErased(argument, symbols) ? unknown() : type;
}

/**
 * The type that an expression has with nothing around it, as each argument has in Java 7. Later releases let the
 * parameter have a say too, which can only add to the bounds that this type gives.
 */
function standaloneType(expression: Expression, symbols: Symbols): Type {
  const node = unparenthesized(expression);
  const type = symbols.attribution.typeOf(node);
  if (type.kind === 'primitive') return type;
  if (node.kind === 'conditional') {
    const branches = [node.whenTrue, node.whenFalse].map((branch) => standaloneType(branch, symbols));
    return shared(branches.filter(({ kind }) => kind !== 'null'));
  }
  if (node.kind !== 'call' && (node.kind !== 'new' || !node.isDiamond)) return type;
  if (node.kind === 'new' && (node.body || node.outer)) return unknown();

  // A receiver that is erased, or inferred in a way that attribution does not follow, takes the result with it.
  if (node.kind === 'call' && node.target?.kind === 'call') {
    const receiver = standaloneType(node.target, symbols);
    if (!isReference(receiver)) return receiver;
  }
  const { targets, gap } = symbols.attribution.resolve(node);
  if (gap || targets.length === 0) return doubtAbout(gap ?? type);
  const args = node.args.map((argument) => standaloneType(argument, symbols));
  return shared(targets.map((target) => resultOf(node, target, args, symbols)));
}

const shared = (types: Type[]): Type =>
  types.length > 0 && types.every((type) => type === types[0] || isIdentical(type, types[0]))
    ? types[0]
    : doubtAbout(...types);

function resultOf(call: Call | New, target: Target, args: Type[], symbols: Symbols): Type {
  const variables = call.typeArguments.length > 0 ? [] : target.method.typeParameters;
  const isPlain = target.result.kind === 'class' && target.result.args.length === 0;
  const bounds = boundsFrom(args, target, variables, symbols);
  const outcome = allOf(bounds.gaps);
  if (outcome.kind !== 'proven' && !isPlain) return outcome.kind === 'unknown' ? outcome : unknown();
  if (!mentions(target.result, variables)) return symbols.attribution.typeOf(call);
  return substitute(target.result, (variable) => {
    const [equal] = bounds.of(variable, 'equal');
    return equal ?? shared(bounds.of(variable, 'lower'));
  });
}
