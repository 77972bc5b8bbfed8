/**
 * Turns a broad clause that sorts exceptions with `instanceof` into one clause per branch. Before
 * Java 7 that was the way to share a handler among types without writing it twice.
 *
 *     catch (Exception e) {                            →    catch (IOException e) { retry(); }
 *         if (e instanceof IOException) retry();            catch (Exception e) { fail(e); }
 *         else fail(e);
 *     }
 */
import type { Catch } from '../../src/java/tree/nodes';
import { objection } from '../../src/proofs/objections';
import { obstacleAmong } from '../reasons';
import { defineTransform, found, nothing, skip, type Context, type Verdict } from '../transform';
import {
  isRestNeedless,
  objectionsOfPlatform,
  objectionsToLosingRest,
  objectionsToSplitting,
  reachabilityWithoutRest,
  unreachableRest,
} from './checks';
import { filter } from './filter';
import { split } from './fix';
import { reasons, type Reason } from './reasons';
import { sortingIn, typeTestIn, type Sorting } from './sorting';

export const instanceofCatch = defineTransform({
  name: 'instanceof-catch',
  summary: 'A catch clause that sorts exceptions with instanceof can be one clause per branch',
  description:
    'A handler that tests the type of its parameter repeats the work of the try statement. Each branch becomes a clause of its own, where javac accepts that clause and each use of the parameter keeps its meaning.',
  aliases: ['InstanceofCatchParameter', 'PMD.AvoidInstanceofChecksInCatchClause', 'java:S1193', 'squid:S1193'],
  reasons,
  kinds: ['catch'],
  filter,
  check: checkClause,
  fix: split,
});

function checkClause(clause: Catch, context: Context): Verdict<Reason, Sorting & { dropsRest: boolean }> {
  const { symbols } = context;
  const sorting = sortingIn(clause, symbols);
  if (!sorting) {
    const test = typeTestIn(clause, symbols);
    const detail = `\`${clause.parameter.name}\` is tested amid other code, or along with another condition`;
    return test ? skip(objection('not-a-plain-test', test, detail)) : nothing;
  }
  const dropsRest = isRestNeedless(sorting, context);
  const plan = { ...sorting, dropsRest };
  const after = reachabilityWithoutRest(sorting);
  const objections = [
    ...objectionsToSplitting(sorting, symbols),
    ...(dropsRest ? objectionsToLosingRest(sorting, after, context) : unreachableRest(sorting, symbols)),
    ...objectionsOfPlatform(sorting, dropsRest, context),
    ...context.strandedMarkers((fix) => split(plan, fix, context)),
  ];
  const obstacle = obstacleAmong(objections, reasons, context.allowed);
  if (obstacle) return skip(obstacle);

  const caught = clause.types.map(({ names }) => names.join('.')).join(' | ');
  const count = sorting.branches.length + Number(!dropsRest);
  const swallows = sorting.rest.length === 0 && !sorting.restBlock && !dropsRest;
  return found(plan, {
    objections,
    range: clause,
    reliesOn: after.kind === 'same' && after.decidedBy ? [after.decidedBy] : [],
    message: `the \`instanceof\` tests in \`catch (${caught})\` become ${count === 1 ? 'its type' : `${count} clauses`}`,
    clausesRemoved: 1 - count,
    notes: swallows ? [`every other \`${caught}\` is swallowed here, as it was before; that is usually a bug`] : [],
  });
}
