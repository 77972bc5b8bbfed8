/** What the clause for a group is to be: its header, and how the comments of its handlers are told apart. */
import type { Catch, Node, TypeNode } from '../../src/java/tree/nodes';
import { ancestors, descendants } from '../../src/java/tree/walk';
import { usesOf } from '../../src/proofs/retyping';
import type { ClauseHeader, JoinedClause } from '../../src/rewrite';
import type { Context } from '../transform';
import { correspondence } from './equal-bodies';
import type { Group } from './order';

export const clauseFor = (group: Group, context: Context): JoinedClause => ({
  ...group,
  header: group.isChanged ? headerFor(group, context) : undefined,
  counterpartsOf: (clause) => correspondence(clause, group.kept, context.symbols) as Map<Node, Node>,
  labelOf: (comment, owners) => labelFor(comment, owners, group.clauses),
});

function headerFor(group: Group, context: Context): ClauseHeader | undefined {
  const { kept, types } = group;
  const name = silencingName(group, context);
  if (!name && types.length === kept.types.length && types.every((type, i) => type === kept.types[i])) return undefined;
  // A union's parameter is final without saying so, and Java 7 lets classes capture only final variables.
  const losesFinal =
    types.length === 1 &&
    kept.types.length > 1 &&
    usesOf(kept.parameter, kept.body, context.symbols).some((use) =>
      ancestors(use, kept).some(({ kind }) => kind === 'class'),
    );
  return { types, name, addsFinal: losesFinal };
}

/** The names by which linters know that an exception is left unused on purpose. */
const SILENCING = /^(?:ignored?|expected|unused|_$)/;

function silencingName({ kept, clauses }: Group, { file, symbols }: Context): string | undefined {
  const names = clauses.map(({ parameter }) => parameter.name).filter((name) => SILENCING.test(name));
  if (names.length === 0 || SILENCING.test(kept.parameter.name)) return undefined;
  if (usesOf(kept.parameter, kept.body, symbols).length > 0) return undefined;
  const taken = file.tokens.within(kept.body);
  return names.find((name) => !taken.includes(name));
}

/** The types of some clauses, unless that tells nothing about a comment. */
function labelFor(comment: string, own: Catch[], all: Catch[]): string {
  const simple = ({ names }: TypeNode): string => names[names.length - 1];
  const types = own.flatMap((clause) => clause.types);
  // A type of a clause inside the handler may have been put in front already.
  const named = own
    .flatMap((clause) => descendants(clause))
    .flatMap((node) => (node.kind === 'catch' ? node.types.map(simple) : []));
  const words = comment.split(/[^\p{L}\p{N}_$]+/u);
  if (named.some((name) => words.includes(name))) return '';
  const isShared = (type: TypeNode): boolean =>
    all.flatMap((clause) => clause.types).some((other) => other !== type && simple(other) === simple(type));
  return types.map((type) => (isShared(type) ? type.names.join('.') : simple(type))).join(', ');
}
