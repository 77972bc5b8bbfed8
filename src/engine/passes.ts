/** Runs the transforms over one text until nothing changes. */
import type { Platform } from '../../transforms/platform';
import { isFileIgnored, suppressionOf } from '../rewrite/comments/suppression';
import type { Change, Context, Transform, TransformOptions } from '../../transforms/transform';
import { HeaderPrinter, type PrintSettings } from '../rewrite/layout/header-printer';
import { JavaFile } from '../java/reading/java-file';
import { translate } from '../java/reading/unicode-escapes';
import type { Node } from '../java/tree/nodes';
import { ancestors, nodeAt } from '../java/tree/walk';
import { objection, type Objection } from '../proofs/objections';
import { once } from '../source/collections';
import { applyEdits, contains, hull, inOrder, lastAtMost, overlaps, type Range } from '../source/edits';
import { limits } from '../source/limits';
import { Revision } from '../source/revision';
import { SourceError } from '../source/source-error';
import type { Symbols } from '../symbols/symbols';
import { hasFirmSite, isWorthReading, offsetsToParse, sitesIn, type Sites } from './screen';

/** A change with its positions in the original text. */
export interface AppliedChange extends Omit<Change, 'edits'> {
  transform: Transform;
  /** The same whichever other changes are made. */
  id: string;
  /** All that it edits or relies on. */
  footprint: Range[];
}

export interface Job extends TransformOptions {
  transforms: Transform[];
  screen: boolean;
  symbolsOf(packageName: string): Symbols;
  printSettings(): PrintSettings;
  releaseOf(packageName: string): number;
  platformsOf(packageName: string): Platform[];
  /** Asked before each change, with the text as it would be without and with it. */
  confirm?(change: AppliedChange, before: Revision<AppliedChange>, after: string): Promise<boolean>;
}

export interface Passes {
  first: JavaFile;
  last: JavaFile;
  revision: Revision<AppliedChange>;
  changes: AppliedChange[];
  skips: (Objection<string> & { transform: Transform })[];
  warnings: Objection<string>[];
}

interface Proposal {
  /** The text that it was worked out in. */
  file: JavaFile;
  change: Change;
  transform: Transform;
  subject: Node;
  /** The whole statements around the subject that the change edits. */
  extent: Range;
}

/** Returns nothing for a text that the screen or an ignore mark rules out. Throws a `SourceError` for a broken one. */
export async function runPasses(text: string, job: Job): Promise<Passes | undefined> {
  const code = translate(text);
  const sites = sitesIn(code, job.transforms);
  if (job.screen && !isWorthReading(code, sites)) return undefined;
  const first = new JavaFile(code);
  if (isFileIgnored(first)) return undefined;
  if (hasFirmSite(sites)) first.checkSyntax();

  const state: Passes = { first, last: first, revision: new Revision(text), changes: [], skips: [], warnings: [] };
  try {
    return await untilAtRest(state, sites, job);
  } catch (error) {
    // A slip in a block that was left unparsed may show only in an edited text. Name it where the user wrote it.
    if (state.changes.length > 0) first.parseWhole();
    throw error;
  }
}

async function untilAtRest(state: Passes, sites: Sites, job: Job): Promise<Passes> {
  const declined = new Set<string>();
  // Each pass takes at least one level of nested statements, for each transform.
  for (let pass = 0; pass <= limits.nesting * job.transforms.length; pass++) {
    const { last: file, revision } = state;
    const { proposals, skips, warnings } = await propose(file, sites, job);
    const moved = <T extends Objection<string>>(each: T): T => ({ ...each, at: revision.toOriginal(each.at) });
    state.skips = skips.map(moved);
    state.warnings = warnings.map(moved);

    const original = ({ start, end }: Range): Range => ({
      start: revision.toOriginal(start),
      end: revision.toOriginal(end),
    });
    const accepted: (Proposal & { made: AppliedChange })[] = [];
    const claimed: Range[] = [];
    // Of two that overlap the inner goes first, and the outer is worked out anew in the next pass.
    for (const proposal of proposals.toSorted((a, b) => a.extent.end - b.extent.end)) {
      const { change, transform, subject, extent } = proposal;
      const id = `${transform.name} ${revision.toOriginal(subject.kind === 'try' ? subject.body.start : subject.end - 1)}`;
      const footprint = [extent, ...(change.elsewhere ?? [])];
      if (declined.has(id) || footprint.some((range) => claimed.some((other) => overlaps(other, range)))) continue;
      const made = {
        ...change,
        transform,
        id,
        range: original(change.range),
        footprint: footprint.map(original),
        unproven: change.unproven.map(moved),
      };
      if (job.confirm && !(await job.confirm(made, revision, applyEdits(file.text, change.edits)))) {
        declined.add(id);
        continue;
      }
      accepted.push({ ...proposal, made });
      claimed.push(...footprint);
    }
    if (accepted.length === 0) return state;

    const edits = accepted.flatMap(({ change, made }) => change.edits.map((edit) => ({ ...edit, owner: made })));
    state.changes.push(...accepted.map(({ made }) => made));
    state.revision = revision.edited(edits);
    state.last = parseAgain(state.revision.text, accepted);
    sites = sitesIn(state.last.tokens.code, job.transforms);
  }
  throw new Error('the transforms do not come to rest');
}

