/** Recognizes a handler that starts by sorting its parameter with `instanceof`. */
import { canCompleteNormally } from '../../src/flow/completion';
import type { Block, Catch, Expression, If, Node, Statement, TypeNode, Variable } from '../../src/java/tree/nodes';
import { isAssigned, namesLike } from '../../src/java/tree/scope';
import { descendants, nameIn, statementsOf, unparenthesized, withParentheses } from '../../src/java/tree/walk';
import { usesOf } from '../../src/proofs/retyping';
import { caughtType } from '../../src/symbols/exceptions';
import type { Symbols } from '../../src/symbols/symbols';
import { isSubtype } from '../../src/types/hierarchy';
import { has, isSameType, type Type } from '../../src/types/types';

export interface Test {
  node: TypeNode;
  type: Type;
  /** The `a` of `e instanceof A a`. */
  binding?: Variable;
}

export interface Branch {
  /** Without those that another test of the branch covers. */
  tests: Test[];
  /** All that its condition tests for. */
  types: Type[];
  body: Statement;
  /** `A a = (A) e;` in the body, whose name the parameter takes on. */
  alias?: Variable;
  /** The `throw e;` that follows the tests and that the branch would get to. */
  rethrow?: Statement;
}

export interface Sorting {
  clause: Catch;
  branches: Branch[];
  /** What runs for any other exception. */
  rest: Statement[];
  /** The braces of the `else`, if that is where `rest` is. */
  restBlock?: Block;
  /** The types of the clause that no test takes whole. */
  restTypes: TypeNode[];
}

export function sortingIn(clause: Catch, symbols: Symbols): Sorting | undefined {
  const statements = statementsOf(clause.body);
  const sorting: Sorting = { clause, branches: [], rest: statements, restTypes: clause.types };
  for (const [index, statement] of statements.entries()) {
    const { branches, otherwise } = chainAt(statement, clause.parameter, symbols);
    const isLast = index === statements.length - 1;
    // What follows a branch would have to be copied into it, unless the branch never gets there.
    const leaves = !otherwise && branches.every(({ body }) => canCompleteNormally(body) === 'no');
    const next = statements[index + 1] as Statement | undefined;
    const rethrows =
      !otherwise &&
      next?.kind === 'throw' &&
      nameIn(next.expression)?.name === clause.parameter.name &&
      branches.every(({ body }) => canCompleteNormally(body) !== 'maybe');
    if (branches.length === 0 || !(isLast || leaves || rethrows)) break;
    for (const branch of branches) {
      const rethrow = rethrows && canCompleteNormally(branch.body) === 'yes' ? next : undefined;
      sorting.branches.push({ ...branch, rethrow, alias: aliasIn(branch, clause, symbols) });
    }
    sorting.rest =
      otherwise?.kind === 'block' ? statementsOf(otherwise) : otherwise ? [otherwise] : statements.slice(index + 1);
    if (otherwise?.kind === 'block') sorting.restBlock = otherwise;
  }
  const tested = sorting.branches.flatMap(({ tests }) => tests.map(({ type }) => type));
  if (clause.types.length > 1)
    sorting.restTypes = clause.types.filter(
      (each) => !tested.some((type) => isSameType(type, caughtType(symbols.names.type(each), symbols))),
    );
  return sorting.branches.length > 0 ? sorting : undefined;
}

function aliasIn({ tests, body }: Branch, { parameter }: Catch, symbols: Symbols): Variable | undefined {
  if (body.kind !== 'block' || tests.length > 1 || tests[0].binding) return undefined;
  const isAlias = ({ initializer, type, modifiers }: Variable): boolean => {
    const cast = initializer && initializer.kind !== 'deferred' ? unparenthesized(initializer) : undefined;
    const isOfTest = (written: TypeNode): boolean => isSameType(symbols.names.type(written), tests[0].type);
    return (
      cast?.kind === 'cast' &&
      nameIn(cast.operand)?.name === parameter.name &&
      cast.types.every(isOfTest) &&
      (!type || isOfTest(type)) &&
      modifiers.annotations.length === 0
    );
  };
  const alias = statementsOf(body)
    .flatMap((each) => (each.kind === 'locals' && each.variables.length === 1 ? each.variables : []))
    .find(isAlias);
  if (!alias) return undefined;
  // Both names must come to mean the one parameter wherever they stand.
  const nodes = descendants(body);
  const isClear = (node: Node): boolean =>
    node === alias ||
    !('name' in node) ||
    node.kind === 'call' ||
    node.kind === 'select' ||
    node.name !== alias.name ||
    (node.kind === 'name' && node.start > alias.end && !isAssigned(node));
  const isHidden = namesLike(parameter, body).length > 1 && nodes.some(({ kind }) => kind === 'class');
  return nodes.every(isClear) && !isHidden ? alias : undefined;
}

/** The first place where a handler tests the type of its parameter. */
export const typeTestIn = ({ parameter, body }: Catch, symbols: Symbols): Node | undefined =>
  usesOf(parameter, body, symbols)
    .map((use) => withParentheses(use).parent)
    .find((node) => node?.kind === 'instanceof');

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
    const types = tests.map(({ type }) => type);
    branches.push({ tests: tests.filter((test, i) => !isCovered(test, i)), types, body: next.then });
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
