/**
 * Turns `try { … } finally { r.close(); }` into `try (R r = …) { … }`.
 *
 * With the construct, if both body and `close` throw, the body's exception wins,
 * and a null resource is not closed. Any other difference needs `--unsafe`.
 */
import { ancestors } from '../../src/java/tree/walk';
import { obstacleAmong } from '../reasons';
import type { Transform } from '../transform';
import { differences, objectionsToCompiling } from './checks';
import { cleanupIn } from './cleanup';
import { hazards } from './hazards';
import { reasons } from './reasons';
import { render } from './render';
import { conversionOf } from './resources';

export const tryWithResources: Transform = {
  name: 'try-with-resources',
  summary: 'A resource that is closed in a finally block can be declared in the try statement',
  description:
    'Since Java 7 a try statement closes the resources that it declares. If both the body and close fail, the exception of the body then wins, and a null resource is not closed.',
  keyword: 'finally',
  aliases: ['TryFinallyCanBeTryWithResources', 'PMD.UseTryWithResources', 'java:S2093', 'squid:S2093'],
  reasons,

  screen(code) {
    const { clauses, unread } = code.clauses('finally');
    const closing = clauses.filter(({ body }) => body.some((text, i) => body[i + 1] === '(' && /close/i.test(text)));
    return [...unread, ...closing.map(({ start }) => start)].map((at) => ({ at }));
  },

  async run(statement, context) {
    const cleanup =
      statement.finally && statement.resources.length === 0 && cleanupIn(statement.finally, context.symbols);
    if (!cleanup) return { skips: [] };
    const conversion = conversionOf(statement, cleanup, context.symbols);
    if ('reason' in conversion) return { skips: [conversion] };
    const objections = [
      ...objectionsToCompiling(conversion, context.symbols),
      ...hazards(conversion, context.symbols),
      ...differences(conversion),
    ];
    const obstacle = obstacleAmong(objections, reasons, context.unsafe);
    if (obstacle) return { skips: [obstacle] };

    const { resources } = conversion;
    const change = {
      range: { start: Math.min(...resources.map(({ variable }) => variable.start)), end: statement.end },
      edits: await context.printer.conform(await render(conversion, context)),
      message: `the try statement closes ${resources.map(({ variable }) => variable.name).join(', ')}`,
      clausesRemoved: resources
        .flatMap(({ close }) => close.handlers)
        .filter((clause, i, all) => all.indexOf(clause) === i && ancestors(clause).includes(statement)).length,
      unproven: objections,
    };
    return { change, skips: [] };
  },
};
