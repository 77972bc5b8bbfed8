/** Whether javac infers the type arguments that a `new` is written with (JLS 15.9.3). The code is taken to compile. */
import { holderOf } from '../../src/java/tree/extents';
import type { New } from '../../src/java/tree/nodes';
import type { Symbols } from '../../src/symbols/symbols';
import { asMemberOf } from '../../src/types/hierarchy';
import { constructorsOf } from '../../src/types/members';
import type { Target } from '../../src/types/overloads';
import { has, selfType, type Type, type TypeVariable, type UnknownType } from '../../src/types/types';
import type { Context } from '../transform';
import { argumentType, boundsFrom } from './arguments';
import { Bounds, isIdentical } from './bounds';
import { mayBeErased } from './inner-classes';
import { allOf, doubtAbout, proven, refuted, type Outcome } from './outcome';
import { possibleTargets, sharedChoice } from './overloads';
import { Solver } from './solver';
import { positionOf, type Position } from './targets';

export function infersTheSame(creation: New, context: Context): Outcome {
  const { symbols } = context;
  const type = writtenType(creation, symbols);
  if (type.kind !== 'class' && type.kind !== 'unknown') return refuted;
  const position = positionOf(creation, type, symbols);
  if (type.kind === 'unknown') return withoutTheClass(creation, type, position, context);
  const variables = type.info.typeParameters;
  if (variables.length !== type.args.length) return refuted;

  const args = creation.args.map((argument) => argumentType(argument, symbols));
  const inferredWith = (constructor?: Target): Outcome => {
    // A raw target gives other type arguments, which show in an anonymous class and in the array for varargs.
    if ((creation.body || constructor?.isVariableArity) && mayBeErased(holderOf(creation), symbols)) return refuted;
    const fromArguments = constructor ? boundsFrom(args, constructor, variables, symbols) : new Bounds(variables);
    const solver = new Solver(creation, type, constructor, symbols);
    const inJava8 = inferredInJava8(solver, fromArguments, position);
    // Most places are decided without asking for the release, which has the build files read.
    const inJava7 = inferredInJava7(solver, fromArguments, position);
    return inJava7 === proven || inJava8 === refuted || context.release() > 7 ? inJava8 : allOf([inJava7, inJava8]);
  };
  if (has(type.info, 'interface')) return inferredWith();

  const from = symbols.names.viewpoint(creation);
  const { candidates, gap } = constructorsOf(selfType(type.info), from, creation.body !== undefined);
  if (gap) return args.length === 0 ? inferredWith() : doubtAbout(gap);
  const possible = possibleTargets(candidates, args, symbols);
  const chosen = sharedChoice(possible, args, variables, (each) => asMemberOf(each, type));
  if (chosen)
    return allOf(chosen.map((each) => (each.method.typeParameters.length > 0 ? refuted : inferredWith(each))));
  const isHopeless = possible.every((each) => inferredWith(each) === refuted);
  return isHopeless ? refuted : doubtAbout(...args);
}

function writtenType(creation: New, { attribution, names }: Symbols): Type {
  const type = attribution.instantiated(creation);
  return creation.outer && type.kind === 'class'
    ? { ...type, args: creation.type.args.map((each) => names.type(each)) }
    : type;
}

/** With no arguments, and the very same type as its target, a class leaves javac no choice whatever it looks like. */
function withoutTheClass(creation: New, type: UnknownType, position: Position, { release }: Context): Outcome {
  if (position.kind === 'unsafe' && position.outcome === refuted) return refuted;
  if (creation.args.length > 0) return type;
  const targets =
    position.kind === 'assigned' ? [position.type] : position.kind === 'passed' && release() > 7 ? position.types : [];
  if (targets.length === 0) return position.kind === 'unsafe' && release() > 7 ? type : refuted;
  if (targets.every((target) => isIdentical(target, type))) return proven;
  return targets.some((target) => target.kind === 'class' && target.args.length === 0) ? refuted : type;
}

function boundsOfTarget({ type: { info } }: Solver, target?: Type): Bounds {
  const bounds = new Bounds(info.typeParameters);
  if (target) bounds.relate(selfType(info), 'upper', target);
  return bounds;
}

/** JLS 18.5.2: the arguments and the target count alike. */
function inferredInJava8(solver: Solver, fromArguments: Bounds, position: Position): Outcome {
  const solved = (bounds: Bounds): Outcome =>
    forEachVariable(
      bounds,
      (variable) => solver.byEqualOrLower(variable, bounds),
      (variable) => (position.kind === 'open' ? refuted : solver.byUpper(variable, bounds)),
    );
  if (position.kind === 'unsafe') return allOf([position.outcome, ...fromArguments.gaps]);
  const targets =
    position.kind === 'assigned' ? [position.type] : position.kind === 'passed' ? position.types : [undefined];
  return allOf(targets.map((target) => solved(fromArguments.with(boundsOfTarget(solver, target)))));
}

/** JLS 7, 15.12.2.7 and 15.12.2.8: the arguments first, and the target only for what they leave open. */
function inferredInJava7(solver: Solver, fromArguments: Bounds, position: Position): Outcome {
  const fromTarget = boundsOfTarget(solver, position.kind === 'assigned' ? position.type : undefined);
  const both = fromArguments.with(fromTarget);
  return forEachVariable(
    both,
    (variable) => solver.byEqualOrLower(variable, fromArguments),
    (variable) => {
      if (solver.makesArrayOf(variable)) return refuted;
      const isGiven = fromTarget.of(variable, 'equal').length > 0;
      return (isGiven && solver.byEqualOrLower(variable, fromTarget)) || solver.byUpper(variable, both);
    },
  );
}

/** The second step is for variables that the first leaves open, which cannot be told while bounds are missing. */
function forEachVariable(
  { variables, gaps }: Bounds,
  first: (variable: TypeVariable) => Outcome | undefined,
  second: (variable: TypeVariable) => Outcome,
): Outcome {
  return allOf([...gaps, ...variables.flatMap((each) => first(each) ?? (gaps.length > 0 ? [] : second(each)))]);
}
