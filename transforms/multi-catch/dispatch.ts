/** Which clause an exception goes to: that of its nearest listed ancestor (JLS 14.20.1). */
import type { Catch, TypeNode } from '../../src/java/tree/nodes';
import { objection, unknownType, unsettledAmong, type Objection } from '../../src/proofs/objections';
import type { Answer } from '../../src/source/answer';
import { caughtType } from '../../src/symbols/exceptions';
import type { Symbols } from '../../src/symbols/symbols';
import { isSubtype } from '../../src/types/hierarchy';
import { describe, isClass, type Type } from '../../src/types/types';
import type { Refusal } from './reasons';

/** One type in the header of one clause. */
export interface Alternative {
  node: TypeNode;
  type: Type;
  clause: Catch;
  /** The other alternatives that it is or may be a subclass of, those of its own clause first, then in order. */
  above: { alternative: Alternative; answer: Exclude<Answer, 'no'> }[];
}

/** The input compiled, so no alternative is below one of an earlier clause, nor, for all we know, of its own. */
export function alternativesOf(clauses: Catch[], symbols: Symbols): { alternatives: Alternative[]; error?: Refusal } {
  const alternatives = clauses.flatMap((clause) =>
    clause.types.map((node): Alternative => ({
      node,
      type: caughtType(symbols.names.type(node), symbols),
      clause,
      above: [],
    })),
  );
  let error: Refusal | undefined;
  for (const [i, sub] of alternatives.entries()) {
    for (const [j, sup] of alternatives.entries()) {
      const answer = i === j ? 'no' : isSubtype(sub.type, sup.type);
      if (answer === 'no') continue;
      if (sub.clause === sup.clause) {
        const isFirstOfTwins = i < j && isSubtype(sup.type, sub.type) === 'yes';
        if (answer === 'yes' && !isFirstOfTwins) sub.above.push({ alternative: sup, answer });
      } else if (i < j) {
        sub.above.push({ alternative: sup, answer });
      } else if (answer === 'yes') {
        error ??= objection(
          'does-not-compile',
          sub.node,
          `\`${describe(sub.type)}\` is already caught as \`${describe(sup.type)}\``,
        );
      }
    }
  }
  return { alternatives, error };
}

export function doubtAbout(sub: Alternative, sup: Alternative): Objection {
  const doubt = unknownType(unsettledAmong([sub.type, sup.type]) ?? sub.node.names.join('.'), sub.node);
  return {
    ...doubt,
    detail: `${doubt.detail}, so \`${sub.node.names.at(-1)}\` may be a subclass of \`${sup.node.names.at(-1)}\``,
  };
}

/** For each clause, those with the same handler. */
export type Handlers = Map<Catch, Catch[]>;

/** For each needless alternative, the ancestor through which its exceptions reach the same handler without it. */
export type Covers = Map<Alternative, { cover: Alternative; doubt?: Objection }>;

/** @param unsafe whether to take it that an unknown type is an `Exception`, as nearly all are */
export function coversAmong(alternatives: Alternative[], handlerOf: Handlers, unsafe: boolean): Covers {
  const covers: Covers = new Map();
  for (const alternative of alternatives) {
    for (const { alternative: cover, answer } of alternative.above) {
      if (handlerOf.get(alternative.clause) !== handlerOf.get(cover.clause)) break;
      if (answer === 'maybe' && !(unsafe && isClass(cover.type, 'java.lang.Exception'))) continue;
      covers.set(alternative, { cover, doubt: answer === 'maybe' ? doubtAbout(alternative, cover) : undefined });
      break;
    }
  }
  return covers;
}
