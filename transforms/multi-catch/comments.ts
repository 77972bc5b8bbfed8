/** Which comments belong to which clause, and where they go when clauses are joined. */
import { isFallThrough, isForTool, isProse, isStock, labelled } from '../../src/rewrite/comments/kinds';
import { commentPlacement, commentRuns, type Place } from '../../src/rewrite/comments/placement';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Block, Catch, Node, Try, TypeNode } from '../../src/java/tree/nodes';
import { descendants, statementsOf } from '../../src/java/tree/walk';
import { objection, type Objection } from '../../src/proofs/objections';
import { append } from '../../src/source/collections';
import { applyEdits, contains, replacement, type Edit, type Range } from '../../src/source/edits';
import {
  endsLine,
  hasLineEnd,
  indentAt,
  isBlank,
  LINE_END,
  lineStart,
  newlineAt,
  startsLine,
  withOwnLines,
} from '../../src/source/lines';
import type { Context } from '../transform';
import { correspondence } from './equal-bodies';
import { fingerprint } from './screen';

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

/** A clause's comments for tools, each with the code before it. One above the clause holds for that clause alone. */
export function markersOf(clause: Catch, extents: Extents, file: JavaFile): string[] {
  const { tokens, text } = file;
  return commentsOf(clause, extents, file)
    .filter((comment) => isForTool(file.textOf(comment)))
    .map(({ start, end }) => {
      const before =
        start < clause.start
          ? 'above'
          : fingerprint(tokens.within({ start: clause.body.start, end: Math.max(clause.body.start, start) }));
      return [before, startsLine(text, start), text.slice(start, end).replace(/\s+/g, '')].join('\n');
    });
}

/** Why not all comments for tools would still be on their code, which only the kept clause's are. */
export function strandedMarkers(clauses: Catch[], kept: Catch, file: JavaFile): Objection<string>[] {
  const extents = extentsOf(kept.parent as Try, file);
  const own = markersOf(kept, extents, file);
  const differs = (clause: Catch): boolean => {
    const markers = markersOf(clause, extents, file);
    return (
      markers.some((each) => !own.includes(each)) ||
      own.some((each) => each.startsWith('above') && !markers.includes(each))
    );
  };
  const other = clauses.find(differs);
  return other ? [objection('tool-comment', other, 'the clauses carry different comments for tools')] : [];
}

/** The types of some clauses, unless that tells nothing about a comment. */
function labelFor(comment: string, own: Catch[], all: Catch[]): string {
  if (own.length === all.length || isStock(comment)) return '';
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

/**
 * Edits to the kept clause that give it the comments of all. One that every clause has stays once;
 * prose that only some have gets their types in front.
 * @param header its new one, if any
 * @param tail what follows it, if no comment can stay there
 */
export function mergeComments(
  clauses: Catch[],
  kept: Catch,
  header: Edit | undefined,
  tail: Range | undefined,
  extents: Extents,
  context: Context,
): Edit[] {
  const { file, symbols, printer } = context;
  const { text } = file;
  const copies = new Map<string, { clause: Catch; comment: Comment }[]>();
  for (const clause of clauses)
    for (const comment of commentsOf(clause, extents, file)) append(copies, comment.key, { clause, comment });

  const edits: Edit[] = [];
  const placement = commentPlacement(file, printer.indentUnit(kept.parent as Try));
  for (const all of copies.values()) {
    const staying = all.find(
      ({ clause, comment }) => clause === kept && ![header, tail].some((range) => range && contains(range, comment)),
    );
    const { clause, comment } = staying ?? all[0];
    const written = file.textOf(comment);
    const label = labelFor(
      written,
      all.map((each) => each.clause),
      clauses,
    );
    const fitsAfter = (lineSoFar: string) => (line: string) =>
      printer.widthOf(lineSoFar + line) <= printer.settings().printWidth;
    const lineBreak = newlineAt(text, comment.start) + indentAt(text, comment.start);
    if (staying) {
      const line = { start: lineStart(text, comment.start), end: comment.start };
      const start =
        header && header.end > line.start && header.end <= line.end
          ? Math.min(line.start, lineStart(text, header.start))
          : undefined;
      const lineSoFar =
        start === undefined
          ? file.textOf(line)
          : (applyEdits(text, [header as Edit], { start, end: line.end })
              .split(LINE_END)
              .at(-1) as string);
      const fresh = labelled(written, label, isBlank(lineSoFar) ? fitsAfter(lineSoFar) : () => true, lineBreak);
      const isOurDoing = fresh !== written || start !== undefined;
      const isTooLong =
        isOurDoing && !isBlank(lineSoFar) && isProse(written) && !fitsAfter(lineSoFar)(fresh.split(LINE_END)[0]);
      const canMove = endsLine(text, comment.end) && comment.end <= kept.end;
      if (!isTooLong && fresh !== written) edits.push(replacement(comment, fresh));
      if (!isTooLong || !canMove) continue;
      edits.push(replacement(withOwnLines(text, comment), ''));
    }
    const counterparts = correspondence(clause, kept, symbols) as Map<Node, Node>;
    const found = placeOf(comment, clause.body, counterparts, file);
    const place = { ...found, node: counterparts.get(found.node) as Node };
    const fresh = labelled(written, label, fitsAfter(placement.indentOf(place)), lineBreak);
    const isCramped =
      place.side === 'trailing' &&
      (staying || !fitsAfter(text.slice(lineStart(text, place.node.end), place.node.end))(` ${fresh}`));
    placement.add(fresh, comment, isCramped ? { ...place, side: 'before' } : place);
  }
  return [...edits, ...placement.edits()];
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
