/** Turns a plan into edits. Bodies keep their bytes; only headers are printed. */
import { isBlockComment, isForTool } from '../../src/rewrite/comments/kinds';
import type { Catch, Try } from '../../src/java/tree/nodes';
import { ancestors } from '../../src/java/tree/walk';
import { usesOf } from '../../src/proofs/retyping';
import { applyEdits, insertion, replacement, type Edit, type Range } from '../../src/source/edits';
import { endsLine, indentAt, newlineAt } from '../../src/source/lines';
import { printCatchHeader } from '../catch-header';
import type { Context } from '../transform';
import { extentsOf, mergeComments, type Extents } from './comments';
import type { Group } from './order';

export async function render(statement: Try, groups: Group[], context: Context): Promise<Edit[]> {
  const { text, tokens } = context.file;
  const extents = extentsOf(statement, context.file);
  const extent = (clause: Catch): Range => extents.get(clause) as Range;
  const homes = new Set(groups.map((group) => group.home));
  const edits: Edit[] = [];

  // What is put after a line comment must start on a new line.
  const endsInLineComment = (end: number): boolean => {
    const last = tokens.commentsIn({ start: tokens.end(tokens.indexAt(end) - 1), end }).at(-1);
    return last !== undefined && !isBlockComment(context.file.textOf(last));
  };
  let previousEnd = extent(statement.catches[0]).start;
  const lineBreakBefore = (start: number): string => {
    const needsBreak = start !== previousEnd && endsInLineComment(previousEnd) && !endsLine(text, start);
    return needsBreak ? newlineAt(text, previousEnd) + indentAt(text, statement.start) : '';
  };

  const { end } = extent(statement.catches[statement.catches.length - 1]);
  const waiting = groups.toReversed();
  for (const clause of statement.catches) {
    const slot = extent(clause);
    const group = homes.has(clause) && waiting.pop();
    if (!group) {
      edits.push(replacement(slot, ''));
      continue;
    }
    const whole = extent(group.kept);
    const tail = { start: group.kept.end, end: whole.end };
    const next = waiting.length > 0 ? extent(waiting[waiting.length - 1].kept).start : end;
    // Prose that would push the code after it onto another line goes into the body.
    const isInTheWay =
      next !== whole.end &&
      endsInLineComment(whole.end) &&
      !endsLine(text, next) &&
      !isForTool(context.file.textOf(tail));
    const own =
      group.isChanged || isInTheWay ? await editsWithin(group, isInTheWay ? tail : undefined, extents, context) : [];
    const source = isInTheWay ? { start: whole.start, end: tail.start } : whole;
    const lineBreak = lineBreakBefore(source.start);
    if (group.kept === clause && !lineBreak && !isInTheWay) edits.push(...own);
    else
      edits.push(
        replacement(
          slot,
          lineBreak ? lineBreak + applyEdits(text, own, source).trimStart() : applyEdits(text, own, source),
        ),
      );
    previousEnd = source.end;
  }
  const lineBreak = lineBreakBefore(end);
  if (lineBreak)
    edits.push(text[end] === ' ' ? replacement({ start: end, end: end + 1 }, lineBreak) : insertion(end, lineBreak));
  // Prettier has a say in where comments stand, and closes up an empty body once it is the only clause.
  const hasComments = tokens.commentsIn({ start: statement.body.end, end }).length > 0;
  const isLoneAndEmpty = groups.length === 1 && groups[0].kept.body.statements.length === 0;
  return hasComments || isLoneAndEmpty ? context.printer.conform(edits) : edits;
}

/** The names by which linters know that an exception is left unused on purpose. */
const SILENCING = /^(?:ignored?|expected|unused|_$)/;

function silencingName({ kept, clauses }: Group, { file, symbols }: Context): string | undefined {
  if (SILENCING.test(kept.parameter.name) || usesOf(kept.parameter, kept.body, symbols).length > 0) return undefined;
  const taken = file.tokens.within(kept.body);
  return clauses.map(({ parameter }) => parameter.name).find((name) => SILENCING.test(name) && !taken.includes(name));
}

async function editsWithin(group: Group, tail: Range | undefined, extents: Extents, context: Context): Promise<Edit[]> {
  const { kept, clauses, types } = group;
  const { symbols } = context;
  const name = silencingName(group, context);
  const isSameHeader = !name && types.length === kept.types.length && types.every((type, i) => type === kept.types[i]);
  // A union's parameter is final without saying so, and Java 7 lets classes capture only final variables.
  const losesFinal =
    types.length === 1 &&
    kept.types.length > 1 &&
    usesOf(kept.parameter, kept.body, symbols).some((use) => ancestors(use, kept).some(({ kind }) => kind === 'class'));
  const header = isSameHeader
    ? undefined
    : await printCatchHeader(kept, types, context, { addFinal: losesFinal, name });
  return [...(header ? [header] : []), ...mergeComments(clauses, kept, header, tail, extents, context)];
}
