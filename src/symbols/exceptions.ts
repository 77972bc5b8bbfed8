/** What follows from a type being caught or thrown (JLS 11.2, 14.20). */
import type { Node } from '../java/tree';
import { ancestors, runsLater } from '../java/walk';
import { asSupertype, isSubtype, isUnchecked } from './hierarchy';
import type { Symbols } from './symbols';
import { isClass, type Type } from './types';

/** A type in a catch clause is a `Throwable`, however little else is known of it. */
export function caughtType(type: Type, symbols: Symbols): Type {
  const throwable = symbols.lang('Throwable');
  if (type.kind === 'unknown') return { ...type, bound: throwable };
  return asSupertype(type, 'java.lang.Throwable') ? type : { kind: 'intersection', parts: [type, throwable] };
}

/** Whether javac accepts a clause for this type whatever the `try` block throws (JLS 11.2.3). */
export const isAlwaysCatchable = (type: Type): boolean =>
  isUnchecked(type) || isClass(type, 'java.lang.Exception') || isClass(type, 'java.lang.Throwable');

/** The types of the clauses that would catch what is thrown at a node, innermost first. */
export function caughtAround(node: Node, symbols: Symbols): Type[] {
  const types: Type[] = [];
  let child = node;
  for (const parent of ancestors(node)) {
    if (runsLater(parent)) break;
    if (parent.kind === 'try' && child.start <= parent.body.start) {
      types.push(...parent.catches.flatMap((clause) => clause.types).map((type) => symbols.names.type(type)));
    }
    child = parent;
  }
  return types;
}

/** Whether a type may be thrown at a node: it is unchecked, caught or declared. */
export function mayBeThrownAt(type: Type, node: Node, symbols: Symbols): boolean {
  const owner = ancestors(node).find((parent) => parent.kind === 'method' || runsLater(parent));
  const declared = owner?.kind === 'method' ? owner.thrown.map((each) => symbols.names.type(each)) : [];
  const covers = (handler: Type): boolean => handler.kind !== 'variable' && isSubtype(type, handler) === 'yes';
  return isUnchecked(type) || [...caughtAround(node, symbols), ...declared].some(covers);
}
