/** Takes one text through passes of screen, propose, apply and parse again, until nothing changes. */
import { JavaFile } from '../java/reading/java-file';
import { translate } from '../java/reading/unicode-escapes';
import { homeOf, landmarkOf } from '../java/tree/extents';
import type { Objection } from '../proofs/objections';
import { isFileIgnored } from '../rewrite/comments/suppression';
import { addImports, areRivals, importedBy } from '../rewrite/imports';
import { formatterFor, type Formatter } from '../rewrite/layout/formatter';
import { applyEdits, overlaps, type Range } from '../source/edits';
import { limits } from '../source/limits';
import { lineStart } from '../source/lines';
import { Revision, type OwnedEdit } from '../source/revision';
import type { AppliedChange, Job } from './job';
import { parseAgain, rangesAfter } from './parse-again';
import { propose, type Proposal, type Proposals } from './propose';
import { hasFirmSite, isWorthReading, sitesIn, type Sites } from './screen';

export type { AppliedChange, Job };

/** Edits that were made at once, to the text as the rounds before had left it. */
export type Round = (OwnedEdit<AppliedChange> & { isImport?: boolean })[];

export interface Passes extends Omit<Proposals, 'proposals'> {
  first: JavaFile;
  last: JavaFile;
  revision: Revision<AppliedChange>;
  rounds: Round[];
  /** In the order in which they were made. */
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

  const state: Passes = {
    first,
    last: first,
    revision: new Revision(text),
    rounds: [],
    changes: [],
    skips: [],
    warnings: [],
  };
  try {
    return await untilAtRest(state, sites, job);
  } catch (error) {
    // A slip in a block that was left unparsed may show only in an edited text. Name it where the user wrote it.
    if (state.changes.length > 0) first.parseWhole();
    throw error;
  }
}

async function untilAtRest(state: Passes, sites: Sites, job: Job): Promise<Passes> {
  const [made, declined] = [new Set<string>(), new Set<string>()];
  const format = formatterFor(state.first.text, job.printSettings);
  const isWanted = ({ at }: Objection<string>): boolean => job.isWanted?.({ start: at, end: at }) ?? true;
  // Each pass takes at least one level of nested code, for each transform.
  for (let pass = 0; pass <= limits.nesting * job.transforms.length; pass++) {
    const { proposals, skips, warnings } = await propose(state.last, narrowed(sites, state, job), job);
    state.skips = skips.map((skip) => originalObjection(skip, state)).filter(isWanted);
    state.warnings = warnings.map((warning) => originalObjection(warning, state)).filter(isWanted);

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
      if (mustWait) continue;
      const key = keyOf(proposal, made, state);
      if (declined.has(key)) continue;
      const change = { ...changeFor(proposal, footprint, state), key, pass };
      if (job.isWanted?.(change.range) === false) continue;
      if (job.confirm && !(await job.confirm(change, state.revision, () => textWith(proposal, format)))) {
        declined.add(key);
        continue;
      }
      made.add(key);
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

const narrowed = (sites: Sites, { revision }: Passes, { looksAt }: Job): Sites =>
  looksAt
    ? new Map(Array.from(sites, ([each, own]) => [each, own.filter(({ at }) => looksAt(revision.toOriginal(at)))]))
    : sites;

const originalObjection = <T extends Objection<string>>(each: T, { revision }: Passes): T => ({
  ...each,
  at: revision.toOriginal(each.at),
});

const originalRange = ({ start, end }: Range, { revision }: Passes): Range => ({
  start: revision.toOriginal(start),
  end: revision.toOriginal(end),
});

/** A transform may change one node several times, and nodes in new text all map to the start of what it replaced. */
function keyOf({ transform, subject }: Proposal, made: Set<string>, { revision }: Passes): string {
  const place = `${transform.name} ${revision.toOriginal(landmarkOf(subject))}`;
  for (let turn = 0; ; turn++) if (!made.has(`${place} ${turn}`)) return `${place} ${turn}`;
}

function changeFor(proposal: Proposal, footprint: Range[], state: Passes): Omit<AppliedChange, 'key' | 'pass'> {
  const { transform, subject, finding, imports, classes } = proposal;
  const { range = subject, objections = [] } = finding;
  // `Map.Entry` needs the import of `Map`.
  const broughtEarlier = classes
    .flatMap((name) => name.split('.').map((_, i, parts) => parts.slice(0, i + 1).join('.')))
    .filter((name) => importedBy(state.last, name) && !importedBy(state.first, name));
  return {
    ...finding,
    transform,
    home: homeOf(subject),
    subjectStart: state.revision.toOriginal(subject.start),
    range: originalRange(range, state),
    footprint: footprint.map((each) => originalRange(each, state)),
    newImports: [...new Set([...imports, ...broughtEarlier])].sort(),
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
      return { ...edit, owner: (first as Accepted).change, isImport: true };
    }),
    ...accepted.flatMap(({ edits, change }) => edits.map((edit) => ({ ...edit, owner: change }))),
  ];
  const moved = rangesAfter(edits);
  state.changes.push(...accepted.map(({ change }) => change));
  state.rounds.push(edits);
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
  state.rounds.push(touchUps);
  state.revision = state.revision.edited(touchUps);
  state.last = parseAgain(state.revision.text);
}
