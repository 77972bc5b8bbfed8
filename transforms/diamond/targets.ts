/** What the code around a `new` asks of its type. */
import type { Call, Expression, New, Node } from '../../src/java/tree/nodes';
import { switchYieldedTo, targetTypeOf, returnedFrom } from '../../src/symbols/target-types';
import type { Symbols } from '../../src/symbols/symbols';
import { isSubtype } from '../../src/types/hierarchy';
import { mentions } from '../../src/types/inference';
import { constructorsOf, type Candidates } from '../../src/types/members';
import { parameterAt, type Target } from '../../src/types/overloads';
import { erasure, partsOf, selfType, unknown, type Type } from '../../src/types/types';
import { doubtAbout, refuted, type Outcome } from './outcome';
import { possibleTargets } from './overloads';

export type Position =
  /** As a receiver, an operand or a statement. */
  | { kind: 'standalone' }
  /** The value of an initializer, an assignment or a method's `return`: the only target types of Java 7. */
  | { kind: 'assigned'; type: Type }
  /** Java 8 sees a target type here. It is one of these, where overloads leave a choice. */
  | { kind: 'passed'; types: Type[] }
  /** The argument of a generic method, whose own inference takes what it is given. */
  | { kind: 'open' }
  | { kind: 'unsafe'; outcome: Outcome };

const unsafe = (outcome: Outcome): Position => ({ kind: 'unsafe', outcome });

/** @param type that of the expression as it is written */
export function positionOf(expression: Expression, type: Type, symbols: Symbols): Position {
  const parent = (expression.parent?.kind === 'deferred' ? expression.parent.parent : expression.parent) as Node;
  const target = (): Type => targetTypeOf(expression, symbols.attribution, symbols);
  const within = (outer: Expression): Position => {
    const position = positionOf(outer, type, symbols);
    return position.kind === 'assigned' ? { kind: 'passed', types: [position.type] } : position;
  };
  switch (parent.kind) {
    case 'variable': {
      // With `var` the type arguments are all that tells a reader the type.
      const declared = symbols.names.declaredType(parent);
      return declared ? { kind: 'assigned', type: declared } : unsafe(refuted);
    }
    case 'assignment':
      return parent.operator === '=' ? { kind: 'assigned', type: target() } : { kind: 'standalone' };
    case 'return':
      return returnedFrom(parent)?.kind === 'method' ? { kind: 'assigned', type: target() } : resultOfLambda(target());
    case 'lambda':
      return resultOfLambda(target());
    case 'parenthesized':
    case 'conditional':
      return within(parent);
    case 'expression':
    case 'yield': {
      const owner = switchYieldedTo(parent);
      return owner ? within(owner) : { kind: 'standalone' };
    }
    case 'call':
    case 'new':
      return parent.args.includes(expression)
        ? argumentPosition(parent, parent.args.indexOf(expression), type, symbols)
        : { kind: 'standalone' };
    default:
      return { kind: 'standalone' };
  }
}

/** A part of the result that is unknown may be one that is inferred from this very expression. */
function resultOfLambda(type: Type): Position {
  const isSettled = type.kind !== 'primitive' && partsOf(type).every((part) => part.kind !== 'unknown' || part.id);
  return isSettled ? { kind: 'passed', types: [type] } : unsafe(refuted);
}

function candidatesOf(call: Call | New, symbols: Symbols): Candidates {
  // The arguments of an enum constant read as a call.
  if (call.parent?.kind !== 'deferred' || call.parent.parent?.parent?.kind !== 'enum-constant')
    return symbols.attribution.candidates(call);
  const from = symbols.names.viewpoint(call);
  return constructorsOf(selfType(from.classes[0]), from, true);
}

function argumentPosition(call: Call | New, index: number, type: Type, symbols: Symbols): Position {
  const { candidates, gap } = candidatesOf(call, symbols);
  if (gap) return unsafe(doubtAbout(gap));
  const args = call.args.map((each, i) => (i === index ? erasure(type) : symbols.attribution.typeOf(each)));
  const possible = possibleTargets(candidates, args, symbols);
  const types = possible.map((each) => parameterAt(each, index));
  const isGeneric = possible.some(({ method }, i) => mentions(types[i], method.typeParameters));
  if (possible.length === 1 && isGeneric) return genericPosition(call, possible[0], index, symbols);
  // A diamond cannot add to the methods that apply if they all did before.
  const isSameChoice = possible.length === 1 || types.every((each) => isSubtype(type, each) === 'yes');
  return possible.length > 0 && isSameChoice && !isGeneric
    ? { kind: 'passed', types }
    : unsafe(isGeneric ? refuted : doubtAbout(...types));
}

/** As in `unmodifiableList(List<? extends T>)`: no other argument has a say in `T`, and the result picks no overload. */
function genericPosition(call: Call | New, target: Target, index: number, symbols: Symbols): Position {
  const { method, parameters, result } = target;
  const parameter = parameters[index];
  const isOwn = (type: Type): boolean => type.kind === 'variable' && method.typeParameters.includes(type);
  if (target.isVariableArity || parameter.kind !== 'class') return unsafe(refuted);
  const variables = parameter.args.map((each) => (each.kind === 'wildcard' && each.upper) || each);
  const others = [...parameters.toSpliced(index, 1), ...method.typeParameters.flatMap((each) => each.bounds())];
  const isAlone =
    variables.every(isOwn) &&
    new Set(variables).size === variables.length &&
    !others.some((other) => mentions(other, variables));
  if (!isAlone) return unsafe(refuted);
  if (call.typeArguments.length > 0 || !mentions(result, variables)) return { kind: 'open' };
  // The type of the call is no longer fixed, so it cannot be relied on to fit each of several overloads.
  const outer = positionOf(call, result.kind === 'class' ? erasure(result) : unknown(), symbols);
  return outer.kind === 'unsafe' ? outer : { kind: 'open' };
}
