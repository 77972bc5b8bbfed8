/** One text in, the new text and what to report out. */
import { runPasses, type AppliedChange, type Job, type Passes } from '../engine/passes';
import { resultOf } from '../engine/result';
import { homeOf } from '../java/tree/extents';
import type { Objection } from '../proofs/objections';
import type { Change, Finding, Region, Skip } from '../report/report';
import { groupBy } from '../source/collections';
import type { Range } from '../source/edits';
import { LINE_END, locator } from '../source/lines';
import { idsFor, type FileNames } from './ids';

export interface Rewritten {
  output: string;
  packageName: string;
  changes: Change[];
  skips: Skip[];
  warnings: Finding[];
  linesRemoved: number;
}

/** Messages are built from slices of the source, and a slice keeps all of the source in memory. */
export const detached = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

export const regionIn =
  (text: string, locate = locator(text)) =>
  ({ start, end }: Range): Region => ({ ...locate(start), endLine: locate(end).line, endColumn: locate(end).column });

export const inReportOrder = (changes: AppliedChange[]): AppliedChange[] =>
  changes.toSorted((a, b) => a.range.start - b.range.start);

export const skipsInReportOrder = ({ skips }: Passes): Passes['skips'] => skips.toSorted((a, b) => a.at - b.at);

/** A statement is told from the others of its method by its opening: the least of these tokens, and on to a `;`. */
const OPENING_TOKENS = { least: 12, most: 60 };

export async function rewriteText(text: string, names: FileNames, job: Job): Promise<Rewritten | undefined> {
  const passes = await runPasses(text, job);
  return passes && rewrittenBy(passes, names);
}

export function rewrittenBy(passes: Passes, { file, lasting }: FileNames): Rewritten | undefined {
  if (passes.changes.length + passes.skips.length + passes.warnings.length === 0) return undefined;
  const { text, tokens } = passes.first;
  const { output, edits } = resultOf(passes);

  const locate = locator(text);
  const region = regionIn(text, locate);
  const finding = ({ at, reason, detail }: Objection<string>): Finding => ({ ...locate(at), reason, message: detail });
  const editsOf = groupBy(edits, ({ owner }) => owner);
  const idOf = idsFor(lasting);
  const opening = (start: number, end: number): string[] => {
    const last = Math.min(tokens.indexAt(start) + OPENING_TOKENS.most, tokens.count) - 1;
    const words = tokens.within({ start, end: Math.max(start, Math.min(end, tokens.end(last))) });
    return words.slice(0, Math.max(OPENING_TOKENS.least, words.includes(';') ? words.indexOf(';') : words.length));
  };
  const changes = inReportOrder(passes.changes).map((change): Change => ({
    id: idOf(
      change.transform.name,
      change.home,
      opening(change.subjectStart, change.range.end),
      tokens.within(change.range),
    ),
    file,
    ...region(change.range),
    transform: change.transform.name,
    message: change.message,
    clausesRemoved: change.clausesRemoved ?? 0,
    unsafe: change.unproven.length > 0,
    unproven: [...new Map(change.unproven.map((each) => [`${each.reason} ${each.detail}`, finding(each)])).values()],
    notes: change.notes ?? [],
    edits: (editsOf.get(change) ?? []).map((edit) => ({ ...region(edit), text: edit.text, isShared: edit.isShared })),
  }));
  const skips = skipsInReportOrder(passes).map(({ transform, subject, ...skip }): Skip => ({
    id: idOf(transform.name, homeOf(subject), skip.reason, opening(skip.at, passes.revision.toOriginal(subject.end))),
    file,
    ...finding(skip),
    transform: transform.name,
    remedy: skip.remedy ?? transform.reasons[skip.reason].remedy,
    missing: skip.missing,
    allow: skip.allow,
  }));
  const lines = (part: string): number => part.match(LINE_END)?.length ?? 0;
  const linesRemoved = edits.reduce((sum, edit) => sum + lines(text.slice(edit.start, edit.end)) - lines(edit.text), 0);
  return {
    output,
    ...detached({
      packageName: passes.first.unit.packageName,
      changes,
      skips,
      warnings: passes.warnings.map(finding),
      linesRemoved,
    }),
  };
}
