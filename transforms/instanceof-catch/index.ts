/**
 * Turns a broad clause that sorts exceptions with `instanceof` into one clause per branch. Before
 * Java 7 that was the way to share a handler among types without writing it twice.
 */
import { withoutIgnorables } from '../../src/java/reading/scanner';
import type { Clause } from '../../src/java/reading/screen';
import type { Try } from '../../src/java/tree/nodes';
import type { Objection } from '../../src/proofs/objections';
import { objection } from '../../src/proofs/objections';
import type { Edit } from '../../src/source/edits';
import { obstacleAmong } from '../reasons';
import type { Transform } from '../transform';
import { isRestNeedless, objectionsOfPlatform, objectionsToSplitting, unreachableRest } from './checks';
import { reasons } from './reasons';
import { render } from './render';
import { sortingIn, typeTestIn } from './sorting';

function mayTestParameter({ header, body }: Clause): boolean {
  if (!body.includes('instanceof')) return false;
  const name = withoutIgnorables(header.at(-1) ?? '');
  const words = body.filter((word) => word !== ')');
  return words.some((word, i) => words[i + 1] === 'instanceof' && withoutIgnorables(word) === name);
}

export const instanceofCatch: Transform<Try> = {
  name: 'instanceof-catch',
  summary: 'A catch clause that sorts exceptions with instanceof can be one clause per branch',
  description:
    'A handler that tests the type of its parameter repeats the work of the try statement. Each branch becomes a clause of its own, where javac accepts that clause and each use of the parameter keeps its meaning.',
  keywords: ['catch'],
  aliases: ['InstanceofCatchParameter', 'PMD.AvoidInstanceofChecksInCatchClause', 'java:S1193', 'squid:S1193'],
  reasons,

  screen(code) {
    const { clauses, unread } = code.clauses('catch');
    const sorting = clauses.filter(mayTestParameter);
    const doubtful = unread.length > 0 && code.text.includes('instanceof') ? unread : [];
    return [...doubtful, ...sorting.map(({ start }) => start)].map((at) => ({ at }));
  },
  subjectAt: (offset, file) => file.tryAt(offset),

  async run(statement, context) {
    const skips: Objection<string>[] = [];
    for (const clause of statement.catches) {
      const sorting = sortingIn(clause, context.symbols);
      if (!sorting) {
        const test = typeTestIn(clause, context.symbols);
        if (test)
          skips.push(
            objection(
              'not-a-plain-test',
              test,
              `${clause.parameter.name} is tested amid other code, or along with another condition`,
            ),
          );
        continue;
      }
      const dropsRest = isRestNeedless(sorting, context);
      const objections = [
        ...objectionsToSplitting(sorting, context.symbols),
        ...(dropsRest ? [] : unreachableRest(sorting, context.symbols)),
        ...objectionsOfPlatform(sorting, dropsRest, context),
      ];
      const obstacle = obstacleAmong(objections, reasons, context.allowed);
      if (obstacle) {
        skips.push(obstacle);
        continue;
      }
      const edit: Edit = await render(sorting, dropsRest, context);
      const caught = clause.types.map(({ names }) => names.join('.')).join(' | ');
      const count = sorting.branches.length + Number(!dropsRest);
      const change = {
        range: clause,
        edits: await context.printer.conform([edit]),
        message: `the instanceof tests in catch (${caught}) become ${count === 1 ? 'its type' : `${count} clauses`}`,
        clausesRemoved: 1 - count,
        unproven: objections,
        notes:
          sorting.rest.length === 0 && !sorting.restBlock && !dropsRest
            ? [`every other ${caught} is swallowed here, as it was before; that is usually a bug`]
            : [],
      };
      // The other clauses get their turn in the next pass.
      return { change, skips };
    }
    return { skips };
  },
};
