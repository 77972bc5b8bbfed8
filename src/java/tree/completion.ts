import type { Statement } from './nodes';
import { descendants, statementsOf, unparenthesized } from './walk';

export type Answer = 'yes' | 'no' | 'maybe';

export const everyOf = (answers: Answer[]): Answer =>
  answers.includes('no') ? 'no' : answers.includes('maybe') ? 'maybe' : 'yes';

export const anyOf = (answers: Answer[]): Answer =>
  answers.includes('yes') ? 'yes' : answers.includes('maybe') ? 'maybe' : 'no';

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
      const varies = statement.condition && descendants(unparenthesized(statement.condition)).some(isNeverConstant);
      return varies ? 'yes' : 'maybe';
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

/** Whether a node keeps the expression around it from being a constant expression (JLS 15.29). */
export const isNeverConstant = ({ kind }: { kind: string }): boolean =>
  ['call', 'new', 'new-array', 'array-initializer', 'index', 'assignment', 'instanceof', 'lambda', 'this'].includes(
    kind,
  );
