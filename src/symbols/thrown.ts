/** The exception types that code can throw (JLS 11.2.1, 11.2.2). */
import { canCompleteNormally } from '../java/tree/completion';
import type { Call, New, Node, Throw, Try } from '../java/tree/nodes';
import { children, runsLater } from '../java/tree/walk';
import { isSubtype } from '../types/hierarchy';
import { methodsOf } from '../types/members';
import { isSameType, unknown, type Type } from '../types/types';
import type { Symbols } from './symbols';

/** Class types are thrown for certain. An unknown type stands for whatever else may be. */
export function thrownBy(root: Node, symbols: Symbols): Type[] {
  const thrown: Type[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop() as Node;
    if (node.kind === 'try') thrown.push(...thrownByTry(node, symbols));
    else if (!runsLater(node)) for (const child of children(node)) pending.push(child);
    if (node.kind === 'call' || node.kind === 'new') thrown.push(...thrownByCall(node, symbols));
    if (node.kind === 'throw') thrown.push(thrownByStatement(node, symbols));
  }
  return thrown.map((type) => (type.kind === 'class' || type.kind === 'unknown' ? type : unknown()));
}

/** What the block and the resources of a statement throw at its catch clauses. */
export function thrownAtClauses({ resources, body }: Try, symbols: Symbols): Type[] {
  const { attribution } = symbols;
  const types = resources.map((resource) =>
    resource.kind === 'variable' ? attribution.variableType(resource) : attribution.typeOf(resource),
  );
  return [
    ...[...resources, body].flatMap((part) => thrownBy(part, symbols)),
    ...types.flatMap((type) => thrownByClose(type, body, symbols)),
  ];
}

export function thrownByClose(resource: Type, at: Node, symbols: Symbols): Type[] {
  // javac charges the `close` of each closeable part.
  const parts =
    resource.kind === 'intersection'
      ? resource.parts.filter((part) => isSubtype(part, symbols.lang('AutoCloseable')) !== 'no')
      : [];
  if (parts.length > 0) return parts.flatMap((part) => thrownByClose(part, at, symbols));
  const { candidates, gap } = methodsOf(resource, 'close', symbols.names.viewpoint(at), true);
  const [close, ...variants] = candidates.filter(({ parameters }) => parameters.length === 0);
  if (variants.length > 0) return [unknown()];
  // What a class that we can see declares, no unseen supertype changes.
  const isSettled = close && (!gap || (resource.kind === 'class' && close.method.owner.name === resource.info.name));
  return isSettled ? close.thrown : [unknown(gap)];
}

function thrownByCall(call: Call | New, symbols: Symbols): Type[] {
  const { gap } = symbols.attribution.candidates(call);
  const [first, ...others] = symbols.attribution.resolve(call).targets;
  if (gap || !first) return [unknown(gap)];
  const shared = first.thrown.filter((type) =>
    others.every(({ thrown }) => thrown.some((each) => isSameType(each, type))),
  );
  return [first, ...others].every(({ thrown }) => thrown.length === shared.length) ? shared : [...shared, unknown()];
}

function thrownByStatement({ expression }: Throw, symbols: Symbols): Type {
  const meaning = expression.kind === 'name' ? symbols.attribution.meaningOf(expression) : undefined;
  const isRethrow = meaning?.kind === 'local' && meaning.variable.parent?.kind === 'catch';
  return isRethrow || expression.kind === 'parenthesized' ? unknown() : symbols.attribution.typeOf(expression);
}

function thrownByTry(statement: Try, symbols: Symbols): Type[] {
  const caught = statement.catches.flatMap(({ types }) => types.map((type) => symbols.names.type(type)));
  const escaping = thrownAtClauses(statement, symbols).flatMap((type) => {
    const answers = caught.map((handler) => isSubtype(type, handler));
    return answers.includes('yes') ? [] : answers.includes('maybe') ? [unknown(type)] : [type];
  });
  const pending = [...escaping, ...statement.catches.flatMap(({ body }) => thrownBy(body, symbols))];
  if (!statement.finally) return pending;
  const completes = canCompleteNormally(statement.finally);
  return [
    ...(completes === 'yes' ? pending : completes === 'maybe' ? [unknown()] : []),
    ...thrownBy(statement.finally, symbols),
  ];
}
