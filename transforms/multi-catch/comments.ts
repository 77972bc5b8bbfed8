/** Which comments belong to which clause, and where they go when clauses are joined. */
import { commentPlacement, commentRuns, labelled, type Place } from '../../src/java/printing/comments';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Block, Catch, Node, Try } from '../../src/java/tree/nodes';
import { descendants, statementsOf } from '../../src/java/tree/walk';
import { append } from '../../src/source/collections';
import { contains, replacement, type Edit, type Range } from '../../src/source/edits';
import { hasLineEnd, startsLine } from '../../src/source/lines';
import type { Context } from '../transform';
import { correspondence } from './equal-bodies';

/** Each clause with the space and comments before it and the comments that end its last line. They abut. */
export type Extents = Map<Catch, Range>;

export function extentsOf({ body, catches }: Try, file: JavaFile): Extents {
  const ends = [body, ...catches].map((part) => file.withTrailingComments(part).end);
  // After the last of some long clauses, a lone comment such as `// end try` is about the whole statement.
  const last = catches[catches.length - 1];
  if (hasLineEnd(file.textOf(last.body)) && catches.slice(0, -1).every((clause, i) => ends[i + 1] === clause.end))
    ends[catches.length] = last.end;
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

/**
 * Edits to the kept clause that give it the comments of all. One that every clause has stays once;
 * one that only some have gets their types in front.
 * @param reprinted the part of the kept clause that is replaced, if any
 */
export function mergeComments(
  clauses: Catch[],
  kept: Catch,
  reprinted: Range | undefined,
  extents: Extents,
  context: Context,
): Edit[] {
  const { file, symbols, printer } = context;
  const copies = new Map<string, { clause: Catch; comment: Comment }[]>();
  for (const clause of clauses)
    for (const comment of commentsOf(clause, extents, file)) append(copies, comment.key, { clause, comment });

  const edits: Edit[] = [];
  const place = commentPlacement(file, printer.indentUnit(kept.parent as Try));
  for (const all of copies.values()) {
    const label =
      all.length === clauses.length
        ? ''
        : all.flatMap(({ clause }) => clause.types.map(({ names }) => names.at(-1))).join(', ');
    const staying = all.find(({ clause, comment }) => clause === kept && !(reprinted && contains(reprinted, comment)));
    const { clause, comment } = staying ?? all[0];
    const text = labelled(file.textOf(comment), label);
    if (staying) {
      if (text !== file.textOf(comment)) edits.push(replacement(comment, text));
      continue;
    }
    const counterparts = correspondence(clause, kept, symbols) as Map<Node, Node>;
    const { node, side } = placeOf(comment, clause.body, counterparts, file);
    place.add(text, comment, { node: counterparts.get(node) as Node, side });
  }
  return [...edits, ...place.edits()];
}

const NOT_A_LINE = new Set(['block', 'empty', 'deferred']);

/** The statement that a comment is about, among those that have a counterpart. */
function placeOf(comment: Range, body: Block, counterparts: Map<Node, Node>, file: JavaFile): Place {
  const nodes = descendants(body).filter((node) => counterparts.has(node));
  const isStatement = (node: Node): boolean =>
    !NOT_A_LINE.has(node.kind) &&
    (['block', 'case', 'class'].includes(node.parent?.kind ?? '') || file.text[node.end - 1] === ';');
  const statements = nodes.filter(isStatement);
  const empty = nodes.findLast(
    (node) => node.kind === 'block' && statementsOf(node).length === 0 && (node === body || contains(node, comment)),
  );
  if (empty) return { node: empty, side: 'inside' };
  if (statements.length === 0) return { node: body, side: 'inside' };
  if (!contains(body, comment)) return { node: statements[0], side: 'before' };

  const { tokens, text } = file;
  const following = tokens.indexAt(comment.end);
  const previous = statements.find((node) => node.end === tokens.end(following - 1));
  const next = statements.find((node) => node.start === tokens.start(following));
  if (previous && !startsLine(text, comment.start) && !hasLineEnd(text.slice(previous.end, comment.start)))
    return { node: previous, side: 'trailing' };
  if (next) return { node: next, side: 'before' };
  if (previous) return { node: previous, side: 'after' };
  const around = statements.findLast((node) => contains(node, comment));
  return { node: around ?? statements.find((node) => node.start > comment.start) ?? statements[0], side: 'before' };
}
