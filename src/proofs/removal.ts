/** Taking types out of catch clauses, and the `try` off a block that is left with no clause. */
import type { JavaFile } from '../java/reading/java-file';
import { isInList } from '../java/tree/extents';
import type { Catch, Node, Statement, Try, TypeNode } from '../java/tree/nodes';
import { namesIntroducedBy } from '../java/tree/scope';
import { covers } from '../source/edits';
import { cleanedUpAmong } from '../symbols/lombok';
import { clauseOf, statementOf } from '../symbols/reached-clauses';
import { objection, type Objection } from './objections';

export interface Removal {
  alternatives: TypeNode[];
  /** Statements that only the removed handlers led to. Each is the last of its block. */
  endings: Statement[];
}

/** Those that lose all their types. */
export const removedClauses = ({ alternatives }: Removal): Catch[] =>
  [...new Set(alternatives.map(clauseOf))].filter(({ types }) => types.every((type) => alternatives.includes(type)));

export const removedCode = (removal: Removal): Node[] => [...removedClauses(removal), ...removal.endings];

/** Outer ones first. */
export const changedTries = ({ alternatives }: Removal): Try[] =>
  [...new Set(alternatives.map(clauseOf).map(statementOf))].sort((a, b) => a.start - b.start);

export const isLeftBare = (statement: Try, removal: Removal): boolean =>
  statement.resources.length === 0 &&
  !statement.finally &&
  statement.catches.every(({ types }) => types.every((type) => removal.alternatives.includes(type)));

export interface Clash {
  statement: Try;
  detail: string;
  at: number;
}

/**
 * The bare statements that need their braces: later code declares one of their names again or means another by it, or
 * Lombok closes a variable at the end of the block.
 */
export function clashesIn(removal: Removal, file: JavaFile): Clash[] {
  const { tokens } = file;
  const gone = removedCode(removal);
  const clashes: Clash[] = [];
  /** For each block that loses its braces, where the scope of its declarations then ends (JLS 6.3). */
  const scopeEnds = new Map<Node, number>();
  for (const statement of changedTries(removal).filter((each) => isLeftBare(each, removal) && isInList(each))) {
    const list = statement.parent as Node;
    const end = scopeEnds.get(list) ?? (list.kind === 'case' ? (list.parent as Node) : list).end;
    const names = statement.body.statements.flatMap(namesIntroducedBy);
    const first = tokens.indexAt(statement.end);
    const later = tokens.within({ start: statement.end, end });
    const index = later.findIndex(
      (text, i) =>
        names.includes(text) && later[i - 1] !== '.' && !gone.some((code) => covers(code, tokens.start(first + i))),
    );
    const closed = cleanedUpAmong(statement.body.statements);
    if (closed) clashes.push({ statement, detail: `Lombok would close \`${closed.name}\` later`, at: closed.start });
    else if (index < 0) scopeEnds.set(statement.body, end);
    else
      clashes.push({
        statement,
        detail: `an earlier \`${later[index]}\` would be in scope here`,
        at: tokens.start(first + index),
      });
  }
  return clashes;
}

/** A nested block keeps the meaning, but few write one and Checkstyle may forbid it. */
export const objectionsToUnwrapping = (removal: Removal, file: JavaFile): Objection<'local-clash'>[] =>
  clashesIn(removal, file).map(({ detail, at }) =>
    objection('local-clash', { start: at, end: at }, `without its \`try\`, ${detail}`),
  );
