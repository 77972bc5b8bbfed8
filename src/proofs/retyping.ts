/**
 * Whether code keeps its meaning when a catch parameter gets another type. Each use is followed outwards for as
 * long as the expression around it has a different type than before, and is safe only in a context listed here.
 */
import type { Catch, Expression, Name, Node, Variable } from '../java/tree/nodes';
import { Notes } from '../java/tree/notes';
import { isAssigned, namesLike } from '../java/tree/scope';
import { memo } from '../source/collections';
import { Attribution, elementType } from '../symbols/attribution';
import { Symbols } from '../symbols/symbols';
import { returnedFrom, switchYieldedTo } from '../symbols/target-types';
import { isSubtype, upperBounds } from '../types/hierarchy';
import { isProper } from '../types/inference';
import { isClass, isSameType, unknown, type Type } from '../types/types';
import { asArgument } from './arguments';
import { asBranch, asOperand, asResult, isBareParameter, objectionsToAccess, stored, tested, thrown } from './contexts';
import { lacking, objection, type Objection } from './objections';
import { callOnReceiver, fieldOnReceiver, referenceOnReceiver } from './receivers';
import { misfit, unproven, valueOf, type Subtyping, type Value, type Verdict, type Views } from './value';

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

const knownUses = new Notes<Variable, (within: Node) => Name[]>();

/** They are looked for once, as one variable may serve many statements. */
export function usesOf(variable: Variable, within: Node, symbols: Symbols): Name[] {
  let usesIn = knownUses.get(variable);
  if (!usesIn) knownUses.set(variable, (usesIn = memo((node) => findUses(variable, node, symbols))));
  return [...usesIn(within)];
}

function findUses(variable: Variable, within: Node, symbols: Symbols): Name[] {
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
  const isStore = (use: Name): boolean => {
    const { parent } = use;
    // A value whose type we cannot tell may take it from the variable.
    return (
      parent?.kind === 'assignment' &&
      parent.parent?.kind === 'expression' &&
      isProper(symbols.attribution.typeOf(parent.value))
    );
  };
  // Where one of the types covers the others, the clause for it stays as it is.
  const staysSingle = retyping.from === 'narrow' && retyping.narrow.some((type) => isSameType(type, retyping.wide));
  const assignment = usesOf(parameter, body, symbols).find((use) => isAssigned(use) && !(staysSingle && isStore(use)));
  if (assignment)
    return [
      objection(
        'parameter-assigned',
        assignment,
        `\`${parameter.name}\` is assigned, and a multi-catch parameter is final`,
      ),
    ];
  const follower = new UseFollower(retyping, symbols);
  const objections = usesOf(parameter, retyping.within, symbols).flatMap((use) =>
    isAssigned(use) ? [] : follower.start(use),
  );
  // That the code compiles makes a wider type likely to do. It says nothing for a narrower one.
  return retyping.from === 'narrow' ? objections : objections.map((each) => ({ ...each, isFirm: true }));
}

class UseFollower {
  private readonly views: Views;
  /** Several uses may lead to one `var`. To follow it for each would double the work with every further `var`. */
  private readonly followed = memo<Variable, Set<Subtyping>>(() => new Set());

  constructor(
    private readonly retyping: Retyping,
    private readonly symbols: Symbols,
  ) {
    const view = (type: Type): Attribution => new Attribution(symbols, new Map([[retyping.clause.parameter, type]]));
    this.views = {
      narrow: retyping.narrow.map(view),
      wide: view(retyping.wide),
      isWidening: retyping.from === 'narrow',
      symbols,
    };
  }

  start(use: Name): Objection[] {
    const isPlain = upperBounds(this.retyping.wide).classes.every(({ info }) => info.typeParameters.length === 0);
    return this.follow(use, this.views.isWidening && isPlain ? 'bound' : 'supertype');
  }

  private follow(expression: Expression, subtyping: Subtyping): Objection[] {
    const value = valueOf(expression, subtyping, this.views);
    if (value.narrow.every((type) => isSameType(type, value.wide))) return [];
    const parent = expression.parent as Node;
    // javac never names the type of a parameter that is only thrown, unless a lambda or class has captured it.
    const isUnnamed = parent.kind === 'throw' && isBareParameter(expression, this.retyping.clause);
    const hidden = isUnnamed ? [] : objectionsToAccess(value, this.symbols);
    const verdict = this.inContext(value, parent);
    return [...hidden, ...(Array.isArray(verdict) ? verdict : this.follow(verdict.next, verdict.subtyping))];
  }

