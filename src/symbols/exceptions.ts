/** What follows from a type being caught or thrown (JLS 11.2, 14.20). */
import type { Catch, Node, Try, TypeNode } from '../java/tree/nodes';
import { namesLike } from '../java/tree/scope';
import { ancestors, runsLater, withParentheses } from '../java/tree/walk';
import { asSupertype, isSubtype, isUnchecked } from '../types/hierarchy';
import { isClass, type Type } from '../types/types';
import { sneakilyCaught } from './lombok';
import type { Resolver } from './names';

/** A type in a catch clause is a `Throwable`, however little else is known of it. */
export function caughtType(type: Type, symbols: Resolver): Type {
  const throwable = symbols.lang('Throwable');
  if (type.kind === 'unknown') return { ...type, bound: throwable };
  return asSupertype(type, 'java.lang.Throwable') ? type : { kind: 'intersection', parts: [type, throwable] };
}

/** Whether javac accepts a clause for this type whatever the `try` block throws (JLS 11.2.3). */
export const isAlwaysCatchable = (type: Type): boolean =>
  isUnchecked(type) || isClass(type, 'java.lang.Exception') || isClass(type, 'java.lang.Throwable');

/** The statements that have a node in their block or resources, innermost first. */
export function triesAround(node: Node, isLimit: (node: Node) => boolean = runsLater): Try[] {
  const tries: Try[] = [];
  let child = node;
  for (const parent of ancestors(node)) {
    if (isLimit(parent)) break;
    if (parent.kind === 'try' && child.start <= parent.body.start) tries.push(parent);
    child = parent;
  }
  return tries;
}

/**
 * The types of the clauses around a node that compile only as long as something throws them. What is thrown gets
 * out of an anonymous class's initializer, by inference out of a lambda, and by a rethrow into a handler's own clauses.
 */
export function checkedClausesAround(node: Node, symbols: Resolver): Type[] {
  const clausesAround = (inner: Node): Catch[] =>
    triesAround(inner, ({ kind }) => kind === 'method').flatMap(({ catches }) => catches);
  const reached = new Set(clausesAround(node));
  for (const clause of reached)
    for (const next of rethrowsOf(clause, clause.body).flatMap(clausesAround)) reached.add(next);
  const method = ancestors(node).find((parent) => parent.kind === 'method');
  return [
    ...[...reached].flatMap(({ types }) => types.map((type) => symbols.names.type(type))),
    ...(method ? sneakilyCaught(method).map((names) => symbols.names.typeNamed(names, method)) : []),
  ].filter((type) => !isAlwaysCatchable(type));
}

export const mayBeRelated = (a: Type, b: Type): boolean => isSubtype(a, b) !== 'no' || isSubtype(b, a) !== 'no';

/** The statements that throw a catch parameter as it is, with or without parentheses. */
export const rethrowsOf = ({ parameter }: Catch, within: Node): Node[] =>
  namesLike(parameter, within)
    .flatMap((use) => withParentheses(use).parent ?? [])
    .filter(({ kind }) => kind === 'throw');

/** Whether a type may be thrown at a node: it is unchecked, declared, or caught and not thrown again. */
export function mayBeThrownAt(type: Type, node: Node, symbols: Resolver): boolean {
  const covers = (written: TypeNode): boolean => {
    const handler = symbols.names.type(written);
    return handler.kind !== 'variable' && isSubtype(type, handler) === 'yes';
  };
  const isAbsorbed = ({ catches }: Try): boolean => {
    const last = catches.findIndex(({ types }) => types.some(covers));
    // A clause for a subclass takes part of it, and may now rethrow more than it did.
    const takers = catches
      .slice(0, last + 1)
      .filter(({ types }) => types.some((each) => mayBeRelated(type, symbols.names.type(each))));
    return last >= 0 && takers.every((clause) => rethrowsOf(clause, clause.body).length === 0);
  };
  const owner = ancestors(node).find((parent) => parent.kind === 'method' || runsLater(parent));
  return (
    isUnchecked(type) || triesAround(node).some(isAbsorbed) || (owner?.kind === 'method' && owner.thrown.some(covers))
  );
}
