/** Whether the bounds of one type variable resolve to the type that is written for it (JLS 18.4). */
import type { New } from '../../src/java/tree/nodes';
import type { Symbols } from '../../src/symbols/symbols';
import { asSupertype, isSubtype } from '../../src/types/hierarchy';
import { mentions } from '../../src/types/inference';
import type { Target } from '../../src/types/overloads';
import { partsOf, type ClassType, type Type, type TypeVariable } from '../../src/types/types';
import { isIdentical, type Bounds } from './bounds';
import { hidesTypeArguments } from './inner-classes';
import { allOf, doubtAbout, outcomeOf, proven, refuted, type Outcome } from './outcome';

/** A class that cannot be found and has no import of its own may be the same one in two files. */
const isVague = (type: Type): boolean =>
  partsOf(type).some((part) => part.kind === 'unknown' && (!part.id || part.id !== part.missing));

const same = (type: Type, written: Type): Outcome =>
  isIdentical(type, written) ? proven : isVague(type) || isVague(written) ? doubtAbout(type, written) : refuted;

/** JLS 4.10.2: a raw `List` converts to `List<?>`, but is no subtype of it, and inference asks for a subtype. */
function isRawBelow(type: Type, written: Type): boolean {
  if (type.kind === 'array' && written.kind === 'array') return isRawBelow(type.element, written.element);
  if (written.kind !== 'class' || written.args.length === 0) return false;
  const seen = asSupertype(type, written.info.name);
  return seen?.kind === 'class' && seen.args.length === 0;
}

/** `isSubtype` does not look at the type arguments of a class that cannot be found. */
const below = (type: Type, written: Type): Outcome =>
  isIdentical(type, written)
    ? proven
    : partsOf(written).some((part) => part.kind === 'unknown' && part.args)
      ? doubtAbout(written)
      : outcomeOf(isSubtype(type, written), type, written);

export class Solver {
  constructor(
    private readonly creation: New,
    readonly type: ClassType,
    private readonly chosen: Target | undefined,
    private readonly symbols: Symbols,
  ) {}

  /** Nothing if the variable has no such bounds. */
  byEqualOrLower(variable: TypeVariable, bounds: Bounds): Outcome | undefined {
    const written = this.writtenFor(variable);
    const [equal, lower] = [bounds.of(variable, 'equal'), bounds.of(variable, 'lower')];
    const fit = lower.map((type) => (isRawBelow(type, written) ? refuted : below(type, written)));
    if (equal.length > 0) return allOf([...equal.map((type) => same(type, written)), ...fit]);
    if (lower.length === 0) return undefined;
    if (hidesTypeArguments(written, this.creation, this.symbols)) return refuted;
    // The least upper bound of a class and its subclasses is that class. With type arguments it may be another.
    const isPlain = written.kind === 'class' && written.info.typeParameters.length === 0;
    const isAmong = isPlain && lower.some((type) => isIdentical(type, written));
    return allOf(isAmong ? fit : lower.map((type) => same(type, written)));
  }

  /** The written type is below all upper bounds, so it is their greatest lower bound if it is one of them. */
  byUpper(variable: TypeVariable, bounds: Bounds): Outcome {
    const { variables } = bounds;
    const written = this.writtenFor(variable);
    const upper = [...bounds.of(variable, 'upper'), ...variable.bounds()];
    const isTied =
      variable.bounds().some((bound) => mentions(bound, variables)) ||
      variables.some((other) => other.bounds().some((bound) => mentions(bound, [variable])));
    // JLS 18.4: a variable that is thrown becomes `RuntimeException`.
    if (isTied || this.chosen?.thrown.includes(variable) || hidesTypeArguments(written, this.creation, this.symbols))
      return refuted;
    const others = upper.filter((type) => !isIdentical(type, written));
    if (others.length === upper.length) return upper.some(isVague) ? doubtAbout(...upper) : refuted;
    return others.every((type) => type.kind === 'class' && type.args.length === 0) ? proven : refuted;
  }

  /** Whether the constructor is called with an array that is made for its varargs, and is of this type. */
  makesArrayOf(variable: TypeVariable): boolean {
    const { chosen } = this;
    return chosen?.isVariableArity === true && mentions(chosen.parameters[chosen.parameters.length - 1], [variable]);
  }

  private writtenFor(variable: TypeVariable): Type {
    return this.type.args[this.type.info.typeParameters.indexOf(variable)];
  }
}
