/** What a change means for the catch clauses around its call. */
import type { Node } from '../../src/java/tree/nodes';
import { descendants, mayMention } from '../../src/java/tree/walk';
import { deadClausesAfter, typesLeftIn, type DeadClauses } from '../../src/proofs/dead-clauses';
import { removedClauses } from '../../src/proofs/removal';
import { contains } from '../../src/source/edits';
import { alternativesReachedBy, clauseOf, hasSomethingToCatch, statementOf } from '../../src/symbols/reached-clauses';
import { assumingEdits } from '../../src/symbols/thrown';
import type { Type } from '../../src/types/types';
import { objectionsToCatching } from '../exception-needs';
import type { Context } from '../transform';
import { WORDS } from './overloads';
import type { Refusal } from './reasons';
import { useIn, type Use } from './uses';

const NONE: DeadClauses = { alternatives: [], endings: [], reliesOn: [], objections: [] };

/**
 * Each call is a change of its own. It needs no other code to stand still if its clauses keep something to catch even
 * when all the calls before it change too. So the last call of a block waits for the others, and takes the clause along.
 */
export function deadClausesOf(use: Use, context: Context): DeadClauses {
  const { symbols } = context;
  const reached = alternativesReachedBy(use.lost, use.call, symbols);
  const statements = [...new Set(reached.map(clauseOf).map(statementOf))];
  if (!statements.every((each) => contains(each, use.call))) return deadClausesAfter(use, symbols);

  const calls = new Map<Node, Type[]>([[use.call, use.thrown]]);
  const isEarlier = (node: Node): boolean => node.start < use.call.end && mayMention(node, ...WORDS);
  for (const node of statements.flatMap((each) => descendants(each, isEarlier))) {
    const other = (node.kind === 'call' || node.kind === 'new') && node.end < use.call.end && useIn(node, context);
    // A call that gains a type may not change after all, so nothing may count on that type.
    if (other && 'lost' in other && other.gained.length === 0) calls.set(node, other.thrown);
  }
  const assumed = assumingEdits(calls);
  return reached.every((each) => hasSomethingToCatch(each, symbols, assumed) === 'yes')
    ? NONE
    : deadClausesAfter(use, symbols);
}

/** What is left of a union may have a type that the platform lacks. */
export const objectionsToUnions = (dead: DeadClauses, context: Context): Refusal[] =>
  [...new Set(dead.alternatives.map(clauseOf))]
    .filter((clause) => !removedClauses(dead).includes(clause))
    .flatMap((clause) =>
      objectionsToCatching(typesLeftIn(clause, dead, context.symbols), statementOf(clause), clause, context),
    );
