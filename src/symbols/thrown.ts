/** The exception types that code can throw (JLS 11.2.1, 11.2.2). */
import type { Call, Catch, Method, New, Node, Throw, Try } from '../java/tree/nodes';
import { isAssigned, namesLike } from '../java/tree/scope';
import { ancestors, children, nameIn, runsLater, unitOf } from '../java/tree/walk';
import { isSubtype } from '../types/hierarchy';
import { methodsOf } from '../types/members';
import { has, isSameType, unknown, type MethodInfo, type Type } from '../types/types';
import { isCleanedUp } from './lombok';
import type { Symbols } from './symbols';

/** A change to take as made. */
export interface Assumed {
  /** What a call of a method throws, if that is not what the method declares today. */
  thrownAt(call: Call | New, method: MethodInfo): Type[] | undefined;
  /** Clauses and statements that are gone. */
  removed: ReadonlySet<Node>;
  /** What has been worked out on this assumption. */
  atClauses: Map<Try, Type[]>;
}

/** That a method declares other types. */
export const assuming = (method: Method, thrown: Type[]): Assumed => ({
  thrownAt: (_, { declaration }) => (declaration === method ? thrown : undefined),
  removed: new Set(),
  atClauses: new Map(),
});

/** That some calls throw other types, and that some code is gone. */
export const assumingEdits = (calls: ReadonlyMap<Node, Type[]>, removed: Iterable<Node> = []): Assumed => ({
  thrownAt: (call) => calls.get(call),
  removed: new Set(removed),
  atClauses: new Map(),
});

/** Class types are thrown for certain. An unknown type stands for whatever else may be. */
export function thrownBy(root: Node, symbols: Symbols, assumed?: Assumed): Type[] {
  const thrown: Type[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop() as Node;
    if (assumed?.removed.has(node)) continue;
    if (node.kind === 'try') thrown.push(...thrownByTry(node, symbols, assumed));
    else if (!runsLater(node)) for (const child of children(node)) pending.push(child);
    if (node.kind === 'call' || node.kind === 'new') thrown.push(...thrownByCall(node, symbols, assumed));
    if (node.kind === 'throw') thrown.push(...thrownByStatement(node, symbols, assumed));
    if (isCleanedUp(node)) thrown.push(unknown());
    // What the initializers of an anonymous class throw comes out of the `new`.
    if (
      node.kind === 'new' &&
      node.body?.members
        .all()
        .some((each) => each.kind === 'initializer' || (each.kind === 'variable' && each.initializer))
    )
      thrown.push(unknown());
  }
  return thrown.map((type) => (type.kind === 'class' || type.kind === 'unknown' ? type : unknown()));
}

/** What the block and the resources of a statement throw at its catch clauses. */
export function thrownAtClauses(statement: Try, symbols: Symbols, assumed?: Assumed): Type[] {
  const known = assumed?.atClauses ?? symbols.thrownAtClauses;
  let thrown = known.get(statement);
  if (!thrown) known.set(statement, (thrown = distinct(thrownByGuarded(statement, symbols, assumed))));
  return thrown;
}

const isAlike = (a: Type, b: Type): boolean =>
  a.kind === 'unknown' && b.kind === 'unknown'
    ? a.id === b.id && a.missing === b.missing && a.bound === b.bound && a.joins === b.joins
    : isSameType(a, b);

/** Each rethrow repeats what its clause catches, so in nested statements the repeats would multiply. */
function distinct(types: Type[]): Type[] {
  const found: Type[] = [];
  for (const type of types) if (!found.some((each) => isAlike(each, type))) found.push(type);
  return found;
}

