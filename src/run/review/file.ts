/** Rewrites one text, and works out what the review page needs of it. */
import { runPasses, type Job, type Passes } from '../../engine/passes';
import type { FileReview } from '../../report/html/review';
import type { Edit, Range } from '../../source/edits';
import type { Decoded } from '../../source/encoding';
import type { FileNames } from '../ids';
import { detached, inReportOrder, rewrittenBy, skipsInReportOrder, type Rewritten } from '../rewritten';
import { inBytes } from './bytes';
import { choicesIn } from './choices';
import { Excerpts, pointAt } from './excerpts';
import { viewsOf } from './views';

export type Reviewed = Omit<FileReview, 'file' | 'path' | 'module'>;

export async function rewriteForReview(
  decoded: Decoded,
  names: FileNames,
  job: Job,
): Promise<(Rewritten & { review: Reviewed }) | undefined> {
  const passes = await runPasses(decoded.text, job);
  const rewritten = passes && rewrittenBy(passes, names);
  if (!passes || !rewritten) return undefined;
  const excerpts = new Excerpts(decoded.text, passes.first.unit.classes[0]?.start);
  const offered = await choicesIn(passes, job);
  const views = viewsOf(offered, excerpts);
  const positions = new Map(inReportOrder(passes.changes).map((change, i) => [change, i]));
  const review: Reviewed = {
    choices: offered.choices.map(({ changes, requires }, i) => ({
      changes: changes.map((change) => positions.get(change) as number),
      requires,
      ...views[i],
    })),
    skips: skipsInReportOrder(passes).map((skip) => excerpts.around(spokenOf(skip, passes))),
    ...inBytes(offered.recipe, decoded),
  };
  return { ...rewritten, review: detached(review) };
}

/** What is in the way, and the code that it keeps from changing. The clauses of a `try` matter more than its block. */
function spokenOf({ at, subject }: Passes['skips'][number], { revision }: Passes): Range[] {
  const clauses = subject.kind === 'try' ? [...subject.catches, ...(subject.finally ? [subject.finally] : [])] : [];
  const original = ({ start, end }: Range): Range => ({
    start: revision.toOriginal(start),
    end: revision.toOriginal(end),
  });
  return [pointAt(at), ...[subject, ...clauses].map(original)];
}

/** The levels in one file are raised together, as a source level above the target does not compile. */
export function reviewOfBuildFile(decoded: Decoded, edits: Edit[]): Reviewed {
  const view = new Excerpts(decoded.text).comparisons([], edits, []);
  const recipe = {
    edits: edits.map(({ start, end, text }) => ({ start, end, text, ifAll: [0] })),
    imports: [],
    importGroups: [],
  };
  return {
    choices: [{ changes: [...edits.keys()], requires: [], view, sharedImports: [] }],
    skips: [],
    ...inBytes(recipe, decoded),
  };
}
