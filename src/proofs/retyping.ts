/**
 * Whether code keeps its meaning when a catch parameter gets another type. Each use is followed
 * outwards for as long as the expression around it has a different type than before.
 */
import type { Call, Catch, Expression, Name, New, Node, Throw, Variable } from '../java/tree/nodes';
import { isAssigned, namesLike } from '../java/tree/scope';
import { ancestors, runsLater } from '../java/tree/walk';
import { Attribution, elementType } from '../symbols/attribution';
import { checkedClausesAround, mayBeThrownAt } from '../symbols/exceptions';
import type { Symbols } from '../symbols/symbols';
import { isReference, isSubtype, isUnchecked, upperBounds } from '../types/hierarchy';
import { isAccessibleType } from '../types/members';
import { unboxed } from '../types/overloads';
import { describe, isClass, isSameType, unknown, type Type } from '../types/types';
import { callOnReceiver, callWithArgument, referenceOnReceiver, type Views } from './call-retyping';
import { lacking, missingAmong, objection, starved, type Objection } from './objections';

export interface Retyping {
  clause: Catch;
  /** The part of the clause that gets the new type. */
  within: Node;
  /** Subtypes of `wide`. */
  narrow: Type[];
  wide: Type;
  /** Which is the type that the code has today: each of the `narrow` in turn, or `wide`. */
  from: 'narrow' | 'wide';
}

export function usesOf(variable: Variable, within: Node, symbols: Symbols): Name[] {
  return namesLike(variable, within).filter((name) => {
    const meaning = symbols.names.variable(
      name,
      name,
      variable.parent?.kind === 'locals' ? variable.parent.parent : variable.parent,
    );
    return meaning.kind === 'local' && meaning.variable === variable;
  });
}

export function objectionsTo(retyping: Retyping, symbols: Symbols): Objection[] {
  const { parameter, body } = retyping.clause;
  const assignment = usesOf(parameter, body, symbols).find(isAssigned);
  if (assignment)
    return [
      objection(
        'parameter-assigned',
        assignment,
        `${parameter.name} is assigned, and a multi-catch parameter is final`,
      ),
    ];
  const follower = new UseFollower(retyping, symbols);
  return usesOf(parameter, retyping.within, symbols).flatMap((use) => follower.start(use));
}

class UseFollower {
  private readonly views: Views;
  private readonly isWidening: boolean;

  constructor(
    private readonly retyping: Retyping,
    private readonly symbols: Symbols,
  ) {
    const view = (type: Type): Attribution => new Attribution(symbols, new Map([[retyping.clause.parameter, type]]));
    this.views = { narrow: retyping.narrow.map(view), wide: view(retyping.wide) };
    this.isWidening = retyping.from === 'narrow';
  }

  start(use: Name): Objection[] {
    const parts = upperBounds(this.retyping.wide).classes;
    return this.follow(use, this.isWidening && parts.every(({ info }) => info.typeParameters.length === 0));
  }

  /**
   * @param isBound whether the wide type of the expression is the least upper bound of its narrow types.
   *   Then whatever took each of those takes it too, even a type that we do not know.
   */
  private follow(expression: Expression, isBound: boolean): Objection[] {
    const wide = this.views.wide.typeOf(expression);
    const narrow = this.views.narrow.map((view) => view.typeOf(expression));
    if (narrow.every((type) => isSameType(type, wide))) return [];
    const parent = expression.parent as Node;
    const hidden = parent.kind === 'throw' ? undefined : this.inaccessible([wide, ...narrow], expression);
    return [...(hidden ? [hidden] : []), ...this.inContext(expression, parent, wide, narrow, isBound)];
  }

  /** javac lets through some uses of a class that cannot be named here, and they fail at run time. */
  private inaccessible(types: Type[], at: Expression): Objection | undefined {
    const from = this.symbols.names.viewpoint(at);
    const hidden = types.find((type) => isAccessibleType(type, from) === 'no');
    if (hidden) return objection('member', at, `the shared supertype ${describe(hidden)} is not accessible here`);
    const doubtful = types.find((type) => isAccessibleType(type, from) === 'maybe');
    return doubtful && lacking([doubtful], at, 'of a type that may not be accessible');
  }

