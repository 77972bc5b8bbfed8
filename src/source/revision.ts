import { applyEdits, inOrder, lastAtMost, type Edit } from './edits';

/** An edit, and who made it last. */
export interface OwnedEdit<Owner> extends Edit {
  owner: Owner;
}

/**
 * A text after any number of rounds of edits, kept as edits to the original. Users see only the
 * original, so every position and fix in a report is stated against it.
 */
export class Revision<Owner> {
  readonly text: string;
  /** Where each edit's text starts in the current text. */
  private readonly starts: number[] = [];

  constructor(
    readonly original: string,
    readonly edits: readonly OwnedEdit<Owner>[] = [],
  ) {
    this.text = applyEdits(original, edits);
    let shift = 0;
    for (const edit of edits) {
      this.starts.push(edit.start + shift);
      shift += edit.text.length - (edit.end - edit.start);
    }
  }

  /** An offset in new text maps to the start of what that text replaced. */
  toOriginal(offset: number): number {
    const index = lastAtMost(this.starts, offset);
    if (index < 0) return offset;
    const edit = this.edits[index];
    const beyond = offset - this.starts[index] - edit.text.length;
    return beyond < 0 ? edit.start : edit.end + beyond;
  }

  /** Applies edits to the current text. Those that touch earlier ones are fused with them. */
  edited(edits: readonly OwnedEdit<Owner>[]): Revision<Owner> {
    const earlier = this.edits.map((edit, i) => ({
      start: this.starts[i],
      end: this.starts[i] + edit.text.length,
      edit,
      isNew: false,
    }));
    const spans = inOrder([
      ...earlier,
      ...edits.map((edit) => ({ start: edit.start, end: edit.end, edit, isNew: true })),
    ]);
    const fused: OwnedEdit<Owner>[] = [];
    let shift = 0;
    for (let i = 0; i < spans.length;) {
      const range = { start: spans[i].start, end: spans[i].end };
      const start = range.start - shift;
      const added: OwnedEdit<Owner>[] = [];
      const first = spans[i].edit;
      for (; i < spans.length && spans[i].start <= range.end; i++) {
        const { edit, isNew, end } = spans[i];
        range.end = Math.max(range.end, end);
        if (isNew) added.push(edit);
        else shift += edit.text.length - (edit.end - edit.start);
      }
      const { owner } = added.at(-1) ?? first;
      fused.push({ start, end: range.end - shift, text: applyEdits(this.text, added, range), owner });
    }
    return new Revision(this.original, fused);
  }
}
