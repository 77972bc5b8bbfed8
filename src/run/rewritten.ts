/** One text in, the new text and what to report out. */
import { newlyUnusedImports, removeImports, usesOf } from '../rewrite/imports';
import type { Objection } from '../proofs/objections';
import type { Change, Finding, Region, Skip, TextEdit } from '../report/report';
import { groupBy } from '../source/collections';
import { applyEdits, contains, inOrder, type Range } from '../source/edits';
import { LINE_END, locator } from '../source/lines';
import type { OwnedEdit } from '../source/revision';
import { parseAgain, runPasses, type Job, type AppliedChange, type Passes } from '../engine/passes';

export interface Rewritten {
  output: string;
  packageName: string;
  changes: Change[];
  skips: Skip[];
  warnings: Finding[];
  linesRemoved: number;
}

type ReportedEdit = OwnedEdit<AppliedChange> & Pick<TextEdit, 'isShared'>;

function importEdits({ first, last, revision, changes }: Passes): ReportedEdit[] {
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

/** Messages are built from slices of the source, and a slice keeps all of the source in memory. */
export const detached = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

export const regionIn =
  (text: string, locate = locator(text)) =>
  ({ start, end }: Range): Region => ({ ...locate(start), endLine: locate(end).line, endColumn: locate(end).column });

export const inReportOrder = (changes: AppliedChange[]): AppliedChange[] =>
  changes.toSorted((a, b) => a.range.start - b.range.start);

/** @param file the name to report */
export async function rewriteText(text: string, file: string, job: Job): Promise<Rewritten | undefined> {
  const passes = await runPasses(text, job);
  return passes && rewrittenBy(passes, file);
}

export function rewrittenBy(passes: Passes, file: string): Rewritten | undefined {
  if (passes.changes.length + passes.skips.length + passes.warnings.length === 0) return undefined;
  const { text } = passes.first;
  const imports = passes.changes.length > 0 ? importEdits(passes) : [];
  const edits: ReportedEdit[] = inOrder([...imports, ...passes.revision.edits]);
  const output = applyEdits(text, edits);
  if (imports.length > 0) parseAgain(output, []);

  const locate = locator(text);
  const region = regionIn(text, locate);
  const finding = ({ at, reason, detail }: Objection<string>): Finding => ({ ...locate(at), reason, message: detail });
  const editsOf = groupBy(edits, ({ owner }) => owner);
  const changes = inReportOrder(passes.changes).map((made): Change => ({
    file,
    ...region(made.range),
    transform: made.transform.name,
    message: made.message,
    clausesRemoved: made.clausesRemoved,
    unsafe: made.unproven.length > 0,
    unproven: [...new Map(made.unproven.map((each) => [`${each.reason} ${each.detail}`, finding(each)])).values()],
    notes: made.notes ?? [],
    edits: (editsOf.get(made) ?? []).map((edit) => ({ ...region(edit), text: edit.text, isShared: edit.isShared })),
  }));
  const skips = passes.skips
    .toSorted((a, b) => a.at - b.at)
    .map(({ transform, ...skip }): Skip => ({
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
