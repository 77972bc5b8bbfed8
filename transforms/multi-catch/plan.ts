/** Decides which clauses a `try` statement ends up with, and in what order. */
import type { Catch, Try, TypeNode } from '../../src/java/tree';
import { append, groupBy } from '../../src/source/collections';
import { hasLineEnd } from '../../src/source/lines';
import { leastUpperBound } from '../../src/symbols/hierarchy';
import { objection, type Objection } from '../../src/symbols/objections';
import { objectionsTo } from '../../src/symbols/retyping';
import { isSameType, type Type } from '../../src/symbols/types';
import { obstacleAmong } from '../reasons';
import type { Context } from '../transform';
import { extentsOf } from './comments';
import { alternativesOf, coverOf, doubtAbout, type Alternative } from './dispatch';
import { objectionsToSharing, withEqualBodies, withSameHandler } from './handlers';
import { reasons } from './reasons';
import { fewestBatches, type Item } from './schedule';

/** One clause of the result. */
export interface Group {
  /** The clauses that it stands for, in source order. */
  clauses: Catch[];
  types: TypeNode[];
  /** The one whose body and parameter it keeps. */
  kept: Catch;
  /** The one whose place it takes, unless the order forces it further down. */
  home: Catch;
  isChanged: boolean;
}

export interface Plan {
  groups: Group[];
  skips: Objection<string>[];
  unproven: Objection<string>[];
}

export function planFor(statement: Try, context: Context): Plan {
  const { catches } = statement;
  const equal = withEqualBodies(catches, context);
  const nothing: Plan = { groups: [], skips: [], unproven: [] };
  if (equal.length === catches.length && catches.every(({ types }) => types.length === 1)) return nothing;
  const { alternatives, error } = alternativesOf(catches, context.symbols);
  if (error) return { ...nothing, skips: equal.length < catches.length ? [error] : [] };

  const extents = extentsOf(statement, context.file);
  const sorted = equal.map((clauses) => withSameHandler(clauses, extents, context));
  const handlerOf = new Map(
    sorted.flatMap(({ handlers }) => handlers.flatMap((handler) => handler.map((clause) => [clause, handler]))),
  );
  const skips = sorted.flatMap((each) => each.skips);
  for (;;) {
    const layout = new Layout(alternatives, handlerOf, context);
    const checks = layout.groups.map((group) => ({ group, objections: layout.objectionsTo(group) }));
    const failed = checks.find(({ objections }) => obstacleAmong(objections, reasons, context.unsafe));
    if (!failed) {
      const unproven = [...layout.doubts, ...checks.flatMap(({ objections }) => objections)];
      return { groups: layout.groups, skips: [...skips, ...layout.keptApart()], unproven };
    }
    // Clauses that suit each other in pairs can still fail together. One of them stays as it is.
    const culprit = layout
      .contributorsTo(failed.group)
      .findLast((clause) => (handlerOf.get(clause) as Catch[]).length > 1) as Catch;
    skips.push(obstacleAmong(failed.objections, reasons, context.unsafe) as Objection<string>);
    handlerOf.set(culprit, [culprit]);
  }
}

interface Survivor extends Item<Catch[]> {
  clause: Catch;
  alternatives: Alternative[];
}

/** The fewest clauses for a given idea of which handlers are the same. */
class Layout {
  readonly groups: Group[];
  readonly doubts: Objection[] = [];
  private readonly coveredBy = new Map<Alternative, Alternative>();
  private readonly groupOf = new Map<Alternative, Group>();
  private readonly ofClause: Map<Catch, Alternative[]>;
  private readonly ofGroup: Map<Group, Alternative[]>;

  constructor(
    alternatives: Alternative[],
    private readonly handlerOf: Map<Catch, Catch[]>,
    private readonly context: Context,
  ) {
    this.ofClause = groupBy(alternatives, ({ clause }) => clause);
    for (const alternative of alternatives) {
      const found = coverOf(alternative, (a, b) => handlerOf.get(a) === handlerOf.get(b), context.unsafe);
      if (found) this.coveredBy.set(alternative, found.cover);
      if (found?.doubt) this.doubts.push(found.doubt);
    }
    this.groups = this.inOrder(fewestBatches(this.survivors()));
    for (const alternative of this.coveredBy.keys())
      this.groupOf.set(alternative, this.groupOf.get(this.survivorFor(alternative)) as Group);
    this.ofGroup = groupBy(alternatives, (alternative) => this.groupOf.get(alternative) as Group);
    for (const [clause, own] of this.ofClause) {
      const first = own.find((alternative) => !this.coveredBy.has(alternative)) ?? own[0];
      this.groupOf.get(first)?.clauses.push(clause);
    }
    for (const group of this.groups)
      group.isChanged = group.clauses.length > 1 || group.types.length !== group.kept.types.length;
  }

  contributorsTo(group: Group): Catch[] {
    return [...new Set(this.ofGroup.get(group)?.map(({ clause }) => clause))];
  }

