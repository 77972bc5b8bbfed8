/** The operators and statements in which a value may change its type. */
import type { Binary, Cast, Catch, Expression, InstanceOf, Throw, TypeNode } from '../java/tree/nodes';
import { ancestors, runsLater } from '../java/tree/walk';
import { checkedClausesAround, mayBeThrownAt } from '../symbols/exceptions';
import { Symbols } from '../symbols/symbols';
import { targetTypeOf } from '../symbols/target-types';
import { isReference, isSubtype, isUnchecked, upperBounds } from '../types/hierarchy';
import { isProper } from '../types/inference';
import { isAccessibleType } from '../types/members';
import { BOXES } from '../types/overloads';
import { describe, isClass, isSameType, simpleName, type ClassInfo, type Type } from '../types/types';
import { lacking, objection, unreachableClause, type Objection } from './objections';
import { derived, misfit, unproven, type Value, type Verdict, type Views } from './value';

/** javac lets through some uses of a class that cannot be named here, and they fail at run time. */
export function objectionsToAccess({ expression, narrow, wide, today }: Value, symbols: Symbols): Objection[] {
  const from = symbols.names.viewpoint(expression);
  const types = [wide, ...narrow];
  const hidden = types.find((type) => isAccessibleType(type, from) === 'no');
  if (hidden)
    return [objection('member', expression, `the shared supertype \`${describe(hidden)}\` is not accessible here`)];
  const classesOf = (list: Type[]): ClassInfo[] =>
    list.flatMap((type) => upperBounds(type).classes.map(({ info }) => info));
  const inUse = new Set(classesOf(today).map(({ packageName }) => packageName));
  const foreign = classesOf(types).find(
    ({ packageName }) => !inUse.has(packageName) && !symbols.names.isReadable(packageName, expression),
  );
  if (foreign)
    return [
      objection('member', expression, `this module may have no access to the shared supertype \`${foreign.name}\``),
    ];
  const doubtful = types.find((type) => isAccessibleType(type, from) === 'maybe');
  return doubtful ? [lacking([doubtful], expression, 'of a type that may not be accessible')] : [];
}

/** Whether a type is shown to be a reference type and none of some classes of `java.lang`. */
const isNoneOf = (names: string[], type: Type, symbols: Symbols): boolean =>
  isReference(type) && names.every((name) => isSubtype(type, symbols.lang(name)) === 'no');

const BOXED = Object.values(BOXES).map(simpleName);

/** JLS 15.25: with an operand that cannot be unboxed it is a reference conditional, whatever the other is. */
export const asBranch = (value: Value, conditional: Expression, { symbols }: Views): Verdict =>
  [value.wide, ...value.narrow].every((type) => isNoneOf(BOXED, type, symbols))
    ? derived(value, conditional)
    : misfit(value, 'a branch of `?:`');

export function asOperand(value: Value, { left, right, operator }: Binary, views: Views): Objection[] {
  const { symbols } = views;
  const { narrow, wide, today, subtyping } = value;
  const others = (): Type[] =>
    [views.wide, ...views.narrow].map((view) => view.typeOf(left === value.expression ? right : left));
  if (operator === '+') {
    // JLS 15.18.1: if this operand is neither a string nor a number, the other is a string.
    const isConcatenation =
      today.every((type) => isNoneOf([...BOXED, 'String'], type, symbols)) ||
      others().every((type) => isClass(type, 'java.lang.String'));
    if (isConcatenation) return [];
  } else if (operator === '==' || operator === '!=') {
    if (others().every(({ kind }) => kind === 'null')) return [];
    // JLS 15.21.3: references are compared, and one must be castable to the other.
    const isIdentity =
      [wide, ...narrow].every((type) => isNoneOf(BOXED, type, symbols)) &&
      others().every(({ kind }) => kind !== 'primitive');
    if (
      isIdentity &&
      subtyping !== 'none' &&
      (views.isWidening || narrow.every((type) => others().every((other) => areRelated(type, other))))
    )
      return [];
  }
  return misfit(value, `an operand of \`${operator}\``);
}

