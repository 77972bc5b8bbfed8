/** What has to go when a call throws less, and whether the rest compiles and means the same without it. */
import { changedBy } from '../flow/effects';
import { canCompleteNormally } from '../flow/completion';
import { jumpsIn, targetOf, type Jump } from '../flow/jumps';
import { neededJumpsIn, reachabilityAfter } from '../flow/reachability';
import type { Catch, Lambda, Node, TypeNode } from '../java/tree/nodes';
import { descendants, isNull, nameIn } from '../java/tree/walk';
import { contains } from '../source/edits';
import { caughtType } from '../symbols/exceptions';
import {
  alternativesReachedBy,
  clauseOf,
  hasSomethingToCatch,
  statementOf,
  thrownAtClause,
} from '../symbols/reached-clauses';
import type { Symbols } from '../symbols/symbols';
import { assumingEdits, thrownBy } from '../symbols/thrown';
import { leastUpperBound } from '../types/hierarchy';
import { describe, isSameType, type Type } from '../types/types';
import {
  missingAmong,
  objection,
  unknownType,
  unreachableClause,
  type Objection,
  type ObjectionReason,
} from './objections';
import { changedTries, removedClauses, removedCode, type Removal } from './removal';
import { objectionsTo } from './retyping';

type Refusal = Objection<ObjectionReason | 'thrown-unknown' | 'unreachable-code' | 'undeclared-exception'>;

export interface QuieterCall {
  call: Node;
  /** What it will throw, and what it will no longer. */
  thrown: Type[];
  lost: Type[];
}

export interface DeadClauses extends Removal {
  /** The code that keeps other clauses and statements reachable. */
  reliesOn: Node[];
  objections: Refusal[];
}

const isIn = (some: Node[], node: Node): boolean => some.some((each) => contains(each, node));

export function deadClausesAfter({ call, thrown, lost }: QuieterCall, symbols: Symbols): DeadClauses {
  const removal: Removal = { alternatives: [], endings: [] };
  const reached = new Set(alternativesReachedBy(lost, call, symbols));
  // A handler that goes takes along what it throws, which may leave a clause further out with nothing.
  for (;;) {
    const [gone, clauses] = [removedCode(removal), removedClauses(removal)];
    for (const code of gone)
      for (const each of alternativesReachedBy(thrownBy(code, symbols), code, symbols)) reached.add(each);
    const assumed = assumingEdits(new Map([[call, thrown]]), gone);
    const left = [...reached].filter((each) => !removal.alternatives.includes(each) && !isIn(gone, each));
    const answers = left.map((each) => hasSomethingToCatch(each, symbols, assumed));
    const flows = clauses.map((clause) => reachabilityAfter(clause, clauses));

    const dead = left.filter((_, i) => answers[i] === 'no');
    const endings = flows.flatMap((flow) =>
      flow.kind === 'ending' && !isIn(gone, flow.statement) ? flow.statement : [],
    );
    removal.alternatives.push(...dead);
    removal.endings.push(...new Set(endings));
    if (dead.length + endings.length > 0) continue;

    const doubts = left
      .filter((_, i) => answers[i] === 'maybe')
      .map((each) => doubtAbout(each, thrownAtClause(clauseOf(each), symbols, assumed), symbols));
    // Only a rethrow leads into a statement that is not around the call.
    const elsewhere = removal.alternatives
      .filter((each) => !contains(statementOf(clauseOf(each)), call))
      .map((each) => unreachableClause(each, symbols.names.type(each)));
    const unreachable = flows.flatMap((flow) =>
      flow.kind === 'unknown'
        ? objection(
            'unreachable-code',
            flow.at,
            'without the clause, javac may find this code unreachable, or unable to complete',
          )
        : [],
    );
    return {
      ...removal,
      reliesOn: [
        ...[...reached].map((each) => statementOf(clauseOf(each))),
        ...flows.flatMap((flow) => (flow.kind === 'same' && flow.decidedBy) || []),
        ...gone.flatMap(lambdaReturnsIn).map(({ lambda }) => lambda),
      ],
      objections: [
        ...doubts,
        ...elsewhere,
        ...unreachable,
        ...gone.flatMap((code) => objectionsToLosing(code, gone, symbols)),
        ...objectionsToNarrowing(removal, symbols),
        ...changedTries(removal).flatMap((statement) => undeclaredThrowsIn(statement.body, symbols)),
      ],
    };
  }
}

