/** Gives each branch a clause, whose parameter has the type that the branch tested for. */
import type { Catch, Expression, Name, Node, Statement } from '../../src/java/tree/nodes';
import { namesLike } from '../../src/java/tree/scope';
import { ancestors, descendants, runsLater, withParentheses } from '../../src/java/tree/walk';
import { usesOf } from '../../src/proofs/retyping';
import type { Fix, NewClause } from '../../src/rewrite';
import { contains } from '../../src/source/edits';
import { checkedClausesAround, mayBeRelated } from '../../src/symbols/exceptions';
import { isSubtype, leastUpperBound } from '../../src/types/hierarchy';
import { isSameType } from '../../src/types/types';
import type { Context } from '../transform';
import type { Branch, Sorting } from './sorting';

/** A union's parameter is final without saying so, and Java 7 lets classes capture only final variables. */
const needsFinal = (body: Node): boolean => descendants(body).some(({ kind }) => kind === 'class');

export function split(sorting: Sorting & { dropsRest: boolean }, fix: Fix, context: Context): void {
  const { clause, branches, rest, restBlock, restTypes, dropsRest } = sorting;
  for (const branch of branches) dropCasts(branch, clause, fix, context);
  const header = { types: restTypes, addsFinal: restTypes.length === 1 && rest.some(needsFinal) };
  const remainder = {
    header: restTypes.length < clause.types.length ? header : undefined,
    body: restBlock ?? (rest.length > 0 ? rest : undefined),
  };
  const clauses = branches.map((branch) => clauseFor(branch, clause, context));
  fix.splitClause(clause, clauses, dropsRest ? undefined : remainder);
}

function clauseFor({ tests, body, alias, rethrow }: Branch, clause: Catch, { file }: Context): NewClause {
  const [{ binding }] = tests;
  const name = binding && namesLike(binding, body).length > 0 ? binding.name : alias?.name;
  const wasFinal = clause.types.length > 1 || alias?.modifiers.keywords.includes('final');
  return {
    header: {
      types: tests.map(({ node }) => node),
      name,
      addsFinal: wasFinal && tests.length === 1 && needsFinal(body),
    },
    body,
    ending: rethrow && (name ? `throw ${name};` : file.compactTextOf(rethrow)),
  };
}

/** Drops the casts that become needless, and an alias, whose name the other uses of the parameter get. */
function dropCasts(branch: Branch, clause: Catch, fix: Fix, context: Context): void {
  const { alias, body } = branch;
  const declaration = alias?.parent as Statement | undefined;
  if (declaration) fix.remove(declaration);
  for (const use of usesOf(clause.parameter, body, context.symbols)) {
    if (declaration && contains(declaration, use)) continue;
    const cast = needlessCastOf(use, branch, clause, context);
    if (cast || alias) fix.replace(cast ?? use, alias?.name ?? use);
  }
}

/** A cast of the parameter to the very type that it now has, or to a wider one where it is only thrown. */
function needlessCastOf(
  use: Name,
  { tests }: Branch,
  clause: Catch,
  { file, symbols }: Context,
): Expression | undefined {
  const cast = withParentheses(use).parent;
  if (cast?.kind !== 'cast' || cast.types.length > 1) return undefined;
  const type = leastUpperBound(tests.map((test) => test.type));
  const whole = withParentheses(cast);
  const target = symbols.names.type(cast.types[0]);
  // Without the cast a rethrow is precise, and a clause further out may need the wider type to be thrown.
  const isNeedless =
    whole.parent?.kind === 'throw'
      ? isSubtype(type, target) === 'yes' &&
        !ancestors(use, clause).some(runsLater) &&
        !checkedClausesAround(whole, symbols).some((outer) => mayBeRelated(outer, target))
      : isSameType(type, target);
  return isNeedless && file.tokens.commentsIn(whole).length === 0 ? whole : undefined;
}
