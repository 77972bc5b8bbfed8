/** Moving comments to other places in the code. */
import { insertion, replacement, type Edit, type Range } from '../../source/edits';
import {
  endsLine,
  hasLineEnd,
  indentAt,
  LINE_END,
  lineEnd,
  lineStart,
  newlineAt,
  nextLineStart,
  startsLine,
} from '../../source/lines';
import type { JavaFile } from '../../java/reading/java-file';
import type { Node } from '../../java/tree/nodes';
import { isBlockComment, isForTool } from './kinds';

/** The comments in a range. Line comments right below each other count as one. */
export function commentRuns(file: JavaFile, range: Range): Range[] {
  const { text } = file;
  const isPlainLine = (comment: Range): boolean =>
    text.startsWith('//', comment.start) && !isForTool(file.textOf(comment));
  // One that follows code goes on only in lines that are indented further than that code.
  const continues = (run: Range, next: Range): boolean =>
    nextLineStart(text, run.end) === lineStart(text, next.start) &&
    startsLine(text, next.start) &&
    (startsLine(text, run.start) ||
      (!/[{]\s*$/.test(text.slice(lineStart(text, run.start), run.start)) &&
        indentAt(text, next.start).length > indentAt(text, run.start).length));
  const runs: Range[] = [];
  for (const comment of file.tokens.commentsIn(range)) {
    const run = runs.at(-1);
    if (run && continues(run, comment) && isPlainLine(run) && isPlainLine(comment)) run.end = comment.end;
    else runs.push(comment);
  }
  return runs;
}

/** A statement with the comments that have lines of their own above it, and those that end its line. */
export function withComments(statement: Range, file: JavaFile): Range {
  const above = file.commentsBefore(statement.start).find(({ start }) => startsLine(file.text, start));
  return { start: (above ?? statement).start, end: file.withTrailingComments(statement).end };
}

export interface Place {
  node: Node;
  /** `trailing` is at the end of the node's last line, `inside` is for a block without statements, and `else` is above that word. */
  side: 'before' | 'after' | 'trailing' | 'inside' | 'else';
}

export interface CommentPlacement {
  /** @param origin where the comment stood, for the indentation of its later lines */
  add(comment: string, origin: Range, place: Place): void;
  /** How a comment there would be indented on a line of its own. */
  indentOf(place: Place): string;
  edits(): Edit[];
}

/** Inserts comments on lines of their own where the code has such lines, and as block comments where it has not. */
export function commentPlacement(file: JavaFile, indentUnit: string): CommentPlacement {
  const { text } = file;
  const edits: Edit[] = [];
  const taken = new Set<number>();
  /** Each `else` that starts a line by now. */
  const broken = new Set<number>();

  function add(comment: string, origin: Range, { node, side }: Place): void {
    const newline = newlineAt(text, node.start);
    const reindented = (indent: string): string => {
      const old = indentAt(text, origin.start);
      return comment
        .split(LINE_END)
        .map((line, i) =>
          i === 0
            ? line
            : !isBlockComment(comment)
              ? indent + line.trimStart()
              : line.startsWith(old)
                ? indent + line.slice(old.length)
                : line,
        )
        .join(newline);
    };
    const above = (at: number, indent: string): Edit =>
      insertion(lineStart(text, at), indent + reindented(indent) + newline);
    const inline = (at: number): Edit => {
      const block = asBlockComment(comment);
      const space = /\s/.test(text[at - 1]) ? '' : ' ';
      return insertion(
        at,
        block ? `${space}${block} ` : `${space}${comment}${newline}${indentAt(text, at)}${indentUnit}`,
      );
    };
    const indent = indentAt(text, node.start);
    if (side === 'inside' && node.kind === 'block') {
      const close = file.tokens.start(file.tokens.indexAt(node.end) - 1);
      const [own] = file.tokens.commentsIn(node).filter(({ start }) => startsLine(text, start));
      edits.push(
        startsLine(text, close)
          ? above(close, own ? indentAt(text, own.start) : indentAt(text, close) + indentUnit)
          : inline(close),
      );
    } else if (side === 'else' && node.kind === 'if' && node.otherwise) {
      const keyword = file.tokens.start(file.tokens.indexAt(node.then.end));
      const margin = newline + indentAt(text, keyword);
      const gap = { start: text.slice(0, keyword).trimEnd().length, end: keyword };
      if (startsLine(text, keyword)) edits.push(above(keyword, indentAt(text, keyword)));
      else if (!hasLineEnd(file.textOf(node))) edits.push(inline(keyword));
      else if (broken.has(keyword)) edits.push(insertion(keyword, reindented(indentAt(text, keyword)) + margin));
      else edits.push(replacement(gap, margin + reindented(indentAt(text, keyword)) + margin));
      broken.add(keyword);
    } else if (side === 'trailing' && endsLine(text, node.end) && !taken.has(node.end) && !hasLineEnd(comment)) {
      taken.add(node.end);
      edits.push(insertion(node.end, ` ${comment}`));
    } else if (side === 'after' && isLastOnLine(node)) {
      edits.push(above(nextLineStart(text, node.end), indent));
    } else {
      edits.push(startsLine(text, node.start) ? above(node.start, indent) : inline(node.start));
    }
  }

  /** Nothing follows on the line but, at most, a line comment. */
  const isLastOnLine = ({ end }: Range): boolean => /^[ \t]*(?:\/\/[^\\]*)?$/.test(text.slice(end, lineEnd(text, end)));

  const indentOf = ({ node, side }: Place): string =>
    indentAt(text, node.start) + (side === 'inside' ? indentUnit : '');

  return { add, indentOf, edits: () => edits };
}

function asBlockComment(comment: string): string | undefined {
  if (isBlockComment(comment)) return comment;
  const words = comment
    .split(LINE_END)
    .map((line) => line.replace(/^\s*\/\/+/, '').trim())
    .join(' ');
  // A Unicode escape could spell the end of the comment too.
  return comment.startsWith('//') && !/\*\/|\\u/.test(words) && !isForTool(comment) ? `/* ${words} */` : undefined;
}
