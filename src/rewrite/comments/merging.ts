/** Where comments go when one handler serves for several. */
import type { JavaFile } from '../../java/reading/java-file';
import type { Block, Catch, Node } from '../../java/tree/nodes';
import { descendants, statementsOf } from '../../java/tree/walk';
import { append } from '../../source/collections';
import { applyEdits, contains, replacement, type Edit, type Range } from '../../source/edits';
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
} from '../../source/lines';
import type { Draft } from '../draft';
import { isProse, isStock, labelled } from './kinds';
import { commentsOf, type Comment, type Extents } from './of-clauses';
import { commentPlacement, type Place } from './placement';

export interface Merge {
  /** In source order. */
  clauses: Catch[];
  /** The one whose body stays. */
  kept: Catch;
  /** For each node in the body of a clause, the one that does the same in the kept body. */
  counterpartsOf(clause: Catch): Map<Node, Node>;
  /** The words to put in front of a comment that only some of the clauses have. */
  labelOf(comment: string, owners: Catch[]): string;
}

/**
 * Edits to the kept clause that give it the comments of all. One that every clause has stays once;
 * prose that only some have gets a label.
 * @param header its new one, if any
 * @param tail what follows it, if no comment can stay there
 */
export function mergeComments(
  draft: Draft,
  { clauses, kept, counterpartsOf, labelOf }: Merge,
  header: Edit | undefined,
  tail: Range | undefined,
  extents: Extents,
): Edit[] {
  const { file, printer } = draft;
  const { text } = file;
  const copies = new Map<string, { clause: Catch; comment: Comment }[]>();
  for (const clause of clauses)
    for (const comment of commentsOf(clause, extents, file)) append(copies, comment.key, { clause, comment });

  const edits: Edit[] = [];
  const placement = commentPlacement(file, draft.unit);
  for (const all of copies.values()) {
    const staying = all.find(
      ({ clause, comment }) => clause === kept && ![header, tail].some((range) => range && contains(range, comment)),
    );
    const { clause, comment } = staying ?? all[0];
    const written = file.textOf(comment);
    const owners = all.map((each) => each.clause);
    const label = owners.length === clauses.length || isStock(written) ? '' : labelOf(written, owners);
    const fitsAfter = (lineSoFar: string) => (line: string) => printer.fits(lineSoFar + line);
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
    const counterparts = counterpartsOf(clause);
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
  const branching = nodes.find(
    (node) => node.kind === 'if' && node.otherwise && node.then.end === tokens.end(following - 1),
  );
  if (branching) return { node: branching, side: 'else' };
  if (previous) return { node: previous, side: 'after' };
  const around = statements.findLast((node) => contains(node, comment));
  return { node: around ?? statements.find((node) => node.start > comment.start) ?? statements[0], side: 'before' };
}
