/** What a method that catches broadly and rethrows has to declare, and whether its callers can do with that. */
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Method, Node, TypeNode } from '../../src/java/tree/nodes';
import { ancestors, descendants, mayMention, runsLater } from '../../src/java/tree/walk';
import { missingAmong, objection, unknownType } from '../../src/proofs/objections';
import { spellingOf, type Spelling } from '../../src/rewrite';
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
  /** How to write those. */
  spellings: Spelling[];
  /** Its body, and the statements around its calls that have clauses for checked types or may get some. */
  dependents: Node[];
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
    return objection(
      'callers-out-of-sight',
      broad,
      `\`${method.name}\` is not private`,
      'make the method private, or narrow it by hand along with its callers and overrides',
    );
  const missing = missingAmong(thrown);
  if (missing) return unknownType(missing, broad);
  const known = thrown.filter((type) => type.kind === 'class');
  if (known.length < thrown.length)
    return objection('thrown-unknown', broad, `cannot tell all that \`${method.name}\` throws`);

  const types = known.filter(
    (type, i) => !known.some((other, j) => isSubtype(type, other) === 'yes' && (j < i || !isSameType(type, other))),
  );
  types.sort((a, b) => (describe(a) < describe(b) ? -1 : 1));
  const classes = types.map(({ info }) => info.name);
  const spellings = classes.map((name) => spellingOf(name, broad, { file, symbols }, classes));
  const hidden = types.find(
    (type, i) =>
      /\$\d/.test(type.info.name) ||
      !isNamedBy(spellings[i], type, broad, symbols) ||
      !symbols.names.isReadable(type.info.packageName, method),
  );
  if (hidden) return objection('type-not-accessible', broad, `\`${describe(hidden)}\` cannot be named here`);
  const [sneaky] = file.offsetsOf('SneakyThrows');
  if (sneaky !== undefined)
    return objection(
      'callers-out-of-sight',
      broad,
      'Lombok adds clauses to this file, which may rely on the broad type',
    );
  return withCallers({ method, broad, types, spellings, dependents: [method.body] }, others, file, symbols);
}

/** Whether the name, read back, is that class, and leads only through classes that are accessible (JLS 6.6.1). */
function isNamedBy(
  { text, canonicalName, needsImport }: Spelling,
  type: ClassType,
  at: Node,
  symbols: Symbols,
): boolean {
  const parts = (needsImport ? canonicalName : text).split('.');
  const { packageName, classes } = symbols.names.viewpoint(at);
  const from = { packageName, classes: needsImport ? [] : classes };
  const steps = parts.map((_, i) => symbols.names.typeNamed(parts.slice(0, i + 1), at));
  return isSameType(steps[parts.length - 1], type) && steps.every((step) => isAccessibleType(step, from) === 'yes');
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
  const dependents = [...narrowing.dependents];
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
        `what \`${method.name}\` throws may have a say in the type of this lambda or reference`,
      );
    for (const statement of [
      ...around,
      ...(rethrows.length > 0 ? inHandlers.filter((node) => node.kind === 'try') : []),
    ]) {
      const checked = statement.catches
        .flatMap(({ types }) => types)
        .filter((type) => !isAlwaysCatchable(symbols.names.type(type)));
      // instanceof-catch may give it such a clause in the same pass.
      if (checked.length === 0 && !statement.catches.some((clause) => mayMention(clause.body, 'instanceof'))) continue;
      const thrown = thrownAtClauses(statement, symbols, assumed);
      // javac warns of a clause if those above it take all that it could get.
      const getsTo = (node: TypeNode, type: Type): boolean =>
        statement.catches
          .filter(({ end }) => end <= node.start)
          .every(({ types }) => types.every((above) => isSubtype(type, symbols.names.type(above)) !== 'yes'));
      const unreachable = checked.find(
        (node) => !thrown.some((type) => areRelated(symbols.names.type(node), type) && getsTo(node, type)),
      );
      if (unreachable)
        return objection(
          'caller-clause-unreachable',
          unreachable,
          `this clause may have nothing left to catch once \`${method.name}\` declares less`,
        );
      dependents.push(statement);
    }
  }
  return { ...narrowing, dependents };
}
