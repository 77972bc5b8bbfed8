/** Takes one text through passes of screen, propose, apply and parse again, until nothing changes. */
import { JavaFile } from '../java/reading/java-file';
import { translate } from '../java/reading/unicode-escapes';
import { landmarkOf } from '../java/tree/extents';
import type { Objection } from '../proofs/objections';
import { isFileIgnored } from '../rewrite/comments/suppression';
import { addImports, areRivals, importedBy } from '../rewrite/imports';
import { formatterFor, type Formatter } from '../rewrite/layout/formatter';
import { applyEdits, overlaps, type Range } from '../source/edits';
import { limits } from '../source/limits';
import { lineStart } from '../source/lines';
import { Revision } from '../source/revision';
import type { AppliedChange, Job } from './job';
import { parseAgain, rangesAfter } from './parse-again';
import { propose, type Proposal, type Proposals } from './propose';
import { hasFirmSite, isWorthReading, sitesIn, type Sites } from './screen';

export type { AppliedChange, Job };

export interface Passes extends Omit<Proposals, 'proposals'> {
  first: JavaFile;
  last: JavaFile;
  revision: Revision<AppliedChange>;
  changes: AppliedChange[];
}

type Accepted = Proposal & { change: AppliedChange };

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
  const format = formatterFor(state.first.text, job.printSettings);
  // Each pass takes at least one level of nested code, for each transform.
  for (let pass = 0; pass <= limits.nesting * job.transforms.length; pass++) {
    const { proposals, skips, warnings } = await propose(state.last, sites, job);
    state.skips = skips.map((skip) => originalObjection(skip, state));
    state.warnings = warnings.map((warning) => originalObjection(warning, state));

    const accepted: Accepted[] = [];
    const [claimed, imports]: [Range[], Set<string>] = [[], new Set()];
    const lengthened = new Set<number>();
    // Of two that overlap the inner goes first, and the outer is worked out anew in the next pass.
    for (const proposal of proposals.toSorted(
      (a, b) => a.extent.end - b.extent.end || b.extent.start - a.extent.start,
    )) {
      const footprint = [proposal.extent, ...(proposal.finding.reliesOn ?? [])];
      const lines = linesLengthenedBy(proposal);
      const mustWait =
        lines.some((line) => lengthened.has(line)) ||
        footprint.some((range) => claimed.some((other) => overlaps(other, range))) ||
        proposal.imports.some((name) => [...imports].some((other) => areRivals(name, other)));
      const change = mustWait ? undefined : changeFor(proposal, footprint, state);
      if (!change || declined.has(change.id)) continue;
      if (job.confirm && !(await job.confirm(change, state.revision, () => textWith(proposal, format)))) {
        declined.add(change.id);
        continue;
      }
      accepted.push({ ...proposal, change });
      claimed.push(...footprint);
      for (const line of lines) lengthened.add(line);
      for (const name of proposal.imports) imports.add(name);
    }
    if (accepted.length === 0) return state;
    await apply(accepted, [...imports], state, format);
    sites = sitesIn(state.last.tokens.code, job.transforms);
  }
  throw new Error('the transforms do not come to rest');
}

/** Each change is fitted to the width alone, so one at a time may add to a line. A statement has its lines to itself. */
const linesLengthenedBy = ({ file, edits, extent }: Proposal): number[] =>
  edits.flatMap(({ start, end, text }) =>
    !extent.isStatements && text.length > end - start ? lineStart(file.text, start) : [],
  );

const originalObjection = <T extends Objection<string>>(each: T, { revision }: Passes): T => ({
  ...each,
  at: revision.toOriginal(each.at),
});

const originalRange = ({ start, end }: Range, { revision }: Passes): Range => ({
  start: revision.toOriginal(start),
  end: revision.toOriginal(end),
});

function changeFor(proposal: Proposal, footprint: Range[], state: Passes): AppliedChange {
  const { transform, subject, finding, imports, classes } = proposal;
  const { range = subject, objections = [] } = finding;
  const isNewlyImported = (name: string): boolean => importedBy(state.last, name) && !importedBy(state.first, name);
  return {
    ...finding,
    transform,
    id: `${transform.name} ${state.revision.toOriginal(landmarkOf(subject))}`,
    range: originalRange(range, state),
    footprint: footprint.map((each) => originalRange(each, state)),
    needsNewImport: imports.length > 0 || classes.some(isNewlyImported),
    unproven: objections.map((each) => originalObjection(each, state)),
  };
}

/** The text with one change, to show to a reviewer. */
async function textWith({ file, edits, imports, needsFormatter }: Proposal, format: Formatter): Promise<string> {
  const text = applyEdits(file.text, [...addImports(file, imports), ...edits]);
  return needsFormatter ? applyEdits(text, await format(text, () => parseAgain(text))) : text;
}

async function apply(accepted: Accepted[], imports: string[], state: Passes, format: Formatter): Promise<void> {
  const edits = [
    ...addImports(state.last, imports).map((edit) => {
      const first = accepted.find((each) => each.imports.some((name) => edit.text.includes(`${name};`)));
      return { ...edit, owner: (first as Accepted).change };
    }),
    ...accepted.flatMap(({ edits, change }) => edits.map((edit) => ({ ...edit, owner: change }))),
  ];
  const moved = rangesAfter(edits);
  state.changes.push(...accepted.map(({ change }) => change));
  state.revision = state.revision.edited(edits);
  state.last = parseAgain(state.revision.text, accepted, moved);
  if (!accepted.some(({ needsFormatter }) => needsFormatter)) return;

  // What the project's formatter would change belongs to the nearest change.
  const extents = accepted.map(({ extent, change }) => ({ ...moved(extent), change }));
  const touchUps = (await format(state.last.text, () => state.last)).map((edit) => {
    const gapTo = ({ start, end }: Range): number => Math.max(start - edit.end, edit.start - end);
    const owner = extents.reduce((best, each) => (gapTo(each) < gapTo(best) ? each : best)).change;
    owner.footprint.push(originalRange(edit, state));
    return { ...edit, owner };
  });
  if (touchUps.length === 0) return;
  state.revision = state.revision.edited(touchUps);
  state.last = parseAgain(state.revision.text);
}