  private inContext(value: Value, parent: Node): Verdict {
    const { views, symbols } = this;
    const { expression, subtyping } = value;
    switch (parent.kind) {
      case 'parenthesized':
        return { next: parent, subtyping };
      case 'expression':
      case 'yield':
        return parent.kind === 'yield' || switchYieldedTo(parent)
          ? asResult(value, 'the value of a `switch`', views)
          : [];
      case 'synchronized':
        return [];
      case 'throw':
        return thrown(value, parent, this.retyping.clause, views);
      case 'assert':
        return expression === parent.detail ? [] : misfit(value, 'a condition');
      case 'conditional':
        return expression === parent.condition ? misfit(value, 'a condition') : asBranch(value, parent, views);
      case 'binary':
        return asOperand(value, parent, views);
      case 'instanceof':
      case 'cast':
        return tested(value, parent, views);
      case 'assignment': {
        if (expression === parent.target) return misfit(value, 'the target of an assignment');
        const target = views.wide.typeOf(parent.target);
        if (parent.operator === '=') return stored(value, target, views);
        return subtyping === 'bound' || isClass(target, 'java.lang.String')
          ? []
          : misfit(value, `an operand of \`${parent.operator}\``);
      }
      case 'variable': {
        const declared = symbols.names.declaredType(parent);
        return declared ? stored(value, declared, views) : this.inferred(parent, subtyping);
      }
      case 'return': {
        const owner = returnedFrom(parent);
        const result = owner?.kind === 'method' && owner.result;
        return result
          ? stored(value, symbols.names.type(result), views)
          : asResult(value, 'the result of a lambda', views);
      }
      case 'lambda':
        return asResult(value, 'the result of a lambda', views);
      case 'array-initializer':
        return stored(value, this.elementOf(parent), views);
      case 'for-each':
        return this.loopedOver(value, parent.variable);
      case 'select':
        return fieldOnReceiver(value, parent, views);
      case 'method-reference':
        return referenceOnReceiver(value, parent, views);
      case 'call':
      case 'new':
        if (parent.args.includes(expression)) return asArgument(value, parent, views);
        return parent.kind === 'call' ? callOnReceiver(value, parent, views) : unproven(value, 'an outer instance');
      default:
        return misfit(value, `part of a ${parent.kind.replace('-', ' ')}`);
    }
  }

  /** JLS 14.14.2: each element is stored in the variable of the loop. */
  private loopedOver(value: Value, variable: Variable): Objection[] {
    const [wide, ...narrow] = [value.wide, ...value.narrow].map(elementType);
    if (narrow.every((type) => isSameType(type, wide))) return [];
    if (!narrow.every((type) => type.kind === 'class' && isProper(wide) && isSubtype(type, wide) === 'yes'))
      return misfit(value, 'the source of a loop');
    const declared = this.symbols.names.declaredType(variable);
    return declared
      ? stored({ ...value, subtyping: 'supertype', then: value.then.map(elementType) }, declared, this.views)
      : this.inferred(variable, 'supertype');
  }

  /** A `var` takes on the type, so its uses count as well. */
  private inferred(variable: Variable, subtyping: Subtyping): Objection[] {
    if (this.followed(variable).has(subtyping)) return [];
    this.followed(variable).add(subtyping);
    const uses = usesOf(variable, this.retyping.clause.body, this.symbols).filter((use) => use.start >= variable.end);
    const isPlainStore = ({ parent }: Name): boolean =>
      this.views.isWidening &&
      subtyping !== 'none' &&
      parent?.kind === 'assignment' &&
      parent.operator === '=' &&
      parent.parent?.kind === 'expression';
    const isLocal = variable.parent?.kind === 'locals' || variable.parent?.kind === 'for-each';
    if (!isLocal || !uses.filter(isAssigned).every(isPlainStore)) return [lacking([], variable, 'given to a `var`')];
    return uses.filter((use) => !isAssigned(use)).flatMap((use) => this.follow(use, subtyping));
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
