/** Rewrites one text, and gathers on the way what the review page needs of it. */
import type { ChangeView, FileReview } from '../../report/html/review';
import { once } from '../../source/collections';
import type { Decoded } from '../../source/encoding';
import { LINE_END, locator } from '../../source/lines';
import { runPasses, type Job } from '../../engine/passes';
import { detached, inReportOrder, rewrittenBy, type Rewritten } from '../rewritten';
import { choicesIn, type Choices } from './choices';
import { excerptAt, viewOf } from './excerpts';

export type Reviewed = Omit<FileReview, 'file' | 'path' | 'module'>;

const NO_CHOICES: Choices = { clusters: [], imports: [], importGroups: [], passages: [] };

export async function rewriteForReview(
  decoded: Decoded,
  file: string,
  job: Job,
): Promise<(Rewritten & { review: Reviewed }) | undefined> {
  const { text } = decoded;
  const locate = once(() => locator(text));
  const views = new Map<object, ChangeView>();
  const passes = await runPasses(text, {
    ...job,
    async confirm(change, before, after) {
      views.set(
        change,
        viewOf(before.text, await after(), (offset) => locate()(before.toOriginal(offset)).line),
      );
      return job.confirm?.(change, before, after) ?? true;
    },
  });
  const rewritten = passes && rewrittenBy(passes, file);
  if (!passes || !rewritten) return undefined;
  const changes = inReportOrder(passes.changes);
  const lines = text.split(LINE_END);
  const review = {
    changes: changes.map((change) => views.get(change) as ChangeView),
    skips: rewritten.skips.map(({ line }) => excerptAt(lines, line)),
    ...(changes.length > 0 ? await choicesIn(passes, changes, decoded, job) : NO_CHOICES),
  };
  return { ...rewritten, review: detached(review) };
}