function doubtAbout(alternative: TypeNode, thrown: Type[], symbols: Symbols): Refusal {
  const caught = symbols.names.type(alternative);
  const missing = missingAmong([...thrown, caught]);
  const question = `whether the clause for \`${describe(caught)}\` would have something left to catch`;
  if (!missing) return objection('thrown-unknown', alternative, `cannot tell ${question}`);
  const doubt = unknownType(missing, alternative);
  return { ...doubt, detail: `${doubt.detail}, which decides ${question}` };
}

function lambdaReturnsIn(code: Node): { jump: Jump; lambda: Lambda }[] {
  return jumpsIn(code).flatMap((jump) => {
    const lambda = targetOf(jump);
    return lambda?.kind === 'lambda' ? { jump, lambda } : [];
  });
}

/** The results of a lambda have a say in its type (JLS 15.27.3), so one may go only if another says the same. */
function isSpareResult(jump: Jump, lambda: Lambda, gone: Node[], symbols: Symbols): boolean {
  const valueOf = (each: Jump) => (each.kind === 'return' ? each.expression : undefined);
  const value = valueOf(jump);
  const others = jumpsIn(lambda.body).filter((each) => each.kind === 'return' && !isIn(gone, each));
  if (!value) return others.length > 0 || (lambda.body.kind === 'block' && canCompleteNormally(lambda.body) === 'yes');
  const { attribution } = symbols;
  return others
    .flatMap((each) => valueOf(each) ?? [])
    .some((other) => isNull(value) || isSameType(attribution.typeOf(other), attribution.typeOf(value)));
}

/**
 * Code that never ran still counts for javac. With fewer paths a variable is only more surely assigned (JLS 16), so of
 * assignments just those matter that keep a rethrow from being precise.
 */
function objectionsToLosing(code: Node, gone: Node[], symbols: Symbols): Refusal[] {
  const jumps = [
    ...neededJumpsIn(code),
    ...lambdaReturnsIn(code).flatMap(({ jump, lambda }) => (isSpareResult(jump, lambda, gone, symbols) ? [] : jump)),
  ];
  const parameters = descendants(code)
    .flatMap((node) => nameIn(changedBy(node)) ?? [])
    .filter((name) => {
      const meaning = symbols.attribution.meaningOf(name);
      return meaning.kind === 'local' && meaning.variable.parent?.kind === 'catch' && !isIn(gone, meaning.variable);
    });
  return [
    ...jumps.map((jump) =>
      objection('unreachable-code', jump, `the code around this \`${jump.kind}\` may not compile without it`),
    ),
    ...parameters.map((name) =>
      objection('parameter-assigned', name, `without this assignment, a rethrow of \`${name.name}\` would throw less`),
    ),
  ];
}

/** The types that stay in a clause. */
export const typesLeftIn = (clause: Catch, { alternatives }: Removal, symbols: Symbols): Type[] =>
  clause.types
    .filter((each) => !alternatives.includes(each))
    .map((each) => caughtType(symbols.names.type(each), symbols));

/** What is left of a union gives its parameter a narrower type. */
function objectionsToNarrowing(removal: Removal, symbols: Symbols): Refusal[] {
  return [...new Set(removal.alternatives.map(clauseOf))].flatMap((clause) => {
    const left = typesLeftIn(clause, removal, symbols);
    if (left.length === 0) return [];
    const wide = symbols.attribution.variableType(clause.parameter);
    return objectionsTo({ clause, within: clause.body, narrow: [leastUpperBound(left)], wide, from: 'wide' }, symbols);
  });
}

/** The calls that are known to throw checked exceptions which they do not declare. */
function undeclaredThrowsIn(block: Node, symbols: Symbols): Refusal[] {
  return descendants(block).flatMap((node) => {
    if (node.kind !== 'call' && node.kind !== 'new') return [];
    const sneaky = symbols.attribution
      .resolve(node)
      .targets.some(
        ({ method: { owner, name, declaration } }) =>
          (owner.name === 'java.lang.Class' && name === 'newInstance') ||
          declaration?.modifiers.annotations.some((annotation) => annotation.name === 'SneakyThrows'),
      );
    return sneaky
      ? objection(
          'undeclared-exception',
          node,
          'this call may throw what it does not declare, which the clause would no longer catch',
        )
      : [];
  });
}
