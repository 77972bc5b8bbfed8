/** What to tell the user about a plan. */
import { objection, type Objection } from '../../src/proofs/objections';
import { groupBy } from '../../src/source/collections';
import { doubtAbout, type Alternative, type Covers, type Handlers } from './dispatch';
import type { Group } from './order';
import type { Refusal } from './reasons';

/** What `--unsafe` took for granted in covering and joining. */
export function doubtsAbout(groups: Group[], covers: Covers): Objection[] {
  const joined = groups.flatMap(({ alternatives }) => {
    const written = new Set(alternatives.filter((each) => !covers.has(each)));
    return [...written].flatMap((sub) => {
      const sup = sub.above.find(({ alternative }) => written.has(alternative));
      return sup ? doubtAbout(sub, sup.alternative) : [];
    });
  });
  return [...[...covers.values()].flatMap(({ doubt }) => doubt ?? []), ...joined];
}

/** Why clauses with the same handler are still apart. */
export function whyApart(all: Group[], handlerOf: Handlers): Refusal[] {
  const groupOf = new Map(all.flatMap((group) => group.alternatives.map((each) => [each, group])));
  const apart = groupBy(all, (group) => handlerOf.get(group.kept));
  return [...apart.values()].flatMap((groups) =>
    groups.slice(1).map((later, i) => {
      const edges = groups[i].alternatives.flatMap((sub) => sub.above.map((edge) => ({ sub, ...edge })));
      const leadsToLater = ({ alternative }: { alternative: Alternative }): boolean =>
        groupOf.get(alternative) === later;
      const between = edges.filter(
        (edge) => groupOf.get(edge.alternative) !== groups[i] && edge.alternative.clause.start <= later.place.start,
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
      const blocker = (certain ?? between.at(0))?.alternative.node.names.join('.');
      return objection(
        'handler-in-between',
        later.place,
        `the clause for ${blocker ? `\`${blocker}\`` : 'another type'} has other code, and must stay between these equal clauses`,
      );
    }),
  );
}
