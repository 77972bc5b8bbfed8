/** Whether control can get past a statement. */
import type { Case, Catch, Statement } from '../java/tree/nodes';
import { Notes } from '../java/tree/notes';
import { descendants, isNull, mayMention, nameIn } from '../java/tree/walk';
import { anyOf, everyOf, type Answer } from '../source/answer';
import { contains } from '../source/edits';
import { changedBy } from './effects';
import { isJumpOrThrow, JUMPS, unlabeledBreaksOutOf } from './jumps';

/** A block with none of these tokens completes, and need not be parsed to show it. */
const MAY_END_ABRUPTLY = [...JUMPS, 'throw', 'while', 'for', 'switch', ':'];

const answers = new Notes<Statement, Answer>();

/** JLS 14.22, for statements that compile. What hangs on constants or on where a `break` goes is `maybe`. */
export function canCompleteNormally(statement: Statement): Answer {
  let answer = answers.get(statement);
  if (!answer) answers.set(statement, (answer = completionOf(statement)));
  return answer;
}

/** The same once some catch clauses are gone, provided that no statement is left unreachable by that. */
export const canCompleteWithout = (statement: Statement, removed: Catch[]): Answer =>
  removed.some((clause) => contains(statement, clause))
    ? completionOf(statement, removed)
    : canCompleteNormally(statement);

function completionOf(statement: Statement, removed: Catch[] = []): Answer {
  const ofPart = (part: Statement): Answer => canCompleteWithout(part, removed);
  if (isJumpOrThrow(statement)) return 'no';
  switch (statement.kind) {
    case 'block': {
      if (!mayMention(statement, ...MAY_END_ABRUPTLY)) return 'yes';
      const last = statement.statements.at(-1);
      return last ? ofPart(last) : 'yes';
    }
    case 'if':
      return statement.otherwise ? anyOf([statement.then, statement.otherwise].map(ofPart)) : 'yes';
    case 'synchronized':
      return ofPart(statement.body);
    case 'try': {
      const ways = [statement, ...statement.catches.filter((clause) => !removed.includes(clause))].map(
        ({ body }) => body,
      );
      return everyOf([anyOf(ways.map(ofPart)), statement.finally ? ofPart(statement.finally) : 'yes']);
    }
    case 'while':
    case 'for': {
      const parts = statement.condition ? descendants(statement.condition) : [];
      if (parts.some(isNeverConstant)) return 'yes';
      const names = parts.flatMap((part) => (part.kind === 'name' ? part.name : []));
      const nodes = descendants(statement, (node) => mayMention(node, ...names));
      // A variable of the body may shadow a constant.
      const shadowed = nodes.flatMap((node) =>
        node.kind === 'variable' && contains(statement.body, node) ? node.name : [],
      );
      const changed = nodes.flatMap((node) => nameIn(changedBy(node))?.name ?? []);
      return changed.some((name) => names.includes(name) && !shadowed.includes(name)) ? 'yes' : 'maybe';
    }
    case 'switch':
      return completionOfSwitch(statement.cases);
    case 'do':
    case 'labeled':
      return 'maybe';
    default:
      return 'yes';
  }
}

function endsWithBreak(statements: Statement[]): boolean {
  const last = statements.at(-1);
  return last?.kind === 'block' ? endsWithBreak(last.statements) : last?.kind === 'break' && !last.label;
}

function completionOfSwitch(cases: Case[]): Answer {
  const labels = cases.flatMap((each) => each.labels);
  // With null, patterns or qualified enum constants, a switch may be exhaustive without a default (JLS 14.11.2).
  const mayMatchNothing =
    !cases.some(({ isDefault }) => isDefault) &&
    labels.every((label) => label.kind === 'name' || (label.kind === 'literal' && !isNull(label)));
  const last = cases.at(-1)?.statements.at(-1);
  if (!last || mayMatchNothing || cases.some(({ statements }) => endsWithBreak(statements))) return 'yes';
  const isPlain = cases.every((each) => !each.isRule && unlabeledBreaksOutOf(each).length === 0);
  return isPlain && cases.some(({ isDefault }) => isDefault) ? canCompleteNormally(last) : 'maybe';
}

/** Whether a node keeps the expression around it from being a constant expression (JLS 15.29). */
export const isNeverConstant = ({ kind }: { kind: string }): boolean =>
  ['call', 'new', 'new-array', 'array-initializer', 'index', 'assignment', 'instanceof', 'lambda', 'this'].includes(
    kind,
  );
