/**
 * Turns `try { … } finally { r.close(); }` into `try (R r = …) { … }`.
 *
 * With the construct, if both body and `close` throw, the body's exception wins,
 * and a null resource is not closed. Any other difference must be allowed.
 */
import { KEYWORDS, withoutIgnorables } from '../../src/java/reading/scanner';
import type { Try } from '../../src/java/tree/nodes';
import { isAssigned, namesLike } from '../../src/java/tree/scope';
import { ancestors } from '../../src/java/tree/walk';
import { contains } from '../../src/source/edits';
import { lackedByPlatform } from '../platform';
import { obstacleAmong } from '../reasons';
import type { Change, Context, Transform } from '../transform';
import { objectionsToCompiling } from './checks';
import { strandedMarkers } from './comments';
import { partsOf, type Conversion, type Refusal, type Resource } from './conversion';
import { differences } from './differences';
import { hazards } from './hazards';
import { layersOf, statementsBetween } from './layers';
import { needsOf } from './needs';
import { objectionsToNesting } from './nesting';
import { conversionsOf } from './plan';
import { reasons } from './reasons';
import { render } from './render';

/** Whether a token names a call that closes, and has arguments or else a plain name as its receiver. */
const mayCloseVariable = (body: string[], i: number): boolean =>
  body[i + 1] === '(' &&
  /close/i.test(body[i]) &&
  (body[i + 2] !== ')' ||
    (withoutIgnorables(body[i]) === 'close' &&
      (body[i - 1] === '>' || (body[i - 1] === '.' && body[i - 3] !== '.' && !KEYWORDS.has(body[i - 2])))));

export const tryWithResources: Transform<Try> = {
  name: 'try-with-resources',
  summary: 'A resource that is closed in a finally block can be declared in the try statement',
  description:
    'Since Java 7 a try statement closes the resources that it declares. If both the body and close fail, the exception of the body then wins, and a null resource is not closed.',
  keywords: ['finally'],
  aliases: ['TryFinallyCanBeTryWithResources', 'PMD.UseTryWithResources', 'java:S2093', 'squid:S2093'],
  reasons,

  screen(code) {
    const { clauses, unread } = code.clauses('finally');
    const closing = clauses.filter(({ body }) => body.some((_, i) => mayCloseVariable(body, i)));
    return [...unread, ...closing.map(({ start }) => start)].map((at) => ({ at }));
  },

  subjectAt: (offset, file) => file.tryAt(offset),

  async run(statement, context) {
    const obstacles: Refusal[] = [];
    for (const conversion of conversionsOf(statement, context)) {
      const outcome = 'reason' in conversion ? conversion : await changeFor(conversion, context);
      if (!('reason' in outcome)) return { change: outcome, skips: [] };
      // A poorer way is for when a better one cannot be allowed.
      if (outcome.allow) return { skips: [outcome] };
      obstacles.push(outcome);
    }
    return { skips: obstacles.slice(0, 1) };
  },
};

async function changeFor(conversion: Conversion, context: Context): Promise<Change | Refusal> {
  const { file, symbols } = context;
  const { statement, resources } = conversion;
  const layers = layersOf(
    conversion,
    statement.resources.length > 0 &&
      file.tokens.commentsIn({ start: statement.start, end: statement.body.start }).length > 0,
  );
  const objections = [
    ...lackedByPlatform(needsOf(conversion, symbols), context),
    ...objectionsToNesting(conversion, layers, file),
    ...objectionsToCompiling(conversion, layers, symbols),
    ...hazards(conversion, symbols),
    ...strandedMarkers(conversion, file),
    ...differences(conversion),
  ];
  const obstacle = obstacleAmong(objections, reasons, context.allowed);
  if (obstacle) return obstacle;
  return {
    range: {
      start: Math.min(
        statement.start,
        ...resources.flatMap(({ variable, opening }) => (opening ? variable.start : [])),
      ),
      end: statement.end,
    },
    edits: await context.printer.conform(await render(conversion, layers, context)),
    message: `the try statement closes ${[...new Set(resources.map(({ variable }) => variable.name))].join(', ')}`,
    clausesRemoved: new Set(
      resources.flatMap(({ close }) => close.handlers).filter((clause) => ancestors(clause).includes(statement)),
    ).size,
    unproven: objections,
    notes: resources
      .filter((resource) => isUnused(resource, conversion))
      .map(({ variable }) => `the block does not use ${variable.name}, which javac -Xlint:try warns of`),
  };
}

function isUnused({ variable, opening, ownClose }: Resource, conversion: Conversion): boolean {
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
      .every((use) => isAssigned(use) || ownClose.some((each) => contains(each, use)))
  );
}
