/** Shortens a line that is too long by way of its comments: one after code gets a line of its own, and a long one wraps. */
import type { Tokens } from '../../java/reading/tokens';
import { applyEdits, contains, insertion, replacement, type Edit, type Range } from '../../source/edits';
import { indentAt, lineEnd, nextLineStart } from '../../source/lines';
import type { Draft } from '../draft';
import { isForTool } from './kinds';

/** Nothing if the code alone is too long, or a tool reads a comment. */
export function roomFromComments(line: Range, tokens: Tokens, draft: Draft): Edit[] {
  const { text } = tokens.code;
  const { printer, newline } = draft;
  const textOf = ({ start, end }: Range): string => text.slice(start, end);
  const [first, last] = [tokens.indexAt(line.start), tokens.indexAt(line.end) - 1];
  const indent = indentAt(text, line.start);
  // Before the line's first token or after its last, a comment may reach in from another line.
  const comments = tokens
    .commentsIn({ start: first > 0 ? tokens.end(first - 1) : 0, end: tokens.start(last + 1) })
    .filter(({ start, end }) => start < line.end && end > line.start);
  if (comments.length === 0 || comments.some((comment) => isForTool(textOf(comment)))) return [];
  if (last < first) return [replacement(line, wrapped(textOf(line), draft))];

  // A comment inside an expression is about its very place, and one with more lines below it cannot leave alone.
  const below = nextLineStart(text, line.end);
  const isContinued =
    text.slice(below, lineEnd(text, below)).trimStart().startsWith('//') &&
    indentAt(text, below).length > indent.length + draft.unit.length;
  const movable = comments.filter((comment) => {
    const previous = tokens.indexAt(comment.start) - 1;
    return contains(line, comment) && (previous === last ? !isContinued : /^[{;]$/.test(tokens.text(previous)));
  });
  const removals = movable.map(({ start, end }) =>
    replacement({ start: line.start + textOf({ start: line.start, end: start }).trimEnd().length, end }, ''),
  );
  if (!printer.fits(applyEdits(text, removals, line))) return [];
  const linesAt = (margin: string): string =>
    movable.map((comment) => wrapped(margin + textOf(comment), draft)).join(newline);
  if (tokens.is(last, '{')) return [...removals, insertion(line.end, newline + linesAt(indent + draft.unit))];
  // Above a `}` it would be in another block.
  return tokens.is(first, '}') ? [] : [insertion(line.start, linesAt(indent) + newline), ...removals];
}

/** A line of a comment, broken at the last space that fits. That is also where google-java-format breaks it. */
function wrapped(line: string, draft: Draft): string {
  const [, indent, marker] = /^([ \t]*)(\/\/+|\/\*+|\*?)/.exec(line) as RegExpExecArray;
  const lead = indent + (marker.startsWith('/*') ? ' *' : marker);
  const words = line.slice(indent.length + marker.length).search(/\S/) + indent.length + marker.length;
  const space = Array.from(line.matchAll(/(?<=\S) +(?=\S)/g)).findLast(
    ({ index }) => index > words && draft.printer.fits(line.slice(0, index)),
  );
  if (!space || draft.printer.fits(line)) return line;
  const rest = `${lead}${marker && ' '}${line.slice(space.index + space[0].length)}`;
  return line.slice(0, space.index) + draft.newline + (rest.length < line.length ? wrapped(rest, draft) : rest);
}
