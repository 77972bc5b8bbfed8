/**
 * Has the `try` statement close what its `finally` block closed, as it can since Java 7. A failure to close then no longer
 * hides the exception of the body, and a null resource is not closed. Any other difference must be allowed.
 *
 *     Reader in = open();                          →    try (Reader in = open()) {
 *     try { read(in); } finally { in.close(); }             read(in);
 *                                                       }
 */
import { isAssigned, namesLike } from '../../src/java/tree/scope';
import { ancestors } from '../../src/java/tree/walk';
import { contains, hull } from '../../src/source/edits';
import { obstacleAmong } from '../reasons';
import { defineTransform, found, skip, type Context, type Finding } from '../transform';
import { filter } from './1-filter';
import { conversionsOf } from './3-plan';
import { layersOf, statementsBetween } from './4-layers';
import { objectionsTo } from './5-objections';
import { convert } from './6-fix';
import { helpersOf, notesOnLeftovers, type Helpers } from './7-leftovers';
import { closesInBody, partsOf, type Conversion, type Resource } from './conversion';
import { reasons, type Reason, type Refusal } from './reasons';

export const tryWithResources = defineTransform({
  name: 'try-with-resources',
  summary: 'A resource that is closed in a finally block can be declared in the try statement',
  description:
    'Since Java 7 a try statement closes the resources that it declares. If both the body and close fail, the exception of the body then wins, and a null resource is not closed.',
  aliases: ['TryFinallyCanBeTryWithResources', 'PMD.UseTryWithResources', 'java:S2093', 'squid:S2093'],
  reasons,
  kinds: ['try'],
  filter,

  check(statement, context) {
    const obstacles: Refusal[] = [];
    for (const conversion of conversionsOf(statement, context)) {
      if ('reason' in conversion) {
        obstacles.push(conversion);
        continue;
      }
      const objections = objectionsTo(conversion, context);
      const obstacle = obstacleAmong(objections, reasons, context.allowed);
      if (!obstacle) {
        const helpers = helpersOf(conversion, context);
        return found({ conversion, helpers }, { ...describe(conversion, helpers, context), objections });
      }
      // A poorer way is for when a better one cannot be allowed.
      if (obstacle.allow) return skip(obstacle);
      obstacles.push(obstacle);
    }
    return { skips: obstacles.slice(0, 1) };
  },

  fix({ conversion, helpers }, fix, { file }) {
    convert(conversion, layersOf(conversion, file), fix, file);
    fix.discard(helpers.removed);
  },
});

function describe(conversion: Conversion, helpers: Helpers, context: Context): Finding<Reason> {
  const { statement, resources } = conversion;
  const handlers = resources.flatMap(({ close }) => close.handlers);
  return {
    range: hull([statement, ...resources.flatMap(({ variable, opening }) => (opening ? variable : []))]),
    message: `the \`try\` statement closes \`${[...new Set(resources.map(({ variable }) => variable.name))].join('`, `')}\``,
    clausesRemoved: new Set(handlers.filter((clause) => ancestors(clause).includes(statement))).size,
    reliesOn: helpers.reliesOn,
    notes: [
      ...resources
        .filter((resource) => isUnused(resource, conversion))
        .map(({ variable }) => `the block does not use \`${variable.name}\`, which \`javac -Xlint:try\` warns of`),
      ...notesOnLeftovers(conversion, helpers, context),
    ],
  };
}

function isUnused({ variable, opening }: Resource, conversion: Conversion): boolean {
  const { statement, before } = conversion;
  const code = [
    ...statementsBetween(conversion),
    ...statement.resources,
    statement.body,
    ...statement.catches,
    ...before,
    ...conversion.resources.flatMap(partsOf),
  ];
  return (
    opening !== undefined &&
    code
      .flatMap((node) => namesLike(variable, node))
      .every((use) => isAssigned(use) || closesInBody(conversion.resources).some((each) => contains(each, use)))
  );
}
