/** Reduces "this type fits that one" to bounds on type variables (JLS 18.2). */
import { asMemberOf, asSupertype, isReference, upperBounds } from '../../src/types/hierarchy';
import { mentions } from '../../src/types/inference';
import { isSameType, partsOf, selfType, type Type, type TypeVariable } from '../../src/types/types';
import { doubtAbout, refuted, type Outcome } from './outcome';

/** What a type is to the variable, or to the pattern that holds it. */
type Relation = 'equal' | 'lower' | 'upper';

const argumentsOf = (type: Type): Type[] => (type.kind === 'class' || type.kind === 'unknown' ? (type.args ?? []) : []);

/** Unlike `isSameType`, this also compares the type arguments of classes that cannot be found. */
export function isIdentical(a: Type, b: Type): boolean {
  const [these, those] = [partsOf(a), partsOf(b)];
  return these.length === those.length && these.every((part, i) => isSameType(part, those[i]));
}

/** JLS 5.1.10. The type of a value has a fresh variable for each wildcard. */
export function captured(type: Type): Type {
  if (!argumentsOf(type).some(({ kind }) => kind === 'wildcard')) return type;
  return type.kind === 'class' ? asMemberOf(selfType(type.info), type) : doubtAbout(type);
}

/** The supertype of a type that is of the same class as another. */
function seenAs(type: Type, other: Type): Type | undefined {
  if (other.kind === 'class') return asSupertype(type, other.info.name);
  // Only a direct supertype that is missing is written in terms of the class's own variables.
  const direct = type.kind === 'class' ? type.info.supertypes().map((each) => asMemberOf(each, type)) : [type];
  return direct.find((each) => isSameType(each, other));
}

/**
 * A pattern is a type that may hold the variables, and an actual type is one from the code around. They are kept apart,
 * since inside a generic class the same variable can be in both.
 */
export class Bounds {
  /** What kept a constraint from being reduced. */
  readonly gaps: Outcome[] = [];
  private readonly all: { variable: Type; relation: Relation; type: Type }[] = [];

  constructor(readonly variables: TypeVariable[]) {}

  of(variable: Type, relation: Relation): Type[] {
    return this.all.filter((each) => each.variable === variable && each.relation === relation).map(({ type }) => type);
  }

  with(other: Bounds): Bounds {
    const both = new Bounds(this.variables);
    both.all.push(...this.all, ...other.all);
    both.gaps.push(...this.gaps, ...other.gaps);
    return both;
  }

  /** A value of the actual type is passed for a parameter. */
  pass(actual: Type, parameter: Type): void {
    if (actual.kind === 'null') return;
    if (mentions(parameter, this.variables)) return this.relate(parameter, 'lower', captured(actual));
    let [given, wanted]: Type[] = [actual, parameter];
    while (given.kind === 'array' && wanted.kind === 'array') [given, wanted] = [given.element, wanted.element];
    const isReifiable = argumentsOf(wanted).every((each) => each.kind === 'wildcard' && !each.upper && !each.lower);
    if (!isReifiable) this.parameterized(given, wanted);
  }

  relate(pattern: Type, relation: Relation, actual: Type): void {
    if (!mentions(pattern, this.variables)) return;
    if (actual.kind === 'wildcard' && pattern.kind !== 'wildcard') this.gaps.push(refuted);
    else if (pattern.kind === 'variable') this.all.push({ variable: pattern, relation, type: actual });
    else if (pattern.kind === 'array' && actual.kind === 'array' && isReference(actual.element))
      this.relate(pattern.element, relation, actual.element);
    else if (relation === 'equal') this.equate(pattern, actual);
    else if (relation === 'lower') {
      const seen = this.parameterized(actual, pattern);
      for (const [i, inner] of seen.entries()) this.contain(argumentsOf(pattern)[i], inner);
    } else if (argumentsOf(actual).length > 0) {
      const seen = this.parameterized(pattern, actual);
      for (const [i, inner] of seen.entries()) this.beContained(inner, argumentsOf(actual)[i]);
    } else if (actual.kind === 'variable' || !isReference(actual)) this.gaps.push(doubtAbout(actual));
  }

  /** The type arguments that a type has for the class of another. Being raw there erases all (JLS 15.12.2.6). */
  private parameterized(type: Type, other: Type): Type[] {
    const seen = seenAs(type, other);
    if (seen && argumentsOf(seen).length === argumentsOf(other).length) return argumentsOf(seen);
    const isInDoubt = !seen && (other.kind === 'unknown' || upperBounds(type).unknown.length > 0);
    this.gaps.push(isInDoubt ? doubtAbout(type, other) : refuted);
    return [];
  }

  private equate(pattern: Type, actual: Type): void {
    if (pattern.kind !== 'wildcard') {
      for (const [i, inner] of this.parameterized(actual, pattern).entries())
        this.relate(argumentsOf(pattern)[i], 'equal', inner);
      return;
    }
    const side = pattern.upper ? 'upper' : 'lower';
    const [own, other] = [pattern[side], actual.kind === 'wildcard' && actual[side]];
    if (own && other) this.relate(own, 'equal', other);
    else this.gaps.push(refuted);
  }

  /** JLS 4.5.1, where the pattern is the argument that contains. */
  private contain(pattern: Type, actual: Type): void {
    if (pattern.kind !== 'wildcard') return this.relate(pattern, 'equal', actual);
    if (pattern.upper) this.relate(pattern.upper, 'lower', actual);
    if (pattern.lower) this.relate(pattern.lower, 'upper', actual);
  }

  /** The same, where it is the one that is contained. */
  private beContained(pattern: Type, actual: Type): void {
    if (actual.kind !== 'wildcard') return this.relate(pattern, 'equal', actual);
    if (actual.upper) this.relate(pattern, 'upper', actual.upper);
    if (actual.lower) this.relate(pattern, 'lower', actual.lower);
  }
}
