import { covers, type Range } from '../../source/edits';
import type { Block, CompilationUnit, Expression, Name, Node, Statement } from './nodes';

export const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null && 'kind' in value;

function parsedChildren(node: Node): Node[] {
  const found: Node[] = [];
  for (const field in node) {
    const value: unknown = node[field as keyof Node];
    if (typeof value !== 'object' || field === 'parent') continue;
    if (isNode(value)) found.push(value);
    else if (Array.isArray(value) && isNode(value[0])) for (const child of value as Node[]) found.push(child);
  }
  return found;
}

export function children(node: Node): Node[] {
  if (node.kind === 'deferred') return [node.parse()];
  if (node.kind === 'block') return [...node.statements];
  return node.kind === 'class' ? [...parsedChildren(node), ...node.members.all()] : parsedChildren(node);
}

/** A block whose statements are parsed on first use. Most blocks around a `try` are never looked into. */
export class LazyBlock implements Block {
  readonly kind = 'block';
  readonly start: number;
  readonly end: number;
  parent?: Node;
  #statements: Statement[] | (() => Statement[]);

  readonly #hasToken: (word: string) => boolean;

  constructor({ start, end }: Range, parse: () => Statement[], hasToken: (word: string) => boolean) {
    this.#hasToken = hasToken;
    this.start = start;
    this.end = end;
    this.#statements = parse;
  }

  mentions(word: string): boolean {
    return this.#hasToken(word);
  }

  get statements(): Statement[] {
    if (!Array.isArray(this.#statements))
      this.#statements = this.#statements().map((statement) => link(statement, this));
    return this.#statements;
  }
}

/** Sets `parent` throughout a new subtree. */
export function link<T extends Node>(root: T, parent?: Node): T {
  root.parent = parent;
  for (const pending: Node[] = [root]; pending.length > 0;) {
    const node = pending.pop() as Node;
    for (const child of parsedChildren(node)) {
      child.parent = node;
      pending.push(child);
    }
  }
  return root;
}

/** A node and all below it, parents first. There is no recursion: generated code has very long `+` chains. */
export function descendants(root: Node, enter: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop() as Node;
    found.push(node);
    if (node === root || enter(node)) for (const child of children(node).reverse()) pending.push(child);
  }
  return found;
}

/** False for a block that has none of some words, which spares a search for them parsing it. */
export const mayMention = (node: Node, ...words: string[]): boolean =>
  !(node instanceof LazyBlock) || words.some((word) => node.mentions(word));

/** Whether the code in a node runs at some other time than the code around it. */
export const runsLater = (node: Node): boolean => node.kind === 'lambda' || node.kind === 'class';

/** From the parent outwards, up to but without `limit`. */
export function ancestors(node: Node, limit?: Node): Node[] {
  const found: Node[] = [];
  for (let at = node.parent; at && at !== limit; at = at.parent) found.push(at);
  return found;
}

/** Some nodes and all that lie around them. */
export function withAncestors(nodes: Iterable<Node>): Set<Node> {
  const found = new Set(nodes);
  for (const { parent } of found) if (parent) found.add(parent);
  return found;
}

export function unitOf(node: Node): CompilationUnit {
  while (node.parent) node = node.parent;
  return node as CompilationUnit;
}

/** The innermost node around an offset, not looking into those that `enter` turns down. */
export function nodeAt(root: Node, offset: number, enter: (node: Node) => boolean = () => true): Node {
  for (let node = root; ;) {
    if (!enter(node)) return node;
    const candidates: Node[] =
      node.kind === 'class' ? [...parsedChildren(node), ...node.members.around(offset)] : children(node);
    // The variables of `int a, b` all start at `int`, so the first that reaches the offset is the one.
    const child = candidates.find((candidate) => covers(candidate, offset));
    if (!child) return node;
    node = child;
  }
}

export function unparenthesized(expression: Expression): Expression {
  while (expression.kind === 'parenthesized') expression = expression.expression;
  return expression;
}

/** The expression together with any parentheses around it. */
export function withParentheses(expression: Expression): Expression {
  while (expression.parent?.kind === 'parenthesized') expression = expression.parent;
  return expression;
}

export const statementsOf = (block: Pick<Block, 'statements'>): Statement[] =>
  block.statements.filter((statement) => statement.kind !== 'empty');

/** A statement without spare braces: a block of one statement is that statement. */
export function unbraced(statement: Statement): Statement {
  while (statement.kind === 'block') {
    const statements = statementsOf(statement);
    if (statements.length !== 1) break;
    statement = statements[0];
  }
  return statement;
}

/** `a.b.c` as its parts, if the expression is nothing but names and dots. */
export function dottedName(expression: Expression): string[] | undefined {
  if (expression.kind === 'name') return [expression.name];
  return expression.kind === 'select' ? dottedName(expression.target)?.concat(expression.name) : undefined;
}

export function nameIn(expression: Expression | undefined): Name | undefined {
  const bare = expression && unparenthesized(expression);
  return bare?.kind === 'name' ? bare : undefined;
}

export function isNull(expression: Expression): boolean {
  const bare = unparenthesized(expression);
  return bare.kind === 'literal' && bare.text === 'null';
}

/** The statements of the block or switch group that a statement stands in, if it does. */
export const siblingsOf = ({ parent }: Node): Statement[] =>
  parent?.kind === 'block' || parent?.kind === 'case' ? statementsOf(parent) : [];
