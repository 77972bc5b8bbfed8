/** Which comments belong to which catch clause. */
import { fingerprint } from '../../java/reading/fingerprint';
import type { JavaFile } from '../../java/reading/java-file';
import type { Catch, Try } from '../../java/tree/nodes';
import { memo } from '../../source/collections';
import type { Range } from '../../source/edits';
import { hasLineEnd, startsLine } from '../../source/lines';
import { isFallThrough, isForTool } from './kinds';
import { commentRuns } from './placement';

/** Each clause with the space and comments before it and the comments that end its last line. They abut. */
export type Extents = Map<Catch, Range>;

export function extentsOf({ body, catches }: Try, file: JavaFile): Extents {
  const ends = [body, ...catches].map((part) => file.withTrailingComments(part).end);
  // After the last of some long clauses, a lone comment such as `// end try` is about the whole statement.
  const last = catches[catches.length - 1];
  const isLone =
    hasLineEnd(file.textOf(last.body)) && catches.slice(0, -1).every((clause, i) => ends[i + 1] === clause.end);
  if (isLone || isFallThrough(file.text.slice(last.end, ends[catches.length]))) ends[catches.length] = last.end;
  return new Map(catches.map((clause, i) => [clause, { start: ends[i], end: ends[i + 1] }]));
}

export interface Comment extends Range {
  /** Equal for comments with the same words. The second with those words in one clause has another key. */
  key: string;
}

export function commentsOf(clause: Catch, extents: Extents, file: JavaFile): Comment[] {
  const seen = new Map<string, number>();
  return commentRuns(file, extents.get(clause) as Range).map((run) => {
    const words = file
      .textOf(run)
      .replace(/^[\s/*]+|[\s/*]+$/gm, ' ')
      .replace(/\s+/g, ' ')
      .trim();
    seen.set(words, (seen.get(words) ?? 0) + 1);
    return { ...run, key: `${seen.get(words)} ${words}` };
  });
}

export function haveSameComments(clause: Catch, other: Catch, file: JavaFile): boolean {
  const extents = extentsOf(clause.parent as Try, file);
  const [own, others] = [clause, other].map((each) => commentsOf(each, extents, file).map(({ key }) => key));
  return own.length === others.length && own.every((key) => others.includes(key));
}

/** A clause's comments for tools. The key tells their words and the code before them. */
function markersOf(clause: Catch, extents: Extents, file: JavaFile): Comment[] {
  const { tokens, text } = file;
  return commentsOf(clause, extents, file)
    .filter((comment) => isForTool(file.textOf(comment)))
    .map(({ start, end }) => {
      const before =
        start < clause.start
          ? 'above'
          : fingerprint(tokens.within({ start: clause.body.start, end: Math.max(clause.body.start, start) }));
      return {
        start,
        end,
        key: [before, startsLine(text, start), text.slice(start, end).replace(/\s+/g, '')].join('\n'),
      };
    });
}

/** The comments for tools that only one of two clauses has, but for those in the kept one. One above it holds for it alone. */
export function unmatchedMarkers(clause: Catch, kept: Catch, extents: Extents, file: JavaFile): Range[] {
  const [going, staying] = [clause, kept].map((each) => markersOf(each, extents, file));
  const lackedBy = (others: Comment[]) => (marker: Comment) => !others.some(({ key }) => key === marker.key);
  return [
    ...going.filter(lackedBy(staying)),
    ...staying.filter(({ start }) => start < kept.start).filter(lackedBy(going)),
  ];
}

/**
 * Comments for tools work only where they are, so the body with the most of them is kept. Other comments have no good
 * place in a body of one line, so a longer one that has some is kept instead.
 */
export function bestToKeep(preferred: Catch, clauses: Catch[], file: JavaFile): Catch {
  const hasRoom = ({ body }: Catch): boolean => hasLineEnd(file.textOf(body));
  const roomy = hasRoom(preferred)
    ? preferred
    : (clauses.find((clause) => hasRoom(clause) && file.tokens.commentsIn(clause.body).length > 0) ?? preferred);
  if (clauses.length === 1) return roomy;
  const extents = extentsOf(preferred.parent as Try, file);
  const markers = memo((clause: Catch) => markersOf(clause, extents, file).length);
  return clauses.reduce((best, clause) => (markers(clause) > markers(best) ? clause : best), roomy);
}
