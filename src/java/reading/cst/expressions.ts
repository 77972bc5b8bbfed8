import type { Block, Expression, Lambda, New, Pattern, Switch, TypeNode, Variable } from '../../tree/nodes';
import { dottedName } from '../../tree/walk';
import type { OutlineReader } from '../outline';
import { all, chosen, one, optional, type Cst, type ParsedTokens } from './java-parser';

/** JLS 15.17 to 15.24, loosest first. */
const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >= instanceof', '<< >> >>>', '+ -', '* / %'].flatMap((level, rank) =>
    level.split(' ').map((operator) => [operator, rank] as const),
  ),
);

/** Turns java-parser's expressions into our tree. Its operators and suffixes come as flat lists. */
export abstract class ExpressionBuilder {
  constructor(protected readonly parsed: ParsedTokens) {}

  abstract block(node: Cst): Block;
  protected abstract switch(node: Cst): Switch;
  protected abstract variables(declaration: Cst): Variable[];
  /** Types, modifiers and class bodies are read from the tokens, as they are outside bodies. */
  protected abstract readerAt(token: number): OutlineReader;

  expression(node: Cst): Expression {
    const { start, end } = this.parsed.range(node);
    switch (node.name) {
      case 'lambdaExpression':
        return this.lambda(node);
      case 'conditionalExpression': {
        const condition = this.operators(one(node, 'binaryExpression'));
        const [whenTrue, whenFalse] = this.expressions(node);
        return whenTrue ? { kind: 'conditional', start, end, condition, whenTrue, whenFalse } : condition;
      }
      case 'unaryExpression':
      case 'unaryExpressionNotPlusMinus':
        return this.unary(node);
      case 'primary':
        return this.primary(node);
      case 'arrayInitializer': {
        const elements = all(optional(node, 'variableInitializerList'), 'variableInitializer');
        return { kind: 'array-initializer', start, end, elements: elements.map((element) => this.expression(element)) };
      }
      default:
        return this.expression(chosen(node));
    }
  }

  protected expressions(parent: Cst | undefined): Expression[] {
    return all(parent, 'expression').map((node) => this.expression(node));
  }

  protected reader(node: Cst): OutlineReader {
    return this.readerAt(this.parsed.first(node));
  }

  protected pattern(node: Cst): Pattern {
    const { start, end } = this.parsed.range(node);
    if (node.name === 'typePattern') return this.variables(chosen(node))[0];
    if (node.name === 'matchAllPattern') return this.untypedVariable(this.parsed.first(node));
    if (node.name !== 'recordPattern') return this.pattern(chosen(node));
    const components = all(optional(node, 'componentPatternList'), 'componentPattern').map((part) =>
      this.pattern(part),
    );
    return { kind: 'record-pattern', start, end, type: this.reader(node).type(), components };
  }

  private untypedVariable(token: number): Variable {
    const { tokens } = this.parsed;
    return {
      kind: 'variable',
      ...tokens.range(token, token),
      name: tokens.text(token),
      modifiers: { keywords: [], annotations: [] },
    };
  }

  private lambda(node: Cst): Lambda {
    const head = one(node, 'lambdaParameters');
    const list = optional(head, 'lambdaParametersWithBraces', 'lambdaParameterList');
    const concise = head.children.lambdaParametersWithBraces
      ? all(optional(list, 'conciseLambdaParameterList'), 'conciseLambdaParameter')
      : [head];
    const parameters = [
      ...concise.map((name) => this.untypedVariable(this.parsed.first(name))),
      ...all(optional(list, 'normalLambdaParameterList'), 'normalLambdaParameter').map((typed) =>
        this.lambdaParameter(typed),
      ),
    ];
    const body = chosen(one(node, 'lambdaBody'));
    return {
      kind: 'lambda',
      ...this.parsed.range(node),
      parameters,
      body: body.name === 'block' ? this.block(body) : this.expression(body),
    };
  }

  private lambdaParameter(node: Cst): Variable {
    const reader = this.reader(node);
    const modifiers = reader.modifiers();
    const type = reader.type();
    reader.annotations();
    if (reader.accept('...')) type.dimensions++;
    const name = reader.name();
    return { kind: 'variable', ...this.parsed.range(node), name, modifiers, type: unlessVar(reader.dimensions(type)) };
  }

