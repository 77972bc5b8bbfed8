/** The choices that a file offers, what each requires, and the edits for any ticks among them. */
import type { AppliedChange, Job, Passes } from '../../engine/passes';
import type { Recipe } from '../../report/html/review';
import { groupBy } from '../../source/collections';
import { inReportOrder } from '../rewritten';
import { additionsOf, importsAtStake, removalsOf } from './imports';
import { conditional, piecesOf } from './pieces';
import { clustersOf, completeSets, leastRequirements, needsOf } from './prerequisites';
import { trialsOf } from './trials';
import { weaveOf } from './weave';

export interface Choices {
  choices: { changes: AppliedChange[]; requires: number[] }[];
  /** Over the text. */
  recipe: Recipe;
  /** Of the recipe's imports. */
  importNames: string[];
}

/** Each more doubles the trials. In a larger cluster a change requires all that had touched its code. */
const MOST_TRIED = 5;

export async function choicesIn(passes: Passes, job: Job): Promise<Choices> {
  const groups = [
    ...groupBy(inReportOrder(passes.changes), (each) => (each.transform.isBulk ? each.transform : each)).values(),
  ];
  const positions = new Map(groups.flatMap((own, choice) => own.map((change) => [change, choice])));
  const choiceOf = (change: AppliedChange): number => positions.get(change) as number;

  const weave = weaveOf(passes);
  const needs = needsOf(passes.changes, weave);
  const clusters = clustersOf(needs).map((cluster) => [...groupBy(cluster, choiceOf).values()]);
  const tried = clusters.filter(({ length }) => length > 1 && length <= MOST_TRIED);
  const triedIn = new Map(tried.flatMap((members, cluster) => members.flat().map((change) => [change, cluster])));
  const imports = importsAtStake(passes);
  const pieces = groupBy(piecesOf(passes, weave.strands, imports), ({ isImport, maker }) =>
    isImport ? 'imports' : (triedIn.get(maker) ?? 'untried'),
  );

  const requires = groups.map(() => new Set<number>());
  for (const [change, own] of needs)
    if (!triedIn.has(change)) for (const other of own) requires[choiceOf(change)].add(choiceOf(other));
  const untriedEdits = conditional(pieces.get('untried') ?? [], ({ maker, undoer }) => ({
    ifAll: [choiceOf(maker)],
    ifNone: undoer && [choiceOf(undoer)],
  }));

  const triedEdits = (await trialsOf(tried, passes.first.text, job, imports)).flatMap((outcomes, cluster) => {
    const choices = tried[cluster].map(([change]) => choiceOf(change));
    const among = (set: number): number[] => choices.filter((_, bit) => set & (1 << bit));
    const lasting = (pieces.get(cluster) ?? []).filter(({ undoer }) => !undoer);
    outcomes.set(2 ** choices.length - 1, lasting);
    const least = leastRequirements(choices.length, (set) => outcomes.has(set));
    for (const [bit, set] of least.entries()) for (const other of among(set)) requires[choices[bit]].add(other);
    return completeSets(least).flatMap((set) =>
      conditional(outcomes.get(set) ?? [], () => ({ ifAll: among(set), ifNone: among(~set) })),
    );
  });

  return {
    choices: groups.map((changes, choice) => ({
      changes,
      requires: [...requires[choice]].filter((other) => other !== choice).sort((a, b) => a - b),
    })),
    recipe: {
      edits: [...additionsOf(pieces.get('imports') ?? [], positions), ...untriedEdits, ...triedEdits],
      ...removalsOf(passes.first, imports),
    },
    importNames: imports.map(({ names }) => names.join('.')),
  };
}
