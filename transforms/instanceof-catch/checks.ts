/** Whether each branch can be a clause of its own. */
import { canCompleteNormally } from '../../src/flow/completion';
import { reachabilityAfter, type Reachability } from '../../src/flow/reachability';
import type { Catch, Statement, Try } from '../../src/java/tree/nodes';
import { isAssigned, namesLike } from '../../src/java/tree/scope';
import { nameIn } from '../../src/java/tree/walk';
import { missingAmong, objection, unreachableClause, unknownType } from '../../src/proofs/objections';
import { objectionsTo } from '../../src/proofs/retyping';
import { anyOf } from '../../src/source/answer';
import { once } from '../../src/source/collections';
import { contains } from '../../src/source/edits';
import {
  caughtType,
  checkedClausesAround,
  isAlwaysCatchable,
  mayBeRelated,
  rethrowsOf,
} from '../../src/symbols/exceptions';
import type { Symbols } from '../../src/symbols/symbols';
import { thrownAtClauses } from '../../src/symbols/thrown';
import { isSubtype, leastUpperBound } from '../../src/types/hierarchy';
import { describe, has, isSameType, type Type } from '../../src/types/types';
import { needsOfNaming, objectionsToCatching } from '../exception-needs';
import { lackedByPlatform } from '../platform';
import type { Context } from '../transform';
import type { Refusal } from './reasons';
import type { Branch, Sorting, Test } from './sorting';

export function objectionsToSplitting(sorting: Sorting, symbols: Symbols): Refusal[] {
  const { clause, branches } = sorting;
  const statement = clause.parent as Try;
  const caught = symbols.attribution.variableType(clause.parameter);
  const alternatives = clause.types.map((type) => caughtType(symbols.names.type(type), symbols));
  const thrown = once(() => thrownAtClauses(statement, symbols));
  const earlier = statement.catches
    .filter((other) => other.start < clause.start)
    .flatMap(({ types }) => types.map((type) => caughtType(symbols.names.type(type), symbols)));

  const objections: Refusal[] = [];
  for (const branch of branches) {
    for (const test of branch.tests) {
      const siblings = branch.tests.filter((other) => other !== test).map(({ type }) => type);
      objections.push(...asCatchType(test, alternatives, [...earlier, ...siblings]), ...asThrown(test, thrown));
    }
    objections.push(...asHandler(branch, sorting, caught, symbols));
    earlier.push(...branch.tests.map(({ type }) => type));
  }
  return [...objections, ...asRest(sorting, symbols), ...asNarrowerRest(sorting, caught, symbols)];
}

/** What the platform lacks for the new clauses, and for what is left of a union if that stays. */
export function objectionsOfPlatform(
  { clause, branches, restTypes }: Sorting,
  dropsRest: boolean,
  context: Context,
): Refusal[] {
  const { symbols } = context;
  const statement = clause.parent as Try;
  const isRestNarrowed = !dropsRest && restTypes.length < clause.types.length;
  const rest = isRestNarrowed ? restTypes.map((node) => caughtType(symbols.names.type(node), symbols)) : [];
  const named = branches
    .flatMap(({ tests }) => tests)
    .filter(({ type }) => !clause.types.some((node) => isSameType(symbols.names.type(node), type)));
  return [
    ...lackedByPlatform(
      named.flatMap(({ type, node }) => needsOfNaming(type, node)),
      context,
    ),
    ...branches.flatMap(({ types, tests }) => objectionsToCatching(types, statement, tests[0].node, context)),
    ...objectionsToCatching(rest, statement, clause, context),
  ];
}