  private operators(node: Cst): Expression {
    const { parsed } = this;
    const operand = one(node, 'unaryExpression');
    if (parsed.last(operand) === parsed.last(node)) return this.unary(operand);
    const parts = ['unaryExpression', 'pattern', 'referenceType', 'expression'].flatMap((rule) => all(node, rule));
    parts.sort((a, b) => parsed.first(a) - parsed.first(b));
    const operatorBefore = (at: number): string =>
      parsed.tokens.within(parsed.tokens.range(parsed.last(parts[at - 1]) + 1, parsed.first(parts[at]) - 1)).join('');
    let next = 0;
    const climb = (loosest: number): Expression => {
      let left = this.unary(parts[next++]);
      while (next < parts.length) {
        const operator = operatorBefore(next);
        const rank = PRECEDENCE.get(operator) ?? -1;
        if (rank < loosest) break;
        const { start } = left;
        if (rank < 0) {
          const value = this.expression(parts[next++]);
          left = { kind: 'assignment', start, end: value.end, operator, target: left, value };
        } else if (operator === 'instanceof') {
          const part = parts[next++];
          const test = part.name === 'pattern' ? this.pattern(part) : this.reader(part).type();
          left = { kind: 'instanceof', start, end: test.end, operand: left, test };
        } else {
          const right = climb(rank + 1);
          left = { kind: 'binary', start, end: right.end, operator, left, right };
        }
      }
      return left;
    };
    return climb(-1);
  }

  private unary(node: Cst): Expression {
    const { tokens } = this.parsed;
    const primary = one(node, 'primary');
    let operand = this.primary(primary);
    for (let at = this.parsed.last(primary) + 1; at <= this.parsed.last(node); at++) {
      operand = {
        kind: 'unary',
        start: operand.start,
        end: tokens.end(at),
        operator: tokens.text(at),
        isPostfix: true,
        operand,
      };
    }
    for (let at = this.parsed.first(primary) - 1; at >= this.parsed.first(node); at--) {
      operand = {
        kind: 'unary',
        start: tokens.start(at),
        end: operand.end,
        operator: tokens.text(at),
        isPostfix: false,
        operand,
      };
    }
    return operand;
  }

  private primary(node: Cst): Expression {
    const prefix = one(node, 'primaryPrefix');
    const suffixes = all(node, 'primarySuffix');
    const chain: Chain = { typeArguments: [] };
    const isTypeOnly = this.isTypeOnly(prefix, suffixes[0]);
    if (isTypeOnly) {
      const type = this.reader(prefix).type();
      const suffix = suffixes[0];
      const start = type.start;
      const end = this.parsed.range(suffix).end;
      chain.value = suffix.children.classLiteralSuffix
        ? { kind: 'class-literal', start, end, type }
        : this.methodReference(type, suffix);
    } else {
      this.prefix(prefix, chain);
    }
    for (const suffix of suffixes.slice(Number(isTypeOnly))) this.suffix(suffix, chain);
    return chain.value as Expression;
  }

  /** Whether a primary starts with something that can only be a type: `int.class`, `List<A>::new`. */
  private isTypeOnly(prefix: Cst, suffix: Cst | undefined): boolean {
    if (suffix?.children.classLiteralSuffix) return true;
    if (!suffix?.children.methodReferenceSuffix) return false;
    const isNamed = prefix.children.fqnOrRefType || prefix.children.unannPrimitiveTypeWithOptionalDimsSuffix;
    return (
      isNamed !== undefined && this.parsed.tokens.within(this.parsed.range(prefix)).some((text) => '<[@'.includes(text))
    );
  }

  private prefix(prefix: Cst, chain: Chain): void {
    const { tokens } = this.parsed;
    const { start, end } = this.parsed.range(prefix);
    const node = chosen(prefix);
    switch (node.name) {
      case 'literal':
        chain.value = { kind: 'literal', start, end, text: tokens.text(this.parsed.first(node)) };
        return;
      case 'fqnOrRefType':
        for (const part of [one(node, 'fqnOrRefTypePartFirst'), ...all(node, 'fqnOrRefTypePartRest')]) {
          const common = one(part, 'fqnOrRefTypePartCommon');
          if (node.children.dims || this.parsed.first(common) < this.parsed.last(common)) break;
          this.member(chain, this.parsed.first(common), part);
        }
        if (chain.value?.end !== end) throw tokens.unexpected(this.parsed.last(node) + 1);
        return;
      case 'parenthesisExpression':
        chain.value = { kind: 'parenthesized', start, end, expression: this.expressions(node)[0] };
        return;
      case 'castExpression': {
        const cast = chosen(node);
        const reader = this.readerAt(this.parsed.first(cast) + 1);
        const operand =
          optional(cast, 'unaryExpression') ??
          optional(cast, 'lambdaExpression') ??
          one(cast, 'unaryExpressionNotPlusMinus');
        chain.value = {
          kind: 'cast',
          start,
          end,
          types: reader.separated('&', () => reader.type()),
          operand: this.expression(operand),
        };
        return;
      }
      case 'newExpression':
        chain.value = node.children.arrayCreationExpression
          ? this.newArray(chosen(node))
          : this.newInstance(chosen(node));
        return;
      case 'switchStatement':
        chain.value = this.switch(node);
        return;
      default:
        if (!prefix.children.This) throw tokens.unexpected(this.parsed.first(prefix));
        chain.value = { kind: 'this', start, end };
    }
  }