function thrownByGuarded({ resources, body }: Try, symbols: Symbols, assumed?: Assumed): Type[] {
  const { attribution } = symbols;
  const types = resources.map((resource) =>
    resource.kind === 'variable' ? attribution.variableType(resource) : attribution.typeOf(resource),
  );
  return [
    ...[...resources, body].flatMap((part) => thrownBy(part, symbols, assumed)),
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

/** Through another file we see this one as it is on disk, and what a private method throws may have changed since. */
const isCopyOfOwn = (method: MethodInfo, at: Node): boolean =>
  has(method, 'private') &&
  method.thrown.length > 0 &&
  (!method.declaration || unitOf(method.declaration) !== unitOf(at));

function thrownByCall(call: Call | New, symbols: Symbols, assumed?: Assumed): Type[] {
  const { gap } = symbols.attribution.candidates(call);
  const { targets } = symbols.attribution.resolve(call);
  const [first, ...others] = targets.map(({ method, thrown }) => ({
    thrown: assumed?.thrownAt(call, method) ?? thrown,
  }));
  if (gap || !first || targets.some(({ method }) => isCopyOfOwn(method, call))) return [unknown(gap)];
  const shared = first.thrown.filter((type) =>
    others.every(({ thrown }) => thrown.some((each) => isSameType(each, type))),
  );
  return [first, ...others].every(({ thrown }) => thrown.length === shared.length) ? shared : [...shared, unknown()];
}

/** The clause whose parameter a statement throws, if that is a precise rethrow: the parameter is never assigned. */
export function rethrownClause({ expression }: Throw, symbols: Symbols): Catch | undefined {
  const name = nameIn(expression);
  const meaning = name && symbols.attribution.meaningOf(name);
  const clause = meaning?.kind === 'local' ? meaning.variable.parent : undefined;
  return clause?.kind === 'catch' && !namesLike(clause.parameter, clause.body).some(isAssigned) ? clause : undefined;
}

function thrownByStatement(statement: Throw, symbols: Symbols, assumed?: Assumed): Type[] {
  const { expression } = statement;
  const name = nameIn(expression);
  const meaning = name && symbols.attribution.meaningOf(name);
  if (meaning?.kind !== 'local' || meaning.variable.parent?.kind !== 'catch')
    return [symbols.attribution.typeOf(expression)];
  const clause = rethrownClause(statement, symbols);
  // Releases of javac differ on parentheses.
  if (!clause || expression !== name || ancestors(statement, clause).some(runsLater)) return [unknown()];
  const { catches } = clause.parent as Try;
  const typesOf = ({ types }: Catch): Type[] => types.map((type) => symbols.names.type(type));
  const earlier = catches.slice(0, catches.indexOf(clause)).flatMap(typesOf);
  return escaping(thrownAtClauses(clause.parent as Try, symbols, assumed), earlier).flatMap((type) =>
    typesOf(clause).flatMap((caught) => {
      const answers =
        type.kind === 'unknown' && !type.id ? ['maybe'] : [isSubtype(type, caught), isSubtype(caught, type)];
      return answers[0] === 'yes'
        ? [type]
        : answers[1] === 'yes'
          ? [caught]
          : answers.includes('maybe')
            ? [unknown(type)]
            : [];
    }),
  );
}

const escaping = (thrown: Type[], caught: Type[]): Type[] =>
  thrown.flatMap((type) => {
    const answers = caught.map((handler) => isSubtype(type, handler));
    return answers.includes('yes') ? [] : answers.includes('maybe') ? [unknown(type)] : [type];
  });

function thrownByTry(statement: Try, symbols: Symbols, assumed?: Assumed): Type[] {
  const catches = statement.catches.filter((clause) => !assumed?.removed.has(clause));
  const caught = catches.flatMap(({ types }) => types.map((type) => symbols.names.type(type)));
  const pending = [
    ...escaping(thrownAtClauses(statement, symbols, assumed), caught),
    ...catches.flatMap(({ body }) => thrownBy(body, symbols, assumed)),
  ];
  if (!statement.finally) return pending;
  const completes = symbols.canCompleteNormally(statement.finally);
  return [
    ...(completes === 'yes' ? pending : completes === 'maybe' ? [unknown()] : []),
    ...thrownBy(statement.finally, symbols, assumed),
  ];
}
