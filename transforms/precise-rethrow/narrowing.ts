/** What a method that catches broadly and rethrows has to declare, and whether its callers can do with that. */
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Method, Node, Try, TypeNode } from '../../src/java/tree/nodes';
import { ancestors, descendants, mayMention, runsLater } from '../../src/java/tree/walk';
import { missingAmong, objection, unknownType } from '../../src/proofs/objections';
import { isAlwaysCatchable, triesAround } from '../../src/symbols/exceptions';
import type { Symbols } from '../../src/symbols/symbols';
import { assuming, rethrownClause, thrownAtClauses, thrownBy } from '../../src/symbols/thrown';
import { isSubtype, isUnchecked } from '../../src/types/hierarchy';
import { isAccessibleType } from '../../src/types/members';
import { describe, isClass, isSameType, type ClassType, type Type } from '../../src/types/types';
import { areRelated } from './mending';
import type { Refusal } from './reasons';

export interface Narrowing {
  method: Method;
  /** `Exception` or `Throwable` in its throws clause. */
  broad: TypeNode;
  /** What takes the place of that. */
  types: ClassType[];
  /** The statements around its calls that have clauses for checked types. */
  dependents: Try[];
}

const isBroad = (type: Type): boolean => isClass(type, 'java.lang.Exception') || isClass(type, 'java.lang.Throwable');

/** Nothing where the method would declare a broad type without its rethrows too. */
export function narrowingOf(method: Method, file: JavaFile, symbols: Symbols): Narrowing | Refusal | undefined {
  const [broad, second] = method.thrown.filter((type) => isBroad(symbols.names.type(type)));
  if (!broad || second || !method.body || method.name === '<init>') return undefined;
  const declared = symbols.names.type(broad);
  const rethrowsBroadly = (node: Node): boolean =>
    node.kind === 'throw' &&
    (rethrownClause(node, symbols)?.types.some((type) => isSameType(symbols.names.type(type), declared)) ?? false);
  if (!descendants(method.body, (node) => !runsLater(node) && mayMention(node, 'throw')).some(rethrowsBroadly))
    return undefined;

  const others = method.thrown.filter((type) => type !== broad).map((type) => symbols.names.type(type));
  const thrown = thrownBy(method.body, symbols, assuming(method, [])).filter(
    (type) => !isUnchecked(type) && !others.some((other) => isSubtype(type, other) === 'yes'),
  );
  if (thrown.some((type) => isSameType(type, declared))) return undefined;
  if (!method.modifiers.keywords.includes('private'))
    return objection('callers-out-of-sight', broad, `${method.name} is not private`);
  const missing = missingAmong(thrown);
  if (missing) return unknownType(missing, broad);
  const known = thrown.filter((type) => type.kind === 'class');
  if (known.length < thrown.length)
    return objection('thrown-unknown', broad, `cannot tell all that ${method.name} throws`);

  const types = known.filter(
    (type, i) => !known.some((other, j) => isSubtype(type, other) === 'yes' && (j < i || !isSameType(type, other))),
  );
  const hidden = types.find(
    (type) =>
      /\$\d/.test(type.info.name) ||
      isAccessibleType(type, symbols.names.viewpoint(method)) !== 'yes' ||
      !symbols.names.isReadable(type.info.packageName, method),
  );
  if (hidden) return objection('type-not-accessible', broad, `${describe(hidden)} cannot be named here`);
  return withCallers(
    { method, broad, types: types.sort((a, b) => (describe(a) < describe(b) ? -1 : 1)), dependents: [] },
    others,
    file,
    symbols,
  );
}

/** What is thrown in a lambda may come out of the call that it is passed to. */
function mayDecideInference(node: Node): boolean {
  const owner = ancestors(node).find(({ kind }) => kind === 'method' || kind === 'lambda');
  return node.kind === 'method-reference' || owner?.kind === 'lambda';
}

/** JLS 11.2.3: each clause for a checked type around a call must still have something to catch. */
function withCallers(narrowing: Narrowing, others: Type[], file: JavaFile, symbols: Symbols): Narrowing | Refusal {
  const { method } = narrowing;
  const assumed = assuming(method, [...others, ...narrowing.types]);
  const uses = file
    .offsetsOf(method.name)
    .map((offset) => file.nodeAt(offset))
    .filter((node) => node.kind === 'call' || node.kind === 'method-reference');
  const dependents: Try[] = [];
  for (const use of uses) {
    // A clause around the call may rethrow, and so hand the narrower types to the statements within it.
    const around = triesAround(use, ({ kind }) => kind === 'method');
    const inHandlers = around.flatMap(({ catches }) => catches).flatMap((clause) => descendants(clause));
    const rethrows = inHandlers.filter((node) => node.kind === 'throw' && rethrownClause(node, symbols));
    const indirect = [use, ...rethrows].find(mayDecideInference);
    if (indirect)
      return objection(
        'callers-out-of-sight',
        indirect,
        `what ${method.name} throws may have a say in the type of this lambda or reference`,
      );
    for (const statement of [
      ...around,
      ...(rethrows.length > 0 ? inHandlers.filter((node) => node.kind === 'try') : []),
    ]) {
      const checked = statement.catches
        .flatMap(({ types }) => types)
        .filter((type) => !isAlwaysCatchable(symbols.names.type(type)));
      if (checked.length === 0) continue;
      const thrown = thrownAtClauses(statement, symbols, assumed);
      const unreachable = checked.find((node) => !thrown.some((type) => areRelated(symbols.names.type(node), type)));
      if (unreachable)
        return objection(
          'caller-clause-unreachable',
          unreachable,
          `this clause may have nothing left to catch once ${method.name} declares less`,
        );
      dependents.push(statement);
    }
  }
  return { ...narrowing, dependents };
}
