/** What a conversion would break, and what it would change beyond the construct's two differences. */
import { descendants, dottedName } from '../../src/java/tree/walk';
import { missingAmong, objection, starved, unknownType, type Objection } from '../../src/proofs/objections';
import { checkedClausesAround, mayBeRelated, mayBeThrownAt } from '../../src/symbols/exceptions';
import type { Symbols } from '../../src/symbols/symbols';
import { thrownBy, thrownByClose } from '../../src/symbols/thrown';
import { isSubtype } from '../../src/types/hierarchy';
import { describe, type Type } from '../../src/types/types';
import type { Close } from './cleanup';
import type { Conversion, Resource } from './resources';

export function objectionsToCompiling({ statement, resources }: Conversion, symbols: Symbols): Objection<string>[] {
  const caught = statement.catches.flatMap(({ types }) => types.map((type) => symbols.names.type(type)));
  const mayBeCaught = (type: Type): boolean => caught.some((handler) => isSubtype(type, handler) !== 'no');
  const outer = checkedClausesAround(statement, symbols);

  return resources.flatMap(({ variable, value, assignment, close }): Objection<string>[] => {
    const type = symbols.attribution.variableType(variable);
    const closing = thrownByClose(type, statement, symbols);
    const isDirect = close.call.args.length === 0 && !close.isSwallowed && type.kind !== 'intersection';
    // A direct close threw the same at this very place, so the code already deals with that.
    const unhandled = isDirect ? undefined : closing.find((type) => !mayBeThrownAt(type, statement.body, symbols));
    if (unhandled?.kind === 'unknown')
      return [unknownType(missingAmong([unhandled]) ?? `what closing ${variable.name} throws`, close.call)];
    if (unhandled)
      return [
        objection(
          'close-unhandled',
          close.call,
          `closing ${variable.name} throws ${describe(unhandled)}, which is neither caught nor declared`,
        ),
      ];

    // JLS 11.2.3: a clause further out needs something to catch.
    const nowCaught = [...(assignment ? [] : thrownBy(value, symbols)), ...(isDirect ? closing : [])].filter(
      mayBeCaught,
    );
    const removed = close.call.args.length > 0 ? [close.call] : [];
    const gone = removed
      .flatMap((node) => thrownBy(node, symbols))
      .filter(
        (type) =>
          (type.kind === 'class' || (type.kind === 'unknown' && type.id)) &&
          (mayBeCaught(type) || !closing.some((each) => isSubtype(type, each) === 'yes')),
      );
    const dependent = outer.find((type) => [...nowCaught, ...gone].some((lost) => mayBeRelated(lost, type)));
    return dependent ? [starved(close.call, dependent)] : [];
  });
}

export function differences({ statement, resources, rest }: Conversion): Objection<string>[] {
  const found: Objection<string>[] = [];
  const name = ({ variable }: Resource): string => variable.name;
  const early = resources.filter(({ assignment }) => !assignment);
  const [handler] = statement.catches;
  if (handler) {
    const names = resources.map(name).join(', ');
    found.push(
      objection(
        'close-before-handlers',
        handler,
        `${names} would be closed before the handlers run, and they would catch a failure to close`,
      ),
    );
  }
  if (handler && early.length > 0) {
    found.push(
      objection(
        'open-would-be-caught',
        early[0].value,
        `the handlers would catch a failure to open ${early.map(name).join(', ')}`,
      ),
    );
  }
  for (const [index, resource] of resources.entries()) {
    const { close, value, assignment } = resource;
    const next =
      index > 0
        ? `${name(resources[index - 1])} would still be closed`
        : rest.length > 0
          ? 'the rest of finally would still run'
          : undefined;
    if (close.initializes)
      found.push(
        objection('initializer-skipped', close.call, `${close.initializes} would no longer be initialized here`),
      );
    if (close.isSwallowed)
      found.push(
        objection(
          'close-failure-swallowed',
          close.call,
          `a failure to close ${name(resource)} would no longer be swallowed${lostLogging(close)}`,
        ),
      );
    else if (next && !close.isFollowedAlways)
      found.push(objection('cleanup-would-run', close.call, `if closing ${name(resource)} fails, ${next}`));
    if (next && !assignment)
      found.push(objection('cleanup-would-run', value, `if opening ${name(resource)} fails, ${next}`));
  }
  return found;
}

function lostLogging({ handlers }: Close): string {
  const calls = handlers
    .flatMap(({ body }) => descendants(body))
    .flatMap((node) => (node.kind === 'call' && node.parent?.kind === 'expression' ? node : []));
  const names = calls.map(({ target, name }) => [...((target && dottedName(target)) ?? []), name].join('.'));
  return names.length > 0 ? `, or logged by ${names.join(', ')}` : '';
}
