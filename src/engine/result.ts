/** The text that the passes come to, without the imports that they left unused. */
import { newlyUnusedImports, removeImports, usesOf } from '../rewrite/imports';
import { applyEdits, contains, inOrder, type Range } from '../source/edits';
import type { OwnedEdit } from '../source/revision';
import type { AppliedChange } from './job';
import { parseAgain } from './parse-again';
import type { Passes } from './passes';

export interface FinalEdit extends OwnedEdit<AppliedChange> {
  /** Set where it is right only together with other changes than its owner. */
  isShared?: true;
}

function importEdits({ first, last, revision, changes }: Passes): FinalEdit[] {
  const names = newlyUnusedImports(first, revision.edits, last).map((each) => each.names.join());
  const unused = first.unit.imports.filter((each) => each.form === 'single' && names.includes(each.names.join()));
  return removeImports(
    first,
    unused,
    revision.edits.map(({ start }) => start),
  ).map((edit, index) => {
    const uses = usesOf(first, unused[index]).map((start): Range => ({ start, end: start + 1 }));
    const owner =
      changes.findLast(({ range }) => uses.some((use) => contains(range, use))) ?? changes[changes.length - 1];
    return uses.every((use) => contains(owner.range, use)) ? { ...edit, owner } : { ...edit, owner, isShared: true };
  });
}

/** The edits are to the original text, in order. */
export function resultOf(passes: Passes): { output: string; edits: FinalEdit[] } {
  const imports = passes.changes.length > 0 ? importEdits(passes) : [];
  const edits = inOrder<FinalEdit>([...imports, ...passes.revision.edits]);
  const output = applyEdits(passes.first.text, edits);
  if (imports.length > 0) parseAgain(output);
  return { output, edits };
}