/** JLS 14.20 and 11.2.3: a clause names a class, and none that an earlier clause has caught. */
function asCatchType({ node, type }: Test, alternatives: Type[], earlier: Type[]): Refusal[] {
  const name = node.names.join('.');
  if (type.kind === 'class' && has(type.info, 'interface'))
    return [objection('not-a-subclass', node, `\`${name}\` is an interface`)];
  const isBelow = anyOf(alternatives.map((each) => isSubtype(type, each)));
  if (isBelow === 'no' || alternatives.every((each) => isSubtype(each, type) === 'yes')) {
    return [
      objection(
        'not-a-subclass',
        node,
        `\`${name}\` is not a subclass of \`${alternatives.map(describe).join(' | ')}\``,
      ),
    ];
  }
  const above = earlier.find((other) => isSubtype(type, other) === 'yes');
  if (above)
    return [objection('unreachable-branch', node, `every \`${name}\` is already handled as \`${describe(above)}\``)];
  const isUnclear =
    type.kind === 'unknown' || isBelow === 'maybe' || earlier.some((other) => isSubtype(type, other) === 'maybe');
  return isUnclear ? [unknownType(missingAmong([type, ...alternatives, ...earlier]) ?? name, node)] : [];
}

/** JLS 11.2.3: a clause for a checked type needs a subclass or superclass of it to be thrown. */
function asThrown({ node, type }: Test, thrown: () => Type[]): Refusal[] {
  if (isAlwaysCatchable(type)) return [];
  const isRelated = (other: Type): boolean =>
    (other.kind === 'class' || (other.kind === 'unknown' && other.id !== undefined)) &&
    (isSubtype(other, type) === 'yes' || isSubtype(type, other) === 'yes');
  if (thrown().some(isRelated)) return [];
  const missing = missingAmong([type, ...thrown()]);
  const detail = `\`${node.names.join('.')}\` is a checked exception that the \`try\` block is not seen to throw`;
  return [missing ? unknownType(missing, node) : objection('not-thrown', node, detail)];
}

function asHandler(
  { tests, body, alias, rethrow }: Branch,
  { clause }: Sorting,
  caught: Type,
  symbols: Symbols,
): Refusal[] {
  const [{ binding }] = tests;
  if (binding && namesLike(binding, body).length > 0 && namesLike(clause.parameter, body).length > 0) {
    return [
      objection('two-names', binding, `the branch uses both \`${clause.parameter.name}\` and \`${binding.name}\``),
    ];
  }
  const assigned =
    binding &&
    (clause.parameter.modifiers.keywords.includes('final') || clause.types.length > 1 || rethrow) &&
    namesLike(binding, body).find(isAssigned);
  if (assigned)
    return [objection('parameter-assigned', assigned, `\`${assigned.name}\` is assigned, and the parameter is final`)];
  const narrow = leastUpperBound(tests.map(({ type }) => type));
  // As a catch parameter, the pattern variable is rethrown precisely and so throws less.
  const renamed = binding ?? alias;
  const dependent = (renamed ? rethrowsOf({ ...clause, parameter: renamed }, body) : [])
    .flatMap((each) => checkedClausesAround(each, symbols))
    .find((type) => mayBeRelated(type, narrow));
  if (dependent) return [unreachableClause(body, dependent)];
  return objectionsTo({ clause, within: body, narrow: [narrow], wide: caught, from: 'wide' }, symbols);
}

/** A `throw e` in the broad clause no longer throws what the new clauses take (JLS 11.2.2). */
function asRest({ clause, branches, rest }: Sorting, symbols: Symbols): Refusal[] {
  const taken = branches.flatMap(({ tests }) => tests.map(({ type }) => type));
  return rest
    .flatMap((statement) => rethrowsOf(clause, statement))
    .flatMap((rethrow) => {
      const isPrecise = rethrow.kind === 'throw' && rethrow.expression.kind === 'name';
      const dependent = checkedClausesAround(rethrow, symbols).find(
        (outer) => !isPrecise || taken.some((type) => mayBeRelated(type, outer)),
      );
      return dependent ? [unreachableClause(rethrow, dependent)] : [];
    });
}