const areRelated = (a: Type, b: Type): boolean => isSubtype(a, b) === 'yes' || isSubtype(b, a) === 'yes';

/** JLS 5.5: a wider operand can be cast to all that a narrower one can; a narrower one must still be related. */
export function tested(value: Value, node: Cast | InstanceOf, { isWidening, symbols }: Views): Objection[] {
  const written = node.kind === 'cast' ? node.types : [node.test.kind === 'type' ? node.test : node.test.type];
  const isAccepted = (each: TypeNode | undefined): boolean => {
    const target = each && symbols.names.type(each);
    if (!target || target.kind === 'primitive') return false;
    const isReifiable = each.args.every(({ names }) => names[0] === '?');
    if (!isReifiable && (node.kind === 'instanceof' || value.subtyping === 'none')) return false;
    if (isWidening && value.subtyping !== 'none') return true;
    // Up to Java 20 a pattern that always matches is an error.
    const isPattern = node.kind === 'instanceof' && node.test.kind !== 'type';
    return value.then.every((type) =>
      isSubtype(type, target) === 'yes' ? !isPattern : isSubtype(target, type) === 'yes',
    );
  };
  return written.every(isAccepted)
    ? []
    : misfit(value, `the operand of ${node.kind === 'cast' ? 'a cast' : '`instanceof`'}`);
}

/** JLS 5.2. */
export function stored({ expression, subtyping, then }: Value, target: Type, { isWidening }: Views): Objection[] {
  if (subtyping === 'bound' || (subtyping === 'supertype' && !isWidening)) return [];
  const misfitting = then.find((type) => isSubtype(type, target) === 'no');
  if (misfitting)
    return [
      objection(
        'type-mismatch',
        expression,
        `the type would be \`${describe(misfitting)}\`, where \`${describe(target)}\` is needed`,
      ),
    ];
  return then.every((type) => isSubtype(type, target) === 'yes')
    ? []
    : [lacking([...then, target], expression, 'stored or returned')];
}

/** The result of a lambda or a switch is as good as stored, if their context fixes its type. */
export function asResult(value: Value, role: string, views: Views): Objection[] {
  const [target, ...others] = [views.wide, ...views.narrow].map((view) =>
    targetTypeOf(value.expression, view, views.symbols),
  );
  if (!isProper(target) || !others.every((other) => isSameType(other, target)))
    return unproven({ ...value, narrow: [...value.narrow, target] }, role);
  if (target.kind !== 'primitive') return stored(value, target, views);
  return target.name === 'void' ? [] : misfit(value, role);
}

export const isBareParameter = (expression: Expression, clause: Catch): boolean =>
  expression.kind === 'name' &&
  expression.name === clause.parameter.name &&
  !ancestors(expression, clause).some(runsLater);

/** JLS 11.2.2: rethrowing the parameter throws just what the `try` block can, whatever the parameter's type. */
export function thrown(value: Value, statement: Throw, clause: Catch, { isWidening, symbols }: Views): Objection[] {
  const { expression, narrow, wide, subtyping } = value;
  if (subtyping === 'none') return misfit(value, 'what is thrown');
  if (!isWidening) {
    const dependent = checkedClausesAround(statement, symbols).at(0);
    if (dependent) return [unreachableClause(expression, dependent)];
    const isInPlace = !ancestors(statement, clause).some(runsLater);
    return isInPlace || narrow.every(isUnchecked) ? [] : unproven(value, 'thrown by a lambda');
  }
  const isAsToday = isSameType(symbols.attribution.typeOf(expression), wide);
  if (isBareParameter(expression, clause) || isAsToday || mayBeThrownAt(wide, statement, symbols)) return [];
  if (wide.kind === 'unknown') return [lacking([wide], expression, 'thrown')];
  return [
    objection(
      'rethrow',
      expression,
      `this statement would throw \`${describe(wide)}\`, which is neither caught nor declared`,
    ),
  ];
}
