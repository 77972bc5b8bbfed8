/** How much code around a node a change to it concerns. */
import { contains, covers, hull, overlaps, type Range } from '../../source/edits';
import type { Node } from './nodes';
import { ancestors, children } from './walk';

/** Without blocks, switches and classes, which stand in other places too. */
const ALWAYS_STATEMENTS = new Set<Node['kind']>([
  ...(['locals', 'expression', 'empty', 'assert', 'if', 'labeled', 'try', 'synchronized'] as const),
  ...(['while', 'do', 'for', 'for-each', 'break', 'continue', 'return', 'yield', 'throw'] as const),
]);

/** Whether a node is one of a row of statements or members, so that others can stand beside it. */
export const isInList = (node: Node): boolean =>
  node.parent?.kind === 'case'
    ? !node.parent.isRule && node.parent.statements.some((statement) => statement === node)
    : node.parent?.kind === 'block' || node.parent?.kind === 'class' || node.parent?.kind === 'unit';

/** The statement or member that a node is, or is part of. */
export function holderOf(node: Node): Node {
  while (node.parent && !ALWAYS_STATEMENTS.has(node.kind) && !isInList(node)) node = node.parent;
  return node;
}

/** An offset that tells a node from all others, and that changes to its parts leave alone. */
export function landmarkOf(node: Node): number {
  if (node.kind === 'try') return node.body.start;
  return children(node)
    .sort((a, b) => b.start - a.start)
    .reduce((at, child) => (covers(child, at) && child.start > node.start ? child.start - 1 : at), node.end - 1);
}

/** Names the declarations around a node, and the node if it is one, in words that edits elsewhere leave alone. */
export function homeOf(node: Node): string {
  const nameOf = (each: Node): string[] => {
    if (each.kind === 'method') return [`${each.name}(${each.parameters.map(({ name }) => name).join()})`];
    return each.kind === 'class' || each.kind === 'variable' ? [each.name] : [];
  };
  return [node, ...ancestors(node)].flatMap(nameOf).reverse().join('.');
}

export interface Extent extends Range {
  /** Whether it can be parsed on its own. */
  isStatements: boolean;
}

/** A node and some edits made for it. For a statement, that is widened to the whole statements that they touch. */
export function extentOf(subject: Node, edited: Range[]): Extent {
  // A clause decides with its siblings what their statement may be.
  const node = subject.kind === 'catch' || subject.kind === 'case' ? (subject.parent as Node) : subject;
  const touched = hull([node, ...edited]);
  const around = ancestors(node).find((each) => contains(each, touched));
  const isTouched = (statement: Range): boolean =>
    overlaps(statement, touched) || edited.some(({ start }) => start === statement.start);
  if (around && ALWAYS_STATEMENTS.has(node.kind)) {
    if (around.kind === 'block' || around.kind === 'case')
      return { ...hull([touched, ...around.statements.filter(isTouched)]), isStatements: true };
    if (ALWAYS_STATEMENTS.has(around.kind)) return { ...hull([touched, around]), isStatements: true };
  }
  return { ...touched, isStatements: false };
}
