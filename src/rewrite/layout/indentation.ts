/** Moving code to another depth. */
import { applyEdits, contains, replacement, type Edit, type Range } from '../../source/edits';
import { endsLine, hasLineEnd, indentAt, newlineAt, nextLineStart, startsLine } from '../../source/lines';
import type { JavaFile } from '../../java/reading/java-file';
import type { Block, Node } from '../../java/tree/nodes';

/**
 * Edits that put `to` in place of `from` on each line that starts inside a range. Text blocks stay as
 * they are, since their indentation is part of their value.
 * @param others edits that are made as well, whose lines are left to them
 */
export function shifted(file: JavaFile, range: Range, from: string, to: string, others: Edit[] = []): Edit[] {
  const { text, tokens } = file;
  const edits: Edit[] = [];
  for (
    let start = nextLineStart(text, range.start);
    start < range.end && from !== to;
    start = nextLineStart(text, start)
  ) {
    const indent = { start, end: start + from.length };
    const isInLiteral = tokens.end(tokens.indexAt(start) - 1) > start;
    const isTaken = others.some((edit) => edit.start < Math.max(indent.end, start + 1) && edit.end > start);
    if (text.startsWith(from, start) && !endsLine(text, start) && !isInLiteral && !isTaken && contains(range, indent))
      edits.push(replacement(indent, to));
  }
  return edits;
}

/** A range without the white space at its ends. */
export function trimmed(text: string, { start, end }: Range): Range {
  while (start < end && /\s/.test(text[start])) start++;
  while (end > start && /\s/.test(text[end - 1])) end--;
  return { start, end };
}

/** What is between a block's braces. */
export function interiorOf(file: JavaFile, block: Block): Range {
  const open = file.tokens.indexAt(block.start);
  return trimmed(file.text, { start: file.tokens.end(open), end: file.tokens.start(file.tokens.partner(open)) });
}

/** Statements and comments as they read at another indentation, with some edits made. The first line has none. */
export function movedText(file: JavaFile, range: Range, indent: string, edits: Edit[] = []): string {
  const { text } = file;
  // What follows `{ // note` is indented like the next line, not like the line of the brace.
  const isAfterBrace = !startsLine(text, range.start) && text[range.start] === '/' && hasLineEnd(file.textOf(range));
  const from = indentAt(text, isAfterBrace ? nextLineStart(text, range.start) : range.start);
  return applyEdits(text, [...edits, ...shifted(file, range, from, indent, edits)], range);
}

/** The white space before a token, to be used again at a given indentation: none, a space or a new line. */
export function spacingBefore(file: JavaFile, offset: number, indent: string): string {
  if (startsLine(file.text, offset)) return newlineAt(file.text, offset) + indent;
  return /\s/.test(file.text[offset - 1]) ? ' ' : '';
}

/** One level of indentation, as a statement or else the code around it has it. */
export function indentUnit({ text, tokens }: JavaFile, statement: Node): string {
  const outer = indentAt(text, statement.start);
  const body = statement.kind === 'try' ? statement.body : statement.kind === 'if' ? statement.then : statement;
  const inner = tokens.start(tokens.indexAt(body.start) + Number(body.kind === 'block'));
  if (startsLine(text, inner)) {
    const indent = indentAt(text, inner);
    if (indent.length > outer.length && indent.startsWith(outer)) return indent.slice(outer.length);
  }
  const around = indentAt(text, statement.parent?.start ?? 0);
  if (outer.length > around.length && outer.startsWith(around)) return outer.slice(around.length);
  return outer.startsWith('\t') && !outer.includes(' ') ? '\t' : '    ';
}
