/** What the changes of a run do to the original text, piece by piece. */
import type { AppliedChange, Passes } from '../../engine/passes';
import { occurrences } from '../../java/reading/screen';
import type { Import } from '../../java/tree/nodes';
import type { ConditionalEdit } from '../../report/html/review';
import { usesOf } from '../../rewrite/imports';
import { lastAtMost, type Edit, type Range } from '../../source/edits';
import { lengthOf, type Strand } from './weave';

/** A removal or an insertion. */
export interface Piece extends Edit {
  maker: AppliedChange;
  /** The change that takes its text out again. */
  undoer?: AppliedChange;
  isImport?: boolean;
  uses: NonNullable<ConditionalEdit['uses']>;
}

/** @param offsets ascending */
const countIn = (offsets: number[], { start, end }: Range): number =>
  lastAtMost(offsets, end - 1) - lastAtMost(offsets, start - 1);

/** @param imports those whose uses are counted */
export function piecesOf({ first, last }: Passes, strands: Strand[], imports: Import[]): Piece[] {
  const [before, after] = [first, last].map((file) => imports.map((each) => usesOf(file, each).sort((a, b) => a - b)));
  const gains = (gainOf: (imported: number) => number): Piece['uses'] =>
    imports.map((_, i): [number, number] => [i, gainOf(i)]).filter(([, gain]) => gain !== 0);
  let offset = 0;
  return strands.flatMap((strand): Piece | [] => {
    const { start, end, added, removedBy } = strand;
    const final = { start: offset, end: (offset += removedBy ? 0 : lengthOf(strand)) };
    if (!added)
      return removedBy
        ? { start, end, text: '', maker: removedBy, uses: gains((i) => -countIn(before[i], strand)) }
        : [];
    const { by: maker, text, isImport } = added;
    // Text that did not last has no tokens any more, so each mention counts. At worst a spare import stays.
    const uses = gains((i) =>
      removedBy ? occurrences(text, imports[i].names.at(-1) as string).length : countIn(after[i], final),
    );
    return { start, end, text, maker, undoer: removedBy, isImport, uses };
  });
}

type Condition = Pick<ConditionalEdit, 'ifAll' | 'ifNone' | 'ifAny'>;

/** Neighbours under one condition become one edit. */
export function conditional(pieces: Piece[], conditionOf: (piece: Piece) => Condition): ConditionalEdit[] {
  const edits: ConditionalEdit[] = [];
  let lastKey = '';
  for (const piece of pieces) {
    const { start, end, text, uses } = piece;
    const condition = conditionOf(piece);
    if (condition.ifNone?.some((choice) => condition.ifAll.includes(choice))) continue;
    const key = JSON.stringify(condition);
    if (key !== lastKey || edits.at(-1)?.end !== start) edits.push({ start, end, text: '', ...condition });
    const edit = edits[edits.length - 1];
    Object.assign(edit, { end, text: edit.text + text }, uses.length > 0 && { uses: [...(edit.uses ?? []), ...uses] });
    lastKey = key;
  }
  return edits;
}