  private inContext(expression: Expression, parent: Node, wide: Type, narrow: Type[], isBound: boolean): Objection[] {
    const isUnboxed = (type: Type): boolean => unboxed(type).kind === 'primitive';
    const losesBox = this.isWidening && narrow.some(isUnboxed) && wide.kind !== 'unknown' && !isUnboxed(wide);
    const unproven = (what: string): Objection[] => [
      losesBox
        ? objection('type-mismatch', expression, `the type would be ${describe(wide)}, which cannot be unboxed`)
        : lacking([...narrow, wide], expression, what),
    ];
    switch (parent.kind) {
      case 'parenthesized':
        return this.follow(parent, isBound);
      case 'expression': {
        const isYielded =
          parent.parent?.kind === 'case' && parent.parent.isRule && !isStatement(parent.parent.parent as Node);
        return isYielded ? unproven('the value of a switch') : [];
      }
      case 'throw':
        return this.thrown(parent, wide, narrow);
      case 'conditional':
        return expression === parent.condition ? unproven('a condition') : this.follow(parent, false);
      case 'binary': {
        const other = this.views.wide.typeOf(parent.left === expression ? parent.right : parent.left);
        const staysObject = narrow.every((type) => isReference(type) && !isUnboxed(type));
        const isConcatenation = parent.operator === '+' && (staysObject || isClass(other, 'java.lang.String'));
        const isComparison =
          /^[=!]=$/.test(parent.operator) && (other.kind === 'null' || (this.isWidening && staysObject));
        return isConcatenation || isComparison ? [] : unproven(`an operand of ${parent.operator}`);
      }
      case 'instanceof':
      case 'cast':
        if (this.tested(parent, narrow)) return [];
        if (this.isWidening || missingAmong(narrow)) return unproven(`the operand of ${parent.kind}`);
        return [objection('type-mismatch', parent, `javac may reject this ${parent.kind} on ${describe(narrow[0])}`)];
      case 'assignment':
        if (expression === parent.target) return unproven('the target of an assignment');
        if (parent.operator === '=') return this.stored(expression, this.views.wide.typeOf(parent.target), isBound);
        return isBound || isClass(this.views.wide.typeOf(parent.target), 'java.lang.String')
          ? []
          : unproven('an operand');
      case 'variable':
        if (parent.type) return this.stored(expression, this.symbols.names.type(parent.type), isBound);
        return this.inferred(parent, isBound);
      case 'return': {
        const owner = ancestors(parent).find((node) => node.kind === 'method' || node.kind === 'lambda');
        const result = owner?.kind === 'method' && owner.result;
        return result
          ? this.stored(expression, this.symbols.names.type(result), isBound)
          : unproven('the result of a lambda');
      }
      case 'array-initializer':
        return this.stored(expression, this.elementOf(parent), isBound);
      case 'select':
        return this.selected(parent, wide);
      case 'call':
      case 'new':
        return this.called(parent, expression, isBound);
      case 'method-reference':
        return referenceOnReceiver(parent, narrow, wide, this.symbols);
      case 'for-each':
        return narrow.every((type) => isSameType(elementType(type), elementType(wide)))
          ? []
          : unproven('the source of a loop');
      case 'synchronized':
        return [];
      case 'assert':
        return expression === parent.detail ? [] : unproven('a condition');
      case 'lambda':
        return unproven('the result of a lambda');
      default:
        return unproven(`part of a ${parent.kind.replace('-', ' ')}`);
    }
  }

  private called(call: Call | New, part: Expression, isBound: boolean): Objection[] {
    const index = call.args.indexOf(part);
    if (index < 0 && call.kind === 'new') return [lacking([], part, 'an outer instance')];
    const verdict =
      index < 0 ? callOnReceiver(call as Call, this.views) : callWithArgument(call, index, this.views, isBound);
    return verdict === 'result-may-differ' ? this.follow(call, false) : verdict;
  }

