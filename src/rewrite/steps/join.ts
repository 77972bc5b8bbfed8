/** Joins and reorders catch clauses. Bodies keep their bytes; only headers are printed. */
import type { JavaFile } from '../../java/reading/java-file';
import type { Catch, Try } from '../../java/tree/nodes';
import { applyEdits, insertion, replacement, type Edit, type Range } from '../../source/edits';
import { endsLine, indentAt, lineStart, newlineAt, startsLine } from '../../source/lines';
import { isBlockComment, isForTool } from '../comments/kinds';
import { mergeComments, type Merge } from '../comments/merging';
import { extentsOf, unmatchedMarkers, type Extents } from '../comments/of-clauses';
import type { Draft } from '../draft';
import { headerEdit, type ClauseHeader } from './clauses';

/** One clause of the result, which stands for one or more old ones. */
export interface JoinedClause extends Merge {
  /** The old clause whose place it takes, unless the order forces it further down. */
  place: Catch;
  header?: ClauseHeader;
}

export function joinClauses(draft: Draft, statement: Try, joined: JoinedClause[]): void {
  const { file } = draft;
  const extents = extentsOf(statement, file);
  const { end } = extents.get(statement.catches[statement.catches.length - 1]) as Range;
  const hasComments = file.tokens.commentsIn({ start: statement.body.end, end }).length > 0;
  for (const { clauses, kept } of hasComments ? joined : [])
    for (const marker of clauses.flatMap((clause) => unmatchedMarkers(clause, kept, extents, file)))
      draft.displace(marker);
  // Prettier has a say in where comments stand, and closes up an empty body once it is the only clause.
  const isLoneAndEmpty = joined.length === 1 && joined[0].kept.body.statements.length === 0;
  draft.later(
    async () => draft.edit(...(await editsFor(draft, statement, joined, extents))),
    hasComments || isLoneAndEmpty,
  );
}

/** The `}` of a kept body now starts the line of a clause that takes no part, and that line keeps its indentation. */
function braceOnLineOf(staying: Range, kept: Catch, { catches }: Try, { text }: JavaFile): Edit[] {
  const [old, own] = [catches.findLast(({ end }) => end <= staying.start) ?? kept, kept].map(({ end }) => end - 1);
  const isShared = startsLine(text, old) && startsLine(text, own) && !endsLine(text, old + 1);
  return isShared && indentAt(text, old) !== indentAt(text, own)
    ? [replacement({ start: lineStart(text, own), end: own }, indentAt(text, old))]
    : [];
}

async function editsFor(draft: Draft, statement: Try, joined: JoinedClause[], extents: Extents): Promise<Edit[]> {
  const { file } = draft;
  const { text, tokens } = file;
  const extent = (clause: Catch): Range => extents.get(clause) as Range;
  const places = new Set(joined.map(({ place }) => place));
  const edits: Edit[] = [];

  // What is put after a line comment must start on a new line.
  const endsInLineComment = (end: number): boolean => {
    const last = tokens.commentsIn({ start: tokens.end(tokens.indexAt(end) - 1), end }).at(-1);
    return last !== undefined && !isBlockComment(file.textOf(last));
  };
  let previousEnd = extent(statement.catches[0]).start;
  const lineBreakBefore = (start: number): string => {
    const needsBreak = start !== previousEnd && endsInLineComment(previousEnd) && !endsLine(text, start);
    return needsBreak ? newlineAt(text, previousEnd) + indentAt(text, statement.start) : '';
  };

  const { end } = extent(statement.catches[statement.catches.length - 1]);
  const waiting = joined.toReversed();
  for (const clause of statement.catches) {
    const slot = extent(clause);
    const group = places.has(clause) && waiting.pop();
    if (!group) {
      edits.push(replacement(slot, ''));
      continue;
    }
    const whole = extent(group.kept);
    const tail = { start: group.kept.end, end: whole.end };
    const next = waiting.length > 0 ? extent(waiting[waiting.length - 1].kept).start : end;
    // Prose that would push the code after it onto another line goes into the body.
    const isInTheWay =
      next !== whole.end && endsInLineComment(whole.end) && !endsLine(text, next) && !isForTool(file.textOf(tail));
    const header = group.header && (await headerEdit(draft, group.kept, group.header));
    const isChanged = header || group.clauses.length > 1 || isInTheWay;
    const own = isChanged
      ? [...(header ? [header] : []), ...mergeComments(draft, group, header, isInTheWay ? tail : undefined, extents)]
      : [];
    const follower = statement.catches.find((each) => each.start > clause.start && places.has(each));
    const staying = follower
      ? waiting.at(-1)?.kept === follower && !waiting.at(-1)?.header && follower
      : statement.finally;
    if (staying) own.push(...braceOnLineOf(staying, group.kept, statement, file));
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
  return edits;
}