async function propose(
  file: JavaFile,
  sites: Sites,
  job: Job,
): Promise<Pick<Passes, 'skips' | 'warnings'> & { proposals: Proposal[] }> {
  const { allowed, differentComments } = job;
  const { packageName } = file.unit;
  const printer = new HeaderPrinter(file, job.printSettings);
  const context: Context = {
    file,
    symbols: job.symbolsOf(packageName),
    printer,
    release: () => job.releaseOf(packageName),
    platforms: () => job.platformsOf(packageName),
    allowed,
    differentComments,
  };
  const found: Awaited<ReturnType<typeof propose>> = { proposals: [], skips: [], warnings: [] };
  for (const [transform, own] of sites) {
    const offsets = job.screen
      ? offsetsToParse(transform, own, file, context.symbols)
      : transform.keywords.flatMap((keyword) => file.offsetsOf(keyword));
    for (const subject of new Set(offsets.flatMap((offset) => transform.subjectAt(offset, file) ?? []))) {
      const { change, skips, warnings = [] } = await transform.run(subject, context);
      const mark = (change || skips.length > 0) && suppressionOf(subject, transform.aliases, file);
      const shown = mark
        ? [objection('suppressed', subject, `marked by ${file.textOf(mark).replace(/\s+/g, ' ').slice(0, 80)}`)]
        : skips;
      found.skips.push(...shown.map((skip) => ({ ...skip, transform })));
      found.warnings.push(...warnings);
      if (change && !mark)
        found.proposals.push({ file, change, transform, subject, extent: extentOf(change, subject) });
    }
  }
  return found;
}

function extentOf({ range, edits, elsewhere = [] }: Change, subject: Node): Range {
  const touched = hull([subject, range, ...edits.filter((edit) => !elsewhere.some((other) => contains(other, edit)))]);
  const around = ancestors(subject).find((node) => contains(node, touched)) as Node;
  if (subject.kind === 'method') return touched;
  const isList = around.kind === 'block' || around.kind === 'case';
  const isTouched = (statement: Range): boolean =>
    overlaps(statement, touched) || edits.some(({ start }) => start === statement.start);
  return hull([touched, ...(isList ? around.statements.filter(isTouched) : [around])]);
}

/** Parses the declarations of an edited text, and the statements that were edited. */
export function parseAgain(text: string, made: Proposal[]): JavaFile {
  const edits = inOrder(made.flatMap(({ change }) => change.edits));
  const starts = edits.map(({ start }) => start);
  const shifts = [0];
  for (const edit of edits) shifts.push(shifts[shifts.length - 1] + edit.text.length - (edit.end - edit.start));
  const moved = ({ start, end }: Range): Range => ({
    start: start + shifts[lastAtMost(starts, start - 1) + 1],
    end: end + shifts[lastAtMost(starts, end) + 1],
  });
  try {
    const file = new JavaFile(translate(text));
    for (const { file: before, change, subject, extent } of made) {
      const edited = change.edits.map(moved);
      const old = once(() => before.tokens.within(extent).join(' '));
      const isMerelyMoved = (node: Node): boolean =>
        node.kind === 'block' && old().includes(file.tokens.within(node).join(' '));
      const isEdited = (node: Node): boolean => edited.some((range) => overlaps(range, node)) && !isMerelyMoved(node);
      if (subject.kind === 'method') for (const { start } of edited) nodeAt(file.unit, start);
      else file.checkStatements(moved(extent), isEdited);
    }
    return file;
  } catch (error) {
    throw error instanceof SourceError ? new Error(`the rewritten text does not parse: ${error.message}`) : error;
  }
}