  /** JLS 11.2.2: rethrowing the parameter throws just what the `try` block can, whatever the parameter's type. */
  private thrown(statement: Throw, wide: Type, narrow: Type[]): Objection[] {
    const { clause } = this.retyping;
    const { expression } = statement;
    const isInPlace = !ancestors(statement, clause).some(runsLater);
    if (!this.isWidening) {
      const dependent = checkedClausesAround(statement, this.symbols).at(0);
      if (dependent) return [starved(expression, dependent)];
      return isInPlace || narrow.every(isUnchecked) ? [] : [lacking([], expression, 'thrown by a lambda')];
    }
    const isPrecise = isInPlace && expression.kind === 'name' && expression.name === clause.parameter.name;
    const isAsToday = isSameType(this.symbols.attribution.typeOf(expression), wide);
    if (isPrecise || isAsToday || mayBeThrownAt(wide, statement, this.symbols)) return [];
    if (wide.kind === 'unknown') return [lacking([wide], expression, 'thrown')];
    return [
      objection('rethrow', expression, `this would throw ${describe(wide)}, which is neither caught nor declared`),
    ];
  }

  /** JLS 5.5: a wider operand can be cast to all that a narrower one can; a narrower one must still be related. */
  private tested(node: Extract<Expression, { kind: 'cast' | 'instanceof' }>, narrow: Type[]): boolean {
    const written = node.kind === 'cast' ? node.types : [node.test.kind === 'type' ? node.test : node.test.type];
    return written.every((each) => {
      const target = each && this.symbols.names.type(each);
      if (!target || target.kind === 'primitive' || (node.kind === 'instanceof' && each.args.length > 0)) return false;
      // Up to Java 20 a pattern that always matches is an error.
      const isPattern = node.kind === 'instanceof' && node.test.kind !== 'type';
      const isRelated = (type: Type): boolean =>
        isSubtype(type, target) === 'yes' ? !isPattern : isSubtype(target, type) === 'yes';
      return this.isWidening || narrow.every(isRelated);
    });
  }

  private stored(expression: Expression, target: Type, isBound: boolean): Objection[] {
    if (isBound || !this.isWidening) return [];
    const wide = this.views.wide.typeOf(expression);
    const fits = isSubtype(wide, target);
    if (fits === 'yes') return [];
    if (fits === 'maybe') return [lacking([wide, target], expression, 'stored or returned')];
    return [
      objection(
        'type-mismatch',
        expression,
        `the type would be ${describe(wide)}, where ${describe(target)} is needed`,
      ),
    ];
  }

  /** A `var` takes on the type, so its uses count as well. */
  private inferred(variable: Variable, isBound: boolean): Objection[] {
    const uses = usesOf(variable, this.retyping.clause.body, this.symbols).filter((use) => use.start >= variable.end);
    const isPlainStore = (use: Name): boolean => this.isWidening && use.parent?.parent?.kind === 'expression';
    if (variable.parent?.kind !== 'locals' || !uses.filter(isAssigned).every(isPlainStore))
      return [lacking([], variable, 'the type of a var')];
    return uses.filter((use) => !isAssigned(use)).flatMap((use) => this.follow(use, isBound));
  }

  private selected(select: Extract<Expression, { kind: 'select' }>, receiver: Type): Objection[] {
    if (receiver.kind === 'array') return [];
    const [wide, ...narrow] = [this.views.wide, ...this.views.narrow].map((view) => view.meaningOf(select));
    if (wide.kind === 'field' && narrow.every((each) => each.kind === 'field' && each.field === wide.field))
      return this.follow(select, false);
    const gaps = [this.views.wide, ...this.views.narrow].flatMap(
      (view) => upperBounds(view.typeOf(select.target)).unknown,
    );
    if (gaps.length > 0 && [wide, ...narrow].some((each) => each.kind !== 'field'))
      return [lacking(gaps, select, `the owner of ${select.name}`)];
    return [
      objection(
        'member',
        select,
        wide.kind === 'field'
          ? `${select.name} would be another field`
          : `${describe(receiver)} has no field ${select.name}`,
      ),
    ];
  }

  private elementOf(initializer: Node): Type {
    const parent = initializer.parent as Node;
    const written = (parent.kind === 'new-array' || parent.kind === 'variable') && parent.type;
    const array = written
      ? this.symbols.names.type(written)
      : parent.kind === 'array-initializer'
        ? this.elementOf(parent)
        : unknown();
    return elementType(array);
  }
}

const isStatement = ({ parent }: Node): boolean =>
  parent?.kind === 'block' || parent?.kind === 'labeled' || (parent?.kind === 'case' && !parent.isRule);
