/** Runs the transforms over one text until nothing changes. */
import { isFileIgnored, suppressionOf } from '../../transforms/suppression';
import type { Change, Context, Transform, TransformOptions } from '../../transforms/transform';
import { HeaderPrinter, type PrintSettings } from '../java/printing/header-printer';
import { JavaFile } from '../java/reading/java-file';
import { translate } from '../java/reading/unicode-escapes';
import type { Try } from '../java/tree/nodes';
import { objection, type Objection } from '../proofs/objections';
import { applyEdits, hull, inOrder, lastAtMost, overlaps, type Range } from '../source/edits';
import { limits } from '../source/limits';
import { Revision } from '../source/revision';
import { SourceError } from '../source/source-error';
import type { Symbols } from '../symbols/symbols';
import { hasFirmSite, isWorthReading, offsetsToParse, sitesIn, type Sites } from './3-screen';

/** A change with its positions in the original text. */
export interface Made extends Omit<Change, 'edits'> {
  transform: Transform;
}

export interface Job extends TransformOptions {
  transforms: Transform[];
  screen: boolean;
  symbolsOf(packageName: string): Symbols;
  printSettings(): PrintSettings;
  /** Asked before each change, with the text as it would be without and with it. */
  confirm?(change: Made, before: string, after: string): Promise<boolean>;
}

export interface Passes {
  first: JavaFile;
  last: JavaFile;
  revision: Revision<Made>;
  changes: Made[];
  skips: (Objection<string> & { transform: Transform })[];
}

interface Proposal {
  change: Change;
  transform: Transform;
  statement: Try;
  /** All that the change edits or relies on. Of two that overlap, the outer is worked out anew in the next pass. */
  footprint: Range;
}

/** Returns nothing for a text that the screen or an ignore mark rules out. Throws a `SourceError` for a broken one. */
export async function runPasses(text: string, job: Job): Promise<Passes | undefined> {
  const code = translate(text);
  let sites = sitesIn(code, job.transforms);
  if (job.screen && !isWorthReading(code, sites)) return undefined;
  const first = new JavaFile(code);
  if (isFileIgnored(first)) return undefined;
  if (hasFirmSite(sites)) first.checkSyntax();

  const state: Passes = { first, last: first, revision: new Revision(text), changes: [], skips: [] };
  const declined = new Set<string>();
  // Each pass takes at least one level of nested statements, for each transform.
  for (let pass = 0; pass <= limits.nesting * job.transforms.length; pass++) {
    const { last: file, revision } = state;
    const { proposals, skips } = await propose(file, sites, job);
    const moved = <T extends Objection<string>>(each: T): T => ({ ...each, at: revision.toOriginal(each.at) });
    state.skips = skips.map(moved);

    const accepted: (Proposal & { made: Made })[] = [];
    for (const proposal of proposals.toSorted((a, b) => a.footprint.end - b.footprint.end)) {
      const { change, transform, statement } = proposal;
      const id = `${transform.name} ${revision.toOriginal(statement.body.start)}`;
      const last = accepted.at(-1);
      if (declined.has(id) || (last && overlaps(last.footprint, proposal.footprint))) continue;
      const range: Range = {
        start: revision.toOriginal(change.range.start),
        end: revision.toOriginal(change.range.end),
      };
      const made = { ...change, transform, range, unproven: change.unproven.map(moved) };
      if (job.confirm && !(await job.confirm(made, file.text, applyEdits(file.text, change.edits)))) declined.add(id);
      else accepted.push({ ...proposal, made });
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
): Promise<{ proposals: Proposal[]; skips: Passes['skips'] }> {
  const { unsafe, differentComments } = job;
  const printer = new HeaderPrinter(file, job.printSettings);
  const context: Context = { file, symbols: job.symbolsOf(file.unit.packageName), printer, unsafe, differentComments };
  const proposals: Proposal[] = [];
  const skips: Passes['skips'] = [];
  for (const [transform, found] of sites) {
    const offsets = job.screen ? offsetsToParse(transform, found, file, context.symbols) : file.offsetsOf('try');
    for (const statement of new Set(offsets.flatMap((offset) => file.tryAt(offset) ?? []))) {
      const { change, skips: own } = await transform.run(statement, context);
      const mark = (change || own.length > 0) && suppressionOf(statement, transform.aliases, file);
      const shown = mark
        ? [objection('suppressed', statement, `marked by ${file.textOf(mark).replace(/\s+/g, ' ').slice(0, 80)}`)]
        : own;
      skips.push(...shown.map((skip) => ({ ...skip, transform })));
      if (change && !mark)
        proposals.push({ change, transform, statement, footprint: hull([statement, change.range, ...change.edits]) });
    }
  }
  return { proposals, skips };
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
    for (const { change, footprint } of made) {
      const edited = change.edits.map(moved);
      file.checkStatements(moved(footprint), (node) => edited.some((range) => overlaps(range, node)));
    }
    return file;
  } catch (error) {
    throw error instanceof SourceError ? new Error(`the rewritten text does not parse: ${error.message}`) : error;
  }
}
