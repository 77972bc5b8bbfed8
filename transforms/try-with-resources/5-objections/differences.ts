/** What a conversion would change beyond the construct's own differences. Each can be allowed by name. */
import { jumpsIn } from '../../../src/flow/jumps';
import type { Node, Try } from '../../../src/java/tree/nodes';
import { descendants, dottedName, nameIn } from '../../../src/java/tree/walk';
import { objection } from '../../../src/proofs/objections';
import type { Range } from '../../../src/source/edits';
import type { Symbols } from '../../../src/symbols/symbols';
import type { Close } from '../2-closes';
import { endOf, outlasting, statementsBetween } from '../4-layers';
import { partsOf, startOf, withinHandlers, type Conversion, type Resource } from '../conversion';
import type { Reason, Refusal } from '../reasons';
import { unprovenInHandlers } from './harmless';

export function differences(conversion: Conversion, symbols: Symbols): Refusal[] {
  const { statement, resources, before, rest } = conversion;
  const found: Refusal[] = [];
  const add = (reason: Reason, at: Range, detail: string): unknown => found.push(objection(reason, at, detail));
  const name = ({ variable }: Resource): string => `\`${variable.name}\``;
  const inBody = resources
    .filter(({ isOpenedInBody }) => isOpenedInBody)
    .map(name)
    .join(', ');
  const [[handler], between] = [statement.catches, statementsBetween(conversion)];
  for (const resource of resources.filter(({ close }) => close.isPresumed))
    add(
      'library-close-helper',
      resource.close.call,
      `only the name of \`${resource.close.call.name}\` says that it closes ${name(resource)} and does nothing else`,
    );
  const handled = withinHandlers(conversion);
  const early = handled.find(({ isOpenedInBody, opening }) => opening && !isOpenedInBody);
  if (early)
    add(
      'open-would-be-caught',
      partsOf(early)[0],
      `the catch clauses would also catch a failure to open ${name(early)}`,
    );
  if (handler && handled.length > 0)
    add(
      'close-before-handlers',
      handler,
      `${handled.map(name).join(', ')} would be closed before the catch clauses run, and they would also catch a failure to close`,
    );
  const work = handled.length > 0 && unprovenInHandlers(statement, handled, symbols);
  if (work)
    add(
      'handler-after-close',
      work,
      `this code would run after the close, and may need ${handled.map(name).join(', ')} to be open`,
    );
  if (between.length > 0)
    add('statements-before-try', between[0], `if this statement fails, ${name(resources[0])} would now be closed`);
  if (before.length > 0)
    add(
      'close-not-first',
      before[0],
      inBody
        ? `${inBody} would be closed before this statement runs`
        : `if this statement fails, ${resources.map(name).join(', ')} would still be closed`,
    );
  if (before.length > 0 && rest.length > 0 && resources.some(({ isOpenedInBody }) => !isOpenedInBody))
    add('cleanup-would-run', before[0], 'if this statement fails, the rest of `finally` would still run');
  if (inBody && statement.resources.length > 0)
    add('close-order', statement.resources[0], `${inBody} would be closed before this resource`);

  for (const [index, resource] of resources.entries()) {
    const { close, opening, isOpenedInBody, closedAgain, clearings, ownClose, lastClose: last } = resource;
    const [following] = outlasting(resource, statement);
    const previous = resources
      .slice(0, index)
      .findLast((other) => !other.isOpenedInBody || endOf(other, resources) > startOf(resource));
    const next = previous
      ? `${name(previous)} would still be closed`
      : rest.length > 0
        ? 'the rest of `finally` would still run'
        : undefined;
    if (previous && previous.close.rank < close.rank)
      add('close-order', close.call, `${name(resource)} would be closed before ${name(previous)}`);
    const inner = resources.slice(index + 1).find((other) => isOpenAt(other, ownClose[0]));
    if (inner) add('close-order', ownClose[0], `${name(resource)} would be closed after ${name(inner)}, and not here`);
    if (closedAgain) add('second-close', closedAgain, `${name(resource)} would no longer be closed a second time here`);
    const cleared = clearings.find(({ start }) => !last || start < last.statement.start);
    if (cleared)
      add('second-close', cleared, `${name(resource)} would be closed a second time, which a \`Closeable\` ignores`);
    const earlier = between.flatMap((each) => descendants(each)).find((node) => mayClose(node, resource.variable.name));
    if (earlier) add('second-close', earlier, `after a failure here, ${name(resource)} would be closed a second time`);
    if (last)
      add('second-close', last.statement, `${name(resource)} would be closed by the header, and no longer here`);
    if (last?.isOutOfOrder) add('close-order', last.statement, `${name(resource)} would be closed in another order`);
    if (following) add('closed-earlier', following, `${name(resource)} would be closed before this statement runs`);
    if (close.initializes)
      add(
        'initializer-skipped',
        close.call,
        `the class \`${close.initializes}\` has a static initializer, which would no longer run here`,
      );
    if (close.isSwallowed && !isSwallowedOnlyInFailure(resource, statement))
      add(
        'close-failure-swallowed',
        close.call,
        `a failure to close ${name(resource)} would no longer be swallowed${lostLogging(close)}`,
      );
    if (close.skipsNext && (rest.length > 0 || resources.some((other) => other.close.rank > close.rank)))
      add(
        'cleanup-would-run',
        close.call,
        `if closing ${name(resource)} fails, ${next ?? 'the later closes would still run'}`,
      );
    if (next && opening && !isOpenedInBody)
      add('cleanup-would-run', opening.values[0], `if opening ${name(resource)} fails, ${next}`);
  }
  return found;
}

const isOpenAt = (resource: Resource, place: Range | undefined): boolean =>
  place !== undefined && startOf(resource) < place.start && resource.ownClose.every(({ start }) => start > place.start);

const mayClose = (node: Node, name: string): boolean =>
  node.kind === 'call'
    ? /close/i.test(node.name) && [node.target, ...node.args].some((each) => nameIn(each)?.name === name)
    : node.kind === 'try' && node.resources.some((each) => each.kind === 'name' && each.name === name);

/** Where the block closes a resource itself, `finally` finds it open only after an exception, which then wins anyway. */
const isSwallowedOnlyInFailure = ({ ownClose, close }: Resource, { body, catches }: Try): boolean =>
  ownClose.length > 0 &&
  catches.length === 0 &&
  lostLogging(close) === '' &&
  !jumpsIn(body).some(({ start }) => start < ownClose[0].start);

function lostLogging({ handlers }: Close): string {
  const calls = handlers
    .flatMap(({ body }) => descendants(body))
    .flatMap((node) => (node.kind === 'call' && node.parent?.kind === 'expression' ? node : []));
  const names = calls.map(({ target, name }) => [...((target && dottedName(target)) ?? []), name].join('.'));
  return names.length > 0 ? `, or logged by \`${names.join('`, `')}\`` : '';
}