/** What is left of a union has a narrower parameter, or nothing to catch. */
function asNarrowerRest({ clause, rest, restTypes }: Sorting, caught: Type, symbols: Symbols): Refusal[] {
  if (restTypes.length === clause.types.length) return [];
  const [first] = rest;
  if (restTypes.length === 0)
    return first && !isRethrowOnly(rest, clause)
      ? [objection('unreachable-branch', first, 'the earlier tests take every type that the clause catches')]
      : [];
  const narrow = leastUpperBound(restTypes.map((type) => caughtType(symbols.names.type(type), symbols)));
  return rest.flatMap((within) =>
    objectionsTo({ clause, within, narrow: [narrow], wide: caught, from: 'wide' }, symbols),
  );
}

/** javac warns of a clause for a checked type if the clauses above take all that can be thrown of it. */
export function unreachableRest({ clause, branches, restTypes }: Sorting, symbols: Symbols): Refusal[] {
  const statement = clause.parent as Try;
  const above = statement.catches
    .filter(({ start }) => start < clause.start)
    .flatMap(({ types }) => types.map((type) => symbols.names.type(type)));
  const taken = [...above, ...branches.flatMap(({ tests }) => tests.map(({ type }) => type))];
  const isLeftOver = (caught: Type) => (type: Type) =>
    mayBeRelated(type, caught) && !taken.some((each) => isSubtype(type, each) === 'yes');
  const idle = restTypes.find((node) => {
    const caught = symbols.names.type(node);
    return !isAlwaysCatchable(caught) && !thrownAtClauses(statement, symbols).some(isLeftOver(caught));
  });
  return idle
    ? [
        objection(
          'unreachable-branch',
          idle,
          `the tests take every \`${idle.names.join('.')}\` that is thrown, and javac would warn of the clause for the others`,
        ),
      ]
    : [];
}

/**
 * Where the tests take a whole union, the way past all of them goes. javac took that way for open, so later code may be
 * reachable only through it (JLS 14.22).
 */
export function reachabilityWithoutRest({ clause, branches, restTypes }: Sorting): Reachability {
  const staysOpen =
    restTypes.length > 0 || branches.some(({ body, rethrow }) => !rethrow && canCompleteNormally(body) === 'yes');
  return staysOpen ? { kind: 'same' } : reachabilityAfter(clause, [clause]);
}

export function objectionsToLosingRest(
  { rest, restBlock, restTypes }: Sorting,
  after: Reachability,
  { file }: Context,
): Refusal[] {
  if (after.kind !== 'same')
    return [
      objection(
        'unreachable-branch',
        after.kind === 'ending' ? after.statement : after.at,
        'the tests take every type that the clause catches and each branch leaves, so javac may find this code unreachable',
        'turn the last test into a plain `else`, and remove the code that is then unreachable',
      ),
    ];
  // It would end up in the last branch, and seem to be about that.
  const [comment] = restBlock
    ? file.tokens.commentsIn(restBlock)
    : rest.flatMap(({ start }) => file.commentsBefore(start));
  return comment && restTypes.length === 0
    ? [
        objection(
          'unreachable-branch',
          comment,
          'this comment is about a case that the earlier tests leave no room for',
          'remove the comment and its branch',
        ),
      ]
    : [];
}

const isRethrowOnly = ([only, ...more]: Statement[], { parameter }: Catch): boolean =>
  more.length === 0 && only?.kind === 'throw' && nameIn(only.expression)?.name === parameter.name;

/** Whether the broad clause would merely rethrow, with no later clause to take over and no comment to keep. */
export function isRestNeedless({ clause, branches, rest, restTypes }: Sorting, { file, symbols }: Context): boolean {
  if (restTypes.length === 0) return true;
  if (!isRethrowOnly(rest, clause)) return false;
  const caught = symbols.attribution.variableType(clause.parameter);
  const later = (clause.parent as Try).catches
    .filter((other) => other.start > clause.start)
    .flatMap(({ types }) => types);
  const own = [
    { start: clause.start, end: clause.body.start },
    { start: branches[branches.length - 1].body.end, end: clause.end },
  ];
  const hasComment = file.tokens.commentsIn(clause).some((comment) => own.some((range) => contains(range, comment)));
  return (
    !hasComment && later.every((type) => isSubtype(caught, caughtType(symbols.names.type(type), symbols)) === 'no')
  );
}
