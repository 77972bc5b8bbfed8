import type { Expression, Node, Statement } from './nodes';
import { descendants, mayMention, nameIn, statementsOf } from './walk';

export type Answer = 'yes' | 'no' | 'maybe';

export const everyOf = (answers: Answer[]): Answer =>
  answers.includes('no') ? 'no' : answers.includes('maybe') ? 'maybe' : 'yes';

export const anyOf = (answers: Answer[]): Answer =>
  answers.includes('yes') ? 'yes' : answers.includes('maybe') ? 'maybe' : 'no';

/** A block with none of these tokens completes, and need not be parsed to show it. */
const MAY_END_ABRUPTLY = ['return', 'throw', 'break', 'continue', 'yield', 'while', 'for', 'switch', ':'];

/** JLS 14.22, for statements that compile. What hangs on constants or on where a `break` goes is `maybe`. */
export function canCompleteNormally(statement: Statement): Answer {
  switch (statement.kind) {
    case 'return':
    case 'throw':
    case 'break':
    case 'continue':
    case 'yield':
      return 'no';
    case 'block': {
      if (!mayMention(statement, ...MAY_END_ABRUPTLY)) return 'yes';
      const last = statement.statements.at(-1);
      return last ? canCompleteNormally(last) : 'yes';
    }
    case 'if':
      return statement.otherwise ? anyOf([statement.then, statement.otherwise].map(canCompleteNormally)) : 'yes';
    case 'synchronized':
      return canCompleteNormally(statement.body);
    case 'try': {
      const ways = [statement.body, ...statement.catches.map((clause) => clause.body)];
      return everyOf([
        anyOf(ways.map(canCompleteNormally)),
        statement.finally ? canCompleteNormally(statement.finally) : 'yes',
      ]);
    }
    case 'while':
    case 'for': {
      const parts = statement.condition ? descendants(statement.condition) : [];
      const isChanged = (name: string): boolean =>
        descendants(statement, (node) => mayMention(node, name)).some((node) => nameIn(changedBy(node))?.name === name);
      return parts.some((part) => isNeverConstant(part) || (part.kind === 'name' && isChanged(part.name)))
        ? 'yes'
        : 'maybe';
    }
    case 'switch':
      return statement.cases.some((part) => statementsOf(part).length > 0) ? 'maybe' : 'yes';
    case 'do':
    case 'labeled':
      return 'maybe';
    default:
      return 'yes';
  }
}

/** The variable that a node assigns, increments or decrements. */
export const changedBy = (node: Node): Expression | undefined =>
  node.kind === 'assignment'
    ? node.target
    : node.kind === 'unary' && node.operator.length === 2
      ? node.operand
      : undefined;

/** Whether a node keeps the expression around it from being a constant expression (JLS 15.29). */
export const isNeverConstant = ({ kind }: { kind: string }): boolean =>
  ['call', 'new', 'new-array', 'array-initializer', 'index', 'assignment', 'instanceof', 'lambda', 'this'].includes(
    kind,
  );
