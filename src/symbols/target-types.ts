/** The type that the context of an expression asks for (JLS 5), where that does not hang on the expression itself. */
import type { Call, Expression, Lambda, Method, New, Node, Switch } from '../java/tree/nodes';
import { ancestors } from '../java/tree/walk';
import { isSubtype } from '../types/hierarchy';
import { functionOf } from '../types/inference';
import type { Candidate, Candidates } from '../types/members';
import { erasure, has, substitute, unknown, type Type } from '../types/types';
import type { Resolver } from './names';

/** What is needed of attribution. */
export interface Typing {
  typeOf(expression: Expression): Type;
  candidates(call: Call | New): Candidates;
}

/** Parts that are left to inference are unknown types. */
export function targetTypeOf(expression: Expression, typing: Typing, symbols: Resolver): Type {
  const parent = expression.parent as Node;
  const around = (outer: Expression): Type => targetTypeOf(outer, typing, symbols);
  const resultOf = (lambda: Lambda): Type => functionOfLambda(lambda, typing, symbols)?.result ?? unknown();
  switch (parent.kind) {
    case 'parenthesized':
      return around(parent);
    case 'variable':
      return symbols.names.declaredType(parent) ?? unknown();
    case 'assignment':
      return parent.operator === '=' && expression === parent.value ? typing.typeOf(parent.target) : unknown();
    case 'cast':
      return expression.kind === 'lambda' && parent.types.length === 1
        ? symbols.names.type(parent.types[0])
        : unknown();
    case 'lambda':
      return resultOf(parent);
    case 'return': {
      const owner = returnedFrom(parent);
      return owner?.kind === 'lambda' ? resultOf(owner) : owner?.result ? symbols.names.type(owner.result) : unknown();
    }
    case 'expression':
    case 'yield': {
      const owner = switchYieldedTo(parent);
      return owner ? around(owner) : unknown();
    }
    case 'call':
    case 'new':
      return parameterFor(expression, parent, typing);
    default:
      return unknown();
  }
}

export const functionOfLambda = (lambda: Lambda, typing: Typing, symbols: Resolver): Candidate | undefined =>
  functionOf(targetTypeOf(lambda, typing, symbols), symbols.names.viewpoint(lambda));

/** With two methods that may take it, the argument would have a say in which is chosen. */
function parameterFor(argument: Expression, call: Call | New, typing: Typing): Type {
  const index = call.args.indexOf(argument);
  const { candidates, gap } = index < 0 ? { candidates: [] } : typing.candidates(call);
  const type = argument.kind === 'call' || argument.kind === 'new' ? typing.typeOf(argument) : unknown();
  // Whatever its type arguments come to be, a list is no string.
  const mayTake = (parameter: Type): boolean =>
    type.kind !== 'class' || type.args.length === 0 || isSubtype(erasure(type), erasure(parameter)) !== 'no';
  const [only, ...others] = candidates.filter(
    ({ method, parameters, isAccessible }) =>
      isAccessible !== 'no' &&
      (has(method, 'varargs') || (parameters.length === call.args.length && mayTake(parameters[index]))),
  );
  if (gap || !only || others.length > 0 || has(only.method, 'varargs')) return unknown(gap);
  return substitute(only.parameters[index], (variable) =>
    only.method.typeParameters.includes(variable) ? unknown() : variable,
  );
}

/** The method or lambda whose result a `return` gives. */
export const returnedFrom = (statement: Node): Method | Lambda | undefined =>
  ancestors(statement).find((node) => node.kind === 'method' || node.kind === 'lambda');

/** The switch expression whose value a `yield`, or the expression of a rule, gives. */
export function switchYieldedTo(statement: Node): Switch | undefined {
  const { kind, parent } = statement;
  const candidates =
    kind === 'yield' ? ancestors(statement) : parent?.kind === 'case' && parent.isRule ? [parent.parent as Node] : [];
  return candidates.find((node): node is Switch => node.kind === 'switch' && !isStatement(node));
}

function isStatement(node: Switch): boolean {
  const parent = node.parent as Node;
  if (parent.kind === 'if') return node !== parent.condition;
  if (parent.kind === 'case') return parent.statements.includes(node);
  return parent.kind === 'block' || (parent.kind !== 'lambda' && 'body' in parent && parent.body === node);
}
