/** Recognizes a handler that starts by sorting its parameter with `instanceof`. */
import { canCompleteNormally } from '../../src/java/tree/completion';
import type { Block, Catch, Expression, If, Statement, TypeNode, Variable } from '../../src/java/tree/nodes';
import { statementsOf, unparenthesized } from '../../src/java/tree/walk';
import { caughtType } from '../../src/symbols/exceptions';
import type { Symbols } from '../../src/symbols/symbols';
import { isSubtype } from '../../src/types/hierarchy';
import { has, type Type } from '../../src/types/types';

export interface Test {
  node: TypeNode;
  type: Type;
  /** The `a` of `e instanceof A a`. */
  binding?: Variable;
}

export interface Branch {
  /** Without those that another test of the branch covers. */
  tests: Test[];
  body: Statement;
}

export interface Sorting {
  clause: Catch;
  branches: Branch[];
  /** What runs for any other exception. */
  rest: Statement[];
  /** The braces of the `else`, if that is where `rest` is. */
  restBlock?: Block;
}

export function sortingIn(clause: Catch, symbols: Symbols): Sorting | undefined {
  if (clause.types.length > 1) return undefined;
  const statements = statementsOf(clause.body);
  const sorting: Sorting = { clause, branches: [], rest: statements };
  for (const [index, statement] of statements.entries()) {
    const { branches, otherwise } = chainAt(statement, clause.parameter, symbols);
    const isLast = index === statements.length - 1;
    // What follows a branch would have to be copied into it, unless the branch never gets there.
    const leaves = !otherwise && branches.every(({ body }) => canCompleteNormally(body) === 'no');
    if (branches.length === 0 || !(isLast || leaves)) break;
    sorting.branches.push(...branches);
    sorting.rest =
      otherwise?.kind === 'block' ? statementsOf(otherwise) : otherwise ? [otherwise] : statements.slice(index + 1);
    if (otherwise?.kind === 'block') sorting.restBlock = otherwise;
  }
  return sorting.branches.length > 0 ? sorting : undefined;
}

function chainAt(
  statement: Statement,
  parameter: Variable,
  symbols: Symbols,
): { branches: Branch[]; otherwise?: Statement } {
  const branches: Branch[] = [];
  let next: Statement | undefined = statement;
  for (; next?.kind === 'if'; next = (next as If).otherwise) {
    const tests = testsIn(next.condition, parameter, symbols);
    if (!tests) break;
    const isCovered = (test: Test, i: number): boolean =>
      tests.some(
        (other, j) =>
          i !== j &&
          isSubtype(test.type, other.type) === 'yes' &&
          (j < i || isSubtype(other.type, test.type) !== 'yes'),
      );
    branches.push({ tests: tests.filter((test, i) => !isCovered(test, i)), body: next.then });
  }
  return { branches, otherwise: next };
}

/** The types in `e instanceof A || e instanceof B`, if a condition is nothing more. */
function testsIn(condition: Expression, parameter: Variable, symbols: Symbols): Test[] | undefined {
  const bare = unparenthesized(condition);
  if (bare.kind === 'binary' && bare.operator === '||') {
    const [left, right] = [bare.left, bare.right].map((side) => testsIn(side, parameter, symbols));
    return left && right && ![...left, ...right].some(({ binding }) => binding) ? [...left, ...right] : undefined;
  }
  if (bare.kind !== 'instanceof' || bare.test.kind === 'record-pattern') return undefined;
  const operand = unparenthesized(bare.operand);
  const node = bare.test.kind === 'type' ? bare.test : bare.test.type;
  if (operand.kind !== 'name' || operand.name !== parameter.name || !node) return undefined;
  const type = symbols.names.type(node);
  const isInterface = type.kind === 'class' && has(type.info, 'interface');
  return [
    {
      node,
      type: isInterface ? type : caughtType(type, symbols),
      binding: bare.test.kind === 'variable' ? bare.test : undefined,
    },
  ];
}
