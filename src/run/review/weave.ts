/**
 * All versions of a text in one sequence: each stretch that it ever held, with the changes that added and removed it.
 * The text for some of the changes is the stretches that they add and do not remove, so nothing is kept twice.
 */
import type { AppliedChange, Passes } from '../../engine/passes';
import { inOrder, type Range } from '../../source/edits';

/** Its range is in the original text, and is empty for a strand that was added. */
export interface Strand extends Range {
  added?: { by: AppliedChange; text: string; isImport?: boolean };
  removedBy?: AppliedChange;
}

export interface Weave {
  strands: Strand[];
  /** Each change that edits new text, with the change that wrote that text. */
  rewrites: [editor: AppliedChange, writer: AppliedChange][];
}

export const lengthOf = ({ start, end, added }: Strand): number => added?.text.length ?? end - start;

function cut(strand: Strand, length: number): [Strand, Strand] {
  const { start, end, added } = strand;
  if (!added)
    return [
      { start, end: start + length },
      { start: start + length, end },
    ];
  const withText = (text: string): Strand => ({ start, end, added: { ...added, text } });
  return [withText(added.text.slice(0, length)), withText(added.text.slice(length))];
}

export function weaveOf({ first, rounds }: Passes): Weave {
  let strands: Strand[] = [{ start: 0, end: first.text.length }];
  const rewrites: Weave['rewrites'] = [];
  for (const round of rounds) {
    const [old, woven]: Strand[][] = [strands, []];
    let [next, offset] = [0, 0];
    const takeUpTo = (limit: number, removedBy?: AppliedChange): void => {
      while (offset < limit) {
        let strand = old[next++];
        if (!strand.removedBy) {
          if (offset + lengthOf(strand) > limit) [strand, old[--next]] = cut(strand, limit - offset);
          offset += lengthOf(strand);
          if (removedBy && strand.added) rewrites.push([removedBy, strand.added.by]);
          if (removedBy) strand = { ...strand, removedBy };
        }
        woven.push(strand);
      }
    };
    for (const { start, end, text, owner, isImport } of inOrder(round)) {
      takeUpTo(start);
      takeUpTo(end, owner);
      if (!text) continue;
      const [writer, at] = [woven.at(-1)?.added?.by, woven.at(-1)?.end ?? 0];
      if (!isImport && writer && writer === old[next]?.added?.by) rewrites.push([owner, writer]);
      woven.push({ start: at, end: at, added: { by: owner, text, isImport } });
    }
    strands = woven.concat(old.slice(next));
  }
  return { strands, rewrites };
}