  /** Checks the very body that is kept against the very types that it will have. */
  objectionsTo(group: Group): Objection[] {
    const objections: Objection[] = [];
    const types = [...groupBy(this.ofGroup.get(group) ?? [], ({ clause }) => clause)].map(([clause, part]): Type => {
      const declared = this.context.symbols.attribution.variableType(clause.parameter);
      if (part.length === clause.types.length) return declared;
      const narrow = leastUpperBound(part.map(({ type }) => type));
      if (isSameType(narrow, declared)) return declared;
      // Part of a union goes elsewhere, so the code that handles this part sees a narrower type.
      objections.push(
        ...objectionsTo(
          { clause, within: clause.body, narrow: [narrow], wide: declared, from: 'wide' },
          this.context.symbols,
        ),
      );
      return narrow;
    });
    return types.length > 1 ? [...objections, ...objectionsToSharing(group.kept, types, this.context)] : objections;
  }

  /** Why clauses with the same handler are still apart. */
  keptApart(): Objection<string>[] {
    const apart = groupBy(this.groups, (group) => this.handlerOf.get(group.kept));
    return [...apart.values()].flatMap((groups) =>
      groups.slice(1).map((later, i) => {
        const edges = (this.ofGroup.get(groups[i]) ?? []).flatMap((sub) => sub.above.map((edge) => ({ sub, ...edge })));
        const leadsToLater = ({ alternative }: { alternative: Alternative }): boolean =>
          this.groupOf.get(alternative) === later;
        const between = edges.filter(
          (edge) =>
            this.groupOf.get(edge.alternative) !== groups[i] && edge.alternative.clause.start <= later.home.start,
        );
        const certain = between.find(
          (edge) =>
            edge.answer === 'yes' &&
            !leadsToLater(edge) &&
            edge.alternative.above.some((next) => leadsToLater(next) && next.answer === 'yes'),
        );
        const next = between.flatMap(({ alternative: sub }) =>
          sub.above.filter(leadsToLater).map((edge) => ({ sub, ...edge })),
        );
        const doubtful = !certain && [...between, ...next].find(({ answer }) => answer === 'maybe');
        if (doubtful) return doubtAbout(doubtful.sub, doubtful.alternative);
        const blocker = (certain ?? between.at(0))?.alternative.node.names.join('.') ?? 'another type';
        return objection(
          'handler-in-between',
          later.home,
          `the clause for ${blocker} handles things differently and must stay in between`,
        );
      }),
    );
  }

  private survivorFor(alternative: Alternative): Alternative {
    for (let cover = this.coveredBy.get(alternative); cover; cover = this.coveredBy.get(cover)) alternative = cover;
    return alternative;
  }

  private survivors(): Survivor[] {
    const survivors = new Map<Catch, Survivor>();
    for (const [clause, own] of this.ofClause) {
      const alternatives = own.filter((alternative) => !this.coveredBy.has(alternative));
      const kind = this.handlerOf.get(clause) as Catch[];
      if (alternatives.length > 0) survivors.set(clause, { kind, clause, alternatives, after: [], notBefore: [] });
    }
    for (const below of survivors.values()) {
      for (const { alternative, answer } of below.alternatives.flatMap(({ above }) => above)) {
        const above = this.coveredBy.has(alternative) ? undefined : survivors.get(alternative.clause);
        const mayJoin = this.context.unsafe && answer === 'maybe' && above?.kind === below.kind;
        above?.[mayJoin ? 'notBefore' : 'after'].push(below);
      }
    }
    return [...survivors.values()];
  }

  /** Each group goes where the first of its clauses is that stands below all the groups it must follow. */
  private inOrder(batches: Survivor[][]): Group[] {
    const rankOf = new Map<Item<Catch[]>, number>();
    const ranked = new Map<number, Group[]>();
    for (const batch of batches) {
      const floor = batch
        .flatMap((item) => [...item.after, ...item.notBefore])
        .reduce((max, item) => Math.max(max, rankOf.get(item) ?? -1), -1);
      const { clause: home } = batch.find(({ clause }) => clause.start > floor) ?? batch[batch.length - 1];
      const rank = Math.max(home.start, floor);
      const alternatives = batch.flatMap((item) => item.alternatives);
      const group: Group = {
        clauses: [],
        types: alternatives.map(({ node }) => node),
        kept: this.bodyToKeep(home, batch),
        home,
        isChanged: false,
      };
      for (const item of batch) rankOf.set(item, rank);
      for (const alternative of alternatives) this.groupOf.set(alternative, group);
      for (const sub of alternatives) {
        const joined = sub.above.find(({ alternative }) => this.groupOf.get(alternative) === group);
        if (joined) this.doubts.push(doubtAbout(sub, joined.alternative));
      }
      append(ranked, rank, group);
    }
    return [...ranked].sort(([a], [b]) => a - b).flatMap(([, groups]) => groups);
  }

  /** Comments have no good place in a body of one line, so a longer one that has some is kept instead. */
  private bodyToKeep(home: Catch, batch: Survivor[]): Catch {
    const { file } = this.context;
    const hasRoom = ({ body }: Catch): boolean => hasLineEnd(file.textOf(body));
    if (hasRoom(home)) return home;
    return (
      batch.find(({ clause }) => hasRoom(clause) && file.tokens.commentsIn(clause.body).length > 0)?.clause ?? home
    );
  }
}
