/** Where the comments of the code that goes end up. */
import { isForTool, labelled } from '../../src/rewrite/comments/kinds';
import { commentRuns } from '../../src/rewrite/comments/placement';
import { interiorOf, movedText } from '../../src/rewrite/layout/indentation';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Block, Statement } from '../../src/java/tree/nodes';
import { objection } from '../../src/proofs/objections';
import { contains, type Range } from '../../src/source/edits';
import { hasLineEnd, newlineAt, startsLine } from '../../src/source/lines';
import type { Context } from '../transform';
import { partsOf, type Conversion, type Refusal, type Resource } from './conversion';

/** A statement with the comments that have lines of their own above it, and those that end its line. */
export function withComments(statement: Range, file: JavaFile): Range {
  const above = file.commentsBefore(statement.start).find(({ start }) => startsLine(file.text, start));
  return { start: (above ?? statement).start, end: file.withTrailingComments(statement).end };
}

/** Statements that stay in `finally`, with their comments. */
export function keptPart(statements: Statement[], file: JavaFile): Range[] {
  const [first, last] = [statements[0], statements.at(-1)];
  if (!last) return [];
  const interior = interiorOf(file, last.parent as Block);
  const isLast = file.tokens.indexAt(last.end) === file.tokens.indexAt(interior.end);
  return [{ start: withComments(first, file).start, end: isLast ? interior.end : withComments(last, file).end }];
}

/** From the end of the last block before `finally` to the end of the statement. */
export const cleanupRange = ({ statement }: Conversion): Range => ({
  start: (statement.catches.at(-1) ?? statement.body).end,
  end: statement.end,
});

const outside = (ranges: Range[], kept: Range[], file: JavaFile): Range[] =>
  ranges
    .flatMap((range) => commentRuns(file, range))
    .filter((comment) => !kept.some((each) => contains(each, comment)));

function inCleanup(conversion: Conversion, file: JavaFile): Range[] {
  const { before, rest, resources } = conversion;
  const own = resources.flatMap(({ ownClose, clearings }) =>
    [...ownClose, ...clearings].map((each) => withComments(each, file)),
  );
  return outside([...own, cleanupRange(conversion)], [...keptPart(before, file), ...keptPart(rest, file)], file);
}

/** The comments for tools that end the line of an opening, and so must end its line in the header. */
export function markersOf({ opening, variable }: Resource, file: JavaFile): Range[] {
  const statement = opening?.statement;
  const isOwn = statement && !opening.condition && (statement.kind !== 'locals' || statement.variables.length === 1);
  const trailing = isOwn
    ? { start: statement.end, end: file.withTrailingComments(statement).end }
    : { start: variable.end, end: variable.end };
  const comments = file.tokens.commentsIn(trailing);
  return comments.some((comment) => isForTool(file.textOf(comment))) && !hasLineEnd(file.textOf(trailing))
    ? [{ start: comments[0].start, end: trailing.end }]
    : [];
}

/** A comment for a tool cannot stay on code that goes. */
export function strandedMarkers(conversion: Conversion, file: JavaFile): Refusal[] {
  const { resources } = conversion;
  const openings = resources.flatMap(({ opening, variable }) =>
    opening ? [opening.statement, variable.parent as Statement] : [],
  );
  const kept = resources.flatMap((resource) => [...partsOf(resource), ...markersOf(resource, file)]);
  const marker = [
    ...inCleanup(conversion, file),
    ...outside(
      openings.map((each) => file.withTrailingComments(each)),
      kept,
      file,
    ),
  ].find((comment) => isForTool(file.textOf(comment)));
  return marker ? [objection('tool-comment', marker, 'a tool reads this comment, and its line would go')] : [];
}

/** The comments in some removed code, as lines above a header. */
export const commentsOfOpenings = (removed: Range[], resources: Resource[], indent: string, file: JavaFile): string[] =>
  outside(
    removed,
    resources.flatMap((resource) => [...partsOf(resource), ...markersOf(resource, file)]),
    file,
  ).map((comment) => movedText(file, comment, indent));

/** What was said of a failure to close that is no longer swallowed is marked as past. */
export function commentsOfCloses(conversion: Conversion, indent: string, { file, printer }: Context): string[] {
  const handlers = conversion.resources
    .flatMap(({ close }) => close.handlers)
    .filter((clause) => contains(conversion.statement, clause));
  const fits = (line: string): boolean => printer.widthOf(indent + line) <= printer.settings().printWidth;
  const lineBreak = newlineAt(file.text, conversion.statement.start) + indent;
  const texts = inCleanup(conversion, file).map((comment) => {
    const text = movedText(file, comment, indent);
    const isStale =
      handlers.some((clause) => contains(file.withTrailingComments(clause), comment)) ||
      /ignor|swallow|quiet|silent/i.test(text);
    return labelled(
      text,
      isStale ? 'formerly, if closing failed' : /clos|clean|releas|free/i.test(text) ? '' : 'on close',
      fits,
      lineBreak,
    );
  });
  return [...new Set(texts)];
}