  /** Adds `.name`, `.this` or `.super` to the chain. */
  private member(chain: Chain, token: number, part: Cst): void {
    const { tokens } = this.parsed;
    const name = tokens.text(token);
    const target = chain.value;
    const start = target?.start ?? tokens.start(token);
    const end = tokens.end(token);
    chain.typeArguments = this.typeArguments(part);
    if (name === 'this' || name === 'super') chain.value = { kind: name, start, end, qualifier: target };
    else chain.value = target ? { kind: 'select', start, end, target, name } : { kind: 'name', start, end, name };
  }

  private suffix(suffix: Cst, chain: Chain): void {
    const { parsed } = this;
    const target = chain.value as Expression;
    const start = target.start;
    const end = parsed.range(suffix).end;
    const call = optional(suffix, 'methodInvocationSuffix');
    const index = optional(suffix, 'arrayAccessSuffix');
    const creation = optional(suffix, 'unqualifiedClassInstanceCreationExpression');
    if (call) {
      const { typeArguments } = chain;
      const args = this.expressions(optional(call, 'argumentList'));
      const callOf = (name: string, receiver?: Expression): Expression => ({
        kind: 'call',
        start,
        end,
        typeArguments,
        target: receiver,
        name,
        args,
      });
      if (target.kind === 'name') chain.value = callOf(target.name);
      else if (target.kind === 'select') chain.value = callOf(target.name, target.target);
      else if (target.kind === 'this' || target.kind === 'super') chain.value = callOf(target.kind, target.qualifier);
      else throw parsed.tokens.unexpected(parsed.first(suffix));
    } else if (index) {
      chain.value = { kind: 'index', start, end, target, index: this.expressions(index)[0] };
    } else if (creation) {
      chain.value = { ...this.newInstance(creation), start, end, outer: target };
    } else if (suffix.children.methodReferenceSuffix) {
      chain.value = this.methodReference(target, suffix);
    } else if (suffix.children.Identifier || (suffix.children.This && dottedName(target))) {
      this.member(chain, parsed.last(suffix), suffix);
    } else {
      throw parsed.tokens.unexpected(parsed.last(suffix));
    }
  }

  private methodReference(target: Expression | TypeNode, suffix: Cst): Expression {
    const last = this.parsed.last(suffix);
    return {
      kind: 'method-reference',
      start: target.start,
      end: this.parsed.tokens.end(last),
      target,
      typeArguments: this.typeArguments(chosen(suffix)),
      name: this.parsed.tokens.text(last),
    };
  }

  private typeArguments(parent: Cst): TypeNode[] {
    const node = optional(parent, 'typeArguments');
    return node ? this.reader(node).typeArguments() : [];
  }

  private newInstance(node: Cst): New {
    const named = one(node, 'classOrInterfaceTypeToInstantiate');
    const body = optional(node, 'classBody');
    return {
      kind: 'new',
      ...this.parsed.range(node),
      typeArguments: this.typeArguments(node),
      type: this.reader(named).type(),
      isDiamond: optional(named, 'typeArgumentsOrDiamond', 'diamond') !== undefined,
      args: this.expressions(optional(node, 'argumentList')),
      body: body && this.reader(body).anonymousClass(),
    };
  }

  private newArray(node: Cst): Expression {
    const type = this.readerAt(this.parsed.first(node) + 1).type();
    const sized = optional(node, 'arrayCreationExpressionWithoutInitializerSuffix');
    const sizes = all(optional(sized, 'dimExprs'), 'dimExpr').flatMap((size) => this.expressions(size));
    const unsized = optional(sized, 'dims');
    const initializer = optional(node, 'arrayCreationWithInitializerSuffix', 'arrayInitializer');
    type.dimensions += sizes.length + (unsized ? this.parsed.leaves(unsized, 'LSquare').length : 0);
    return {
      kind: 'new-array',
      ...this.parsed.range(node),
      type,
      sizes,
      initializer: initializer && this.expression(initializer),
    };
  }
}

/** A primary as far as it is read, and the type arguments that wait for the next call. */
interface Chain {
  value?: Expression;
  typeArguments: TypeNode[];
}

export const unlessVar = (type: TypeNode): TypeNode | undefined => (type.names.join() === 'var' ? undefined : type);
