/** Which clause an exception goes to: that of its nearest listed ancestor (JLS 14.20.1). */
import type { Answer } from '../../src/java/completion';
import type { Catch, TypeNode } from '../../src/java/tree';
import { caughtType } from '../../src/symbols/exceptions';
import { isSubtype } from '../../src/symbols/hierarchy';
import { missingAmong, objection, unknownType, type Objection } from '../../src/symbols/objections';
import type { Symbols } from '../../src/symbols/symbols';
import { describe, isClass, type Type } from '../../src/symbols/types';

/** One type in the header of one clause. */
export interface Alternative {
  node: TypeNode;
  type: Type;
  clause: Catch;
  /** The other alternatives that it is or may be a subclass of, those of its own clause first, then in order. */
  above: { alternative: Alternative; answer: Exclude<Answer, 'no'> }[];
}

/** The input compiled, so no alternative is below one of an earlier clause, nor, for all we know, of its own. */
export function alternativesOf(
  clauses: Catch[],
  symbols: Symbols,
): { alternatives: Alternative[]; error?: Objection<string> } {
  const alternatives = clauses.flatMap((clause) =>
    clause.types.map((node): Alternative => ({
      node,
      type: caughtType(symbols.names.type(node), symbols),
      clause,
      above: [],
    })),
  );
  let error: Objection<string> | undefined;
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
          `${describe(sub.type)} is already caught as ${describe(sup.type)}`,
        );
      }
    }
  }
  return { alternatives, error };
}

export function doubtAbout(sub: Alternative, sup: Alternative): Objection {
  const doubt = unknownType(missingAmong([sub.type, sup.type]) ?? sub.node.names.join('.'), sub.node);
  return {
    ...doubt,
    detail: `${doubt.detail}, so ${sub.node.names.at(-1)} may be a subclass of ${sup.node.names.at(-1)}`,
  };
}

/**
 * The ancestor that makes an alternative needless: without it, its exceptions reach the same handler.
 * @param unsafe whether to take it that an unknown type is an `Exception`, as nearly all are
 */
export function coverOf(
  alternative: Alternative,
  hasSameHandler: (a: Catch, b: Catch) => boolean,
  unsafe: boolean,
): { cover: Alternative; doubt?: Objection } | undefined {
  for (const { alternative: cover, answer } of alternative.above) {
    if (!hasSameHandler(alternative.clause, cover.clause)) return undefined;
    if (answer === 'yes') return { cover };
    if (unsafe && isClass(cover.type, 'java.lang.Exception')) return { cover, doubt: doubtAbout(alternative, cover) };
  }
  return undefined;
}
