/** Splits a variable: its other uses get declarations of their own, none of which is in scope at the resource. */
import type { Name, Node, Statement } from '../../../src/java/tree/nodes';
import { children, statementsOf, withAncestors } from '../../../src/java/tree/walk';
import { contains } from '../../../src/source/edits';
import type { NewDeclaration } from '../conversion';

/**
 * Nothing, if some use has no such place.
 * @param resource the statement that will declare the resource, or is in its scope
 * @param isFresh whether a statement can do without what the variable held before it
 */
export function newDeclarationsIn(
  scope: Node,
  uses: Name[],
  resource: Node,
  isFresh: (statement: Statement) => boolean,
): NewDeclaration[] | undefined {
  const aroundUses = withAncestors(uses);

  function homesBelow(node: Node): NewDeclaration[] | undefined {
    if (!aroundUses.has(node)) return [];
    if (node.kind === 'name') return undefined;
    const isFree = (statement: Statement): boolean => !contains(node, resource) || statement.start >= resource.end;
    const first =
      node.kind === 'block' ? statementsOf(node).find((each) => isFree(each) && aroundUses.has(each)) : undefined;
    const nested = children(node)
      .filter((child) => !first || child.start < first.start)
      .map(homesBelow);
    if (!nested.every((newDeclarations) => newDeclarations !== undefined)) return undefined;
    if (!first) return nested.flat();
    const isAssignment =
      first.kind === 'expression' &&
      first.expression.kind === 'assignment' &&
      first.expression.operator === '=' &&
      first.expression.target.kind === 'name' &&
      aroundUses.has(first.expression.target) &&
      !aroundUses.has(first.expression.value);
    return isAssignment || isFresh(first) ? [...nested.flat(), { statement: first, isAssignment }] : undefined;
  }

  return homesBelow(scope);
}
