/** Splits a variable: its other uses get declarations of their own, none of which is in scope at the resource. */
import type { Name, Node, Statement } from '../../src/java/tree/nodes';
import { children, statementsOf } from '../../src/java/tree/walk';
import { contains } from '../../src/source/edits';
import type { Home } from './conversion';

/**
 * Nothing, if some use has no such place.
 * @param resource the statement that will declare the resource, or is in its scope
 * @param isFresh whether a statement can do without what the variable held before it
 */
export function homesIn(
  node: Node,
  uses: Name[],
  resource: Node,
  isFresh: (statement: Statement) => boolean,
): Home[] | undefined {
  const own = uses.filter((use) => contains(node, use));
  if (own.length === 0) return [];
  if (node.kind === 'name') return undefined;
  const isFree = (statement: Statement): boolean => !contains(node, resource) || statement.start >= resource.end;
  const first =
    node.kind === 'block'
      ? statementsOf(node).find((each) => isFree(each) && own.some((use) => contains(each, use)))
      : undefined;
  const nested = children(node)
    .filter((child) => !first || child.start < first.start)
    .map((child) => homesIn(child, own, resource, isFresh));
  if (!nested.every((homes) => homes !== undefined)) return undefined;
  if (!first) return nested.flat();
  const mentions = own.filter((use) => contains(first, use));
  const isAssignment =
    first.kind === 'expression' &&
    first.expression.kind === 'assignment' &&
    first.expression.operator === '=' &&
    mentions.length === 1 &&
    first.expression.target === mentions[0];
  return isAssignment || isFresh(first) ? [...nested.flat(), { statement: first, isAssignment }] : undefined;
}
