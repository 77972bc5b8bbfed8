/**
 * Whether two handlers are the same code. Layout, comments, spare parentheses, braces and semicolons,
 * and the names of the parameter and of locals do not count. Other names count by what they refer to.
 */
import { isNeverConstant } from '../../src/flow/completion';
import type {
  Block,
  Call,
  Case,
  Catch,
  ClassDeclaration,
  Expression,
  Modifiers,
  Name,
  Node,
  Select,
  TypeNode,
  Variable,
} from '../../src/java/tree/nodes';
import {
  descendants,
  isNode,
  statementsOf,
  unbraced,
  unparenthesized,
  withParentheses,
} from '../../src/java/tree/walk';
import type { Symbols } from '../../src/symbols/symbols';
import {
  has,
  isClass,
  isSameType,
  missingClass,
  type FieldInfo,
  type MethodInfo,
  type Type,
} from '../../src/types/types';

const POSITION = new Set(['start', 'end', 'parent', 'parse']);

/** For each node of one handler, its counterpart in the other; or nothing, if they differ. */
export function correspondence(left: Catch, right: Catch, symbols: Symbols): Map<Node, Node> | undefined {
  const comparison = new Comparison(left, right, symbols);
  return comparison.same(left.body, right.body) && !comparison.annotatesWithRenamed() ? comparison.pairs : undefined;
}

function bare(node: Node): Node {
  if (node.kind === 'deferred') return bare(node.parse());
  if (node.kind === 'block') {
    // The braces around a declaration end its scope.
    const inner = unbraced(node);
    return inner.kind === 'class' || inner.kind === 'locals' ? (inner.parent as Node) : inner;
  }
  // `() -> (f())` must yield a value and `() -> f()` need not, which can pick another overload.
  return node.kind === 'parenthesized' && node.parent?.kind !== 'lambda' ? unparenthesized(node) : node;
}

const isEmpty = (node: Node): boolean =>
  node.kind === 'empty' || (node.kind === 'block' && statementsOf(node).length === 0);

class Comparison {
  readonly pairs = new Map<Node, Node>();

  constructor(
    private readonly left: Catch,
    private readonly right: Catch,
    private readonly symbols: Symbols,
  ) {
    this.pairs.set(left.parameter, right.parameter);
  }

