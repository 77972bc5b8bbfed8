/** Joins what no superclass covers into the fewest clauses, in an order that keeps each subclass above its superclass. */
import type { Catch, TypeNode } from '../../src/java/tree/nodes';
import { bestToKeep } from '../../src/rewrite';
import { groupBy } from '../../src/source/collections';
import type { Context } from '../transform';
import type { Alternative, Covers, Handlers } from './dispatch';
import { fewestBatches, type Item } from './schedule';

/** One clause of the result. */
export interface Group {
  /** The clauses that it stands for, in source order. */
  clauses: Catch[];
  types: TypeNode[];
  /** All whose exceptions it catches, covered ones too, in source order. */
  alternatives: Alternative[];
  /** The one whose body and parameter it keeps. */
  kept: Catch;
  /** The one whose place it takes, unless the order forces it further down. */
  place: Catch;
  isChanged: boolean;
}

interface Survivor extends Item<Catch[] | undefined> {
  clause: Catch;
  alternatives: Alternative[];
}

export function groupsInOrder(
  alternatives: Alternative[],
  covers: Covers,
  handlerOf: Handlers,
  context: Context,
): Group[] {
  const ofClause = groupBy(alternatives, ({ clause }) => clause);
  const survivorFor = (alternative: Alternative): Alternative => {
    const cover = covers.get(alternative)?.cover;
    return cover ? survivorFor(cover) : alternative;
  };
  const heirs = groupBy(alternatives, survivorFor);
  const leads = new Set(Array.from(ofClause.values(), (own) => own.find((each) => !covers.has(each)) ?? own[0]));

  return placed(fewestBatches(survivors(ofClause, covers, handlerOf, context.allowed.includes('unknown-type')))).map(
    ({ batch, place }) => {
      const written = batch.flatMap((item) => item.alternatives);
      const all = written.flatMap((each) => heirs.get(each) ?? []).sort((a, b) => a.node.start - b.node.start);
      const clauses = all.filter((each) => leads.has(each)).map(({ clause }) => clause);
      const kept = bestToKeep(place, clauses, context.file);
      const isChanged = clauses.length > 1 || written.length !== kept.types.length;
      return { clauses, types: written.map(({ node }) => node), alternatives: all, kept, place, isChanged };
    },
  );
}

function survivors(
  ofClause: Map<Catch, Alternative[]>,
  covers: Covers,
  handlerOf: Handlers,
  unsafe: boolean,
): Survivor[] {
  const found = new Map<Catch, Survivor>();
  for (const [clause, own] of ofClause) {
    const alternatives = own.filter((alternative) => !covers.has(alternative));
    const kind = handlerOf.get(clause);
    if (alternatives.length > 0) found.set(clause, { kind, clause, alternatives, after: [], notBefore: [] });
  }
  for (const below of found.values()) {
    for (const { alternative, answer } of below.alternatives.flatMap(({ above }) => above)) {
      const above = covers.has(alternative) ? undefined : found.get(alternative.clause);
      const mayJoin = unsafe && answer === 'maybe' && above?.kind === below.kind;
      above?.[mayJoin ? 'notBefore' : 'after'].push(below);
    }
  }
  return [...found.values()];
}

/** Each batch goes where the first of its clauses is that stands below all the batches it must follow. */
function placed(batches: Survivor[][]): { batch: Survivor[]; place: Catch }[] {
  const rankOf = new Map<Item<unknown>, number>();
  const ranked = batches.map((batch) => {
    const floor = batch
      .flatMap((item) => [...item.after, ...item.notBefore])
      .reduce((max, item) => Math.max(max, rankOf.get(item) ?? -1), -1);
    const { clause: place } = batch.find(({ clause }) => clause.start > floor) ?? batch[batch.length - 1];
    const rank = Math.max(place.start, floor);
    for (const item of batch) rankOf.set(item, rank);
    return { batch, place, rank };
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}