  same(first: Node, second: Node): boolean {
    const [a, b] = [bare(first), bare(second)];
    this.pairs.set(first, second).set(a, b);
    if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b);
    if ((a.kind === 'name' || a.kind === 'select') && (b.kind === 'name' || b.kind === 'select'))
      return this.sameName(a, b);
    if (a.kind !== b.kind) return false;
    switch (a.kind) {
      case 'type':
        return this.sameType(a, b as TypeNode);
      case 'variable':
        return this.sameVariable(a, b as Variable);
      case 'block':
        return this.sameValue(statementsOf(a), statementsOf(b as Block));
      case 'class':
        return (
          this.sameFields(a, b, ['members']) && this.sameValue(a.members.all(), (b as ClassDeclaration).members.all())
        );
      case 'call':
        return this.sameFields(a, b, ['target']) && this.sameReceiver(a, b as Call);
      case 'catch': {
        const { types } = b as Catch;
        const sameTypes =
          a.types.length === types.length && a.types.every((type) => types.some((other) => this.sameType(type, other)));
        return sameTypes && this.sameFields(a, b, ['types']);
      }
      default:
        return this.sameFields(a, b);
    }
  }

  /** Annotations are compared as text, in which a local must therefore have one name. */
  annotatesWithRenamed(): boolean {
    const renamed = [...this.pairs].flatMap(([a, b]) =>
      a.kind === 'variable' && b.kind === 'variable' && a.name !== b.name ? [a.name, b.name] : [],
    );
    const texts = [...this.pairs.keys()].map((node) =>
      node.kind === 'type' ? node.extras : 'modifiers' in node ? spelling(node.modifiers, false) : '',
    );
    return texts.some((text) => text.split(' ').some((word) => renamed.includes(word)));
  }

  /** Compares whatever fields the nodes have, so that a field added to the tree cannot be overlooked. */
  private sameFields(a: Node, b: Node, except: string[] = []): boolean {
    const fields = [...new Set([...Object.keys(a), ...Object.keys(b)])].filter(
      (field) => !POSITION.has(field) && !except.includes(field),
    );
    return fields.every((field) => {
      const [x, y]: unknown[] = [a[field as keyof Node], b[field as keyof Node]];
      if (field === 'modifiers') return spelling(x as Modifiers, true) === spelling(y as Modifiers, true);
      return field === 'statements'
        ? this.sameValue(statementsOf(a as Case), statementsOf(b as Case))
        : this.sameValue(x, y);
    });
  }

  private sameValue(x: unknown, y: unknown): boolean {
    if (Array.isArray(x) && Array.isArray(y))
      return x.length === y.length && x.every((item, i) => this.sameValue(item, y[i]));
    return isNode(x) && isNode(y) ? this.same(x, y) : x === y;
  }

  private sameVariable(a: Variable, b: Variable): boolean {
    if (a.parent?.kind === 'class' || a.parent?.kind === 'enum-constant') return this.sameFields(a, b);
    // `final` makes a constant of a local, and constant strings are interned (JLS 4.12.4).
    const finalCounts = a.initializer !== undefined && !descendants(a.initializer).some(isNeverConstant);
    return (
      spelling(a.modifiers, finalCounts) === spelling(b.modifiers, finalCounts) &&
      this.sameFields(a, b, ['name', 'modifiers'])
    );
  }

  private sameType(a: TypeNode, b: TypeNode): boolean {
    if (!this.sameFields(a, b, ['names'])) return false;
    if (a.names.join() === b.names.join()) return true;
    const [x, y] = [a, b].map((type) => this.symbols.names.typeNamed(type.names, type));
    return a.names.at(-1) === b.names.at(-1) && isSameType(x, y);
  }

  private sameName(a: Name | Select, b: Name | Select): boolean {
    // A label may name a constant of the selector's enum, whatever else is in scope.
    if (a.name !== b.name && withParentheses(a).parent?.kind === 'case') return false;
    const inLeft = a.kind === 'name' ? this.symbols.names.variable(a, a, this.left) : undefined;
    const inRight = b.kind === 'name' ? this.symbols.names.variable(b, b, this.right) : undefined;
    if (inLeft?.kind === 'local' || inRight?.kind === 'local') {
      if (inLeft?.kind !== 'local' || inRight?.kind !== 'local') return false;
      return (
        this.pairs.get(inLeft.variable) === inRight.variable &&
        ((inLeft.isCertain && inRight.isCertain) || a.name === b.name)
      );
    }
    if (a.name !== b.name) return false;
    if (inLeft && inRight) return inLeft.kind === inRight.kind;
    if (a.kind === 'select' && b.kind === 'select' && this.same(a.target, b.target)) return true;
    return this.sameReferent(a, b);
  }

  /** `x` and `this.x`, `err` and `System.err`, `File` and `java.io.File`. */
  private sameReferent(a: Name | Select, b: Name | Select): boolean {
    const [x, y] = [a, b].map((name) => this.symbols.attribution.meaningOf(name));
    if (x.kind === 'field' && y.kind === 'field') {
      const owner = (name: Name | Select, meaning: typeof x): string | undefined => {
        if (has(meaning.field, 'static'))
          return name.kind === 'name' || this.typeNamedBy(name.target) ? 'static' : undefined;
        if (name.kind === 'name') return meaning.through?.name;
        // `x` may be a constant expression, which `this.x` never is (JLS 15.29).
        const instance = this.instanceNamedBy(name.target);
        return instance && mayBeConstant(meaning.field) ? `${instance}.this` : instance;
      };
      return x.field === y.field && owner(a, x) !== undefined && owner(a, x) === owner(b, y);
    }
    const [first, second] = [this.typeNamedBy(a), this.typeNamedBy(b)];
    return first !== undefined && second !== undefined && isSameType(first, second);
  }

  /** `f()` and `this.f()`, `max()` and `Math.max()`. Each call is reduced by itself, which keeps this an equivalence. */
  private sameReceiver(a: Call, b: Call): boolean {
    if (a.target && b.target ? this.same(a.target, b.target) : a.target === b.target) return true;
    const [x, y] = [a, b].map((call) => this.receiverOf(call));
    if (!Array.isArray(x) || !Array.isArray(y)) return x !== undefined && x === y;
    return x.length === y.length && x.every((method) => y.includes(method));
  }

  /** The static methods that a call chooses from, or else the class of the enclosing instance that it goes to. */
  private receiverOf(call: Call): MethodInfo[] | string | undefined {
    const instance = call.target
      ? this.instanceNamedBy(call.target)
      : this.symbols.names.methods(call.name, call).through?.name;
    if (call.target && !instance && !this.typeNamedBy(call.target)) return undefined;
    const { candidates, gap } = this.symbols.attribution.candidates(call);
    const methods = candidates.map(({ method }) => method);
    return !gap && methods.length > 0 && methods.every((method) => has(method, 'static')) ? methods : instance;
  }

  private typeNamedBy(expression: Expression): Type | undefined {
    const meaning =
      expression.kind === 'name' || expression.kind === 'select'
        ? this.symbols.attribution.meaningOf(expression)
        : undefined;
    if (meaning?.kind === 'package') return meaning.cause ? undefined : missingClass(meaning.name);
    return meaning?.kind === 'type' ? meaning.type : undefined;
  }

  /** The class of the enclosing instance that `this` or `Outer.this` is. */
  private instanceNamedBy(expression: Expression): string | undefined {
    const type = unparenthesized(expression).kind === 'this' ? this.symbols.attribution.typeOf(expression) : undefined;
    return type?.kind === 'class' ? type.info.name : undefined;
  }
}

const mayBeConstant = (field: FieldInfo): boolean =>
  has(field, 'final') &&
  (field.type.kind === 'primitive' || isClass(field.type, 'java.lang.String')) &&
  (!field.declaration || field.declaration.initializer !== undefined);

export const spelling = ({ keywords, annotations }: Modifiers, finalCounts: boolean): string =>
  [...keywords.filter((keyword) => finalCounts || keyword !== 'final'), ...annotations.map(({ text }) => text)].join(
    ' ',
  );
