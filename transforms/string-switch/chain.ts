/** Recognizes `if` statements that compare one string with constants, of which at most one branch runs. */
import { canCompleteNormally } from '../../src/flow/completion';
import type { Call, Expression, If, Statement } from '../../src/java/tree/nodes';
import { dottedName, unparenthesized } from '../../src/java/tree/walk';
import type { Range } from '../../src/source/edits';
import { constantOf, type Constant } from '../../src/symbols/constants';
import type { Symbols } from '../../src/symbols/symbols';
import { isClass } from '../../src/types/types';
import type { Context } from '../transform';

export interface Test {
  subject: Expression;
  /** The constant as it is written, or the call of `isEmpty()`. */
  label: Expression;
  constant: Exclude<Constant, { kind: 'none' }>;
  isEmptyTest?: boolean;
  /** Whether it calls a method of the subject, which throws for null as a switch does. */
  isOnSubject: boolean;
}

interface Branch {
  statement: If;
  tests: Test[];
}

export interface Chain {
  branches: Branch[];
  otherwise?: Statement;
}

export const FEWEST_TESTS = 3;
/** The other test may be `isEmpty()`. */
export const FEWEST_EQUALS = FEWEST_TESTS - 1;

/** What a call compares, the argument first. */
function operandsOf(call: Call, symbols: Symbols): Expression[] | undefined {
  if (call.name !== 'equals' || !call.target) return undefined;
  if (call.args.length === 1) return [call.args[0], call.target];
  const { targets, gap } = symbols.attribution.resolve(call);
  return !gap && targets.length === 1 && targets[0].method.owner.name === 'java.util.Objects' && dottedName(call.target)
    ? call.args.toReversed()
    : undefined;
}

function testOf(call: Call, symbols: Symbols): Test | undefined {
  if (call.name === 'isEmpty' && call.target && call.args.length === 0) {
    const subject = unparenthesized(call.target);
    return { subject, label: call, constant: { kind: 'string', value: '' }, isEmptyTest: true, isOnSubject: true };
  }
  const sides = operandsOf(call, symbols)?.map(unparenthesized);
  if (!sides) return undefined;
  const constants = sides.map((side) => constantOf(side, symbols));
  const index =
    ['string', 'unknown'].map((kind) => constants.findIndex((each) => each.kind === kind)).find((each) => each >= 0) ??
    0;
  const [constant, subject] = [constants[index], sides[1 - index]];
  if (constant.kind === 'none') return undefined;
  return { subject, label: sides[index], constant, isOnSubject: index === 0 && call.args.length === 1 };
}

function testsIn(condition: Expression, symbols: Symbols): Test[] | undefined {
  const bare = unparenthesized(condition);
  if (bare.kind === 'binary' && bare.operator === '||') {
    const [left, right] = [bare.left, bare.right].map((side) => testsIn(side, symbols));
    return left && right && [...left, ...right];
  }
  const test = bare.kind === 'call' ? testOf(bare, symbols) : undefined;
  return test && [test];
}

/** Some statements, as far as they test the subject of the first. */
function branchesAmong(statements: Iterable<If>, { file, symbols }: Context): Branch[] {
  const spelling = ({ subject }: Test): string => file.tokens.within(subject).join(' ');
  const branches: Branch[] = [];
  for (const statement of statements) {
    const tests = testsIn(statement.condition, symbols);
    if (!tests?.every((test) => spelling(test) === spelling(branches.at(0)?.tests[0] ?? tests[0]))) break;
    branches.push({ statement, tests });
  }
  return branches;
}

/** A statement if it is an `if`, and each `else if` after it. */
export function* linksFrom(first: Statement | undefined): Generator<If> {
  for (let next = first; next?.kind === 'if'; next = next.otherwise) yield next;
}

/**
 * The links of some statements in a row, as far as they are one chain. Where every branch of a statement leaves, the
 * next statement runs just when an `else` would.
 */
function* linksAcross(statements: Statement[]): Generator<If> {
  for (const statement of statements) {
    const links = [...linksFrom(statement)];
    yield* links;
    const last = links.at(-1);
    if (!last || last.otherwise || links.some(({ then }) => canCompleteNormally(then) !== 'no')) return;
  }
}

function isWorthSwitching(branches: Branch[], { symbols }: Context): boolean {
  const tests = branches.flatMap((branch) => branch.tests);
  return (
    branches.length > 1 &&
    tests.length >= FEWEST_TESTS &&
    tests.filter(({ isEmptyTest }) => !isEmptyTest).length >= FEWEST_EQUALS &&
    tests.every(({ subject }) => isClass(symbols.attribution.typeOf(subject), 'java.lang.String'))
  );
}

const rowOf = (statement: If): Statement[] =>
  statement.parent?.kind === 'block' || statement.parent?.kind === 'case' ? statement.parent.statements : [statement];

function chainOf(links: Iterable<If>, context: Context): Chain | undefined {
  const branches = branchesAmong(links, context);
  return isWorthSwitching(branches, context)
    ? { branches, otherwise: branches[branches.length - 1].statement.otherwise }
    : undefined;
}

/** The chain that starts with a statement. There is none if it only goes on with the tests of the statement before. */
export function chainFrom(first: If, context: Context): Chain | undefined {
  const row = rowOf(first);
  const at = row.indexOf(first);
  const earlier = at > 0 ? branchesAmong(linksAcross([row[at - 1], first]), context) : [];
  return earlier.some(({ statement }) => statement === first)
    ? undefined
    : chainOf(linksAcross(row.slice(at)), context);
}

/** The first `else if` from which on the tests would be enough for a switch. */
export const laterChainIn = ({ otherwise }: If, context: Context): If | undefined =>
  [...linksFrom(otherwise)].find((link) => chainOf(linksFrom(link), context));

/** Whether a chain is the middle of a longer run of `if`s that test its subject. A null check before it is no part of one. */
export function isWithinRun(chain: Chain, { file: { tokens } }: Context): boolean {
  const [{ statement: first, tests }] = chain.branches;
  const spelling = (code: Range): string => ` ${tokens.within(code).join(' ')} `;
  const testsSubject = (statement: Statement | undefined): statement is If =>
    statement?.kind === 'if' && spelling(statement.condition).includes(spelling(tests[0].subject));
  const row = rowOf(first);
  const [before, after] = [row[row.indexOf(first) - 1], row.find(({ start }) => start >= rangeOf(chain).end)];
  return (
    testsSubject(before) &&
    !tokens.within(before.condition).includes('null') &&
    testsSubject(after) &&
    [...linksAcross(row.slice(row.indexOf(before)))].includes(after)
  );
}

export const testsOf = ({ branches }: Chain): Test[] => branches.flatMap(({ tests }) => tests);

export const rangeOf = ({ branches }: Chain): Range => ({
  start: branches[0].statement.start,
  end: branches[branches.length - 1].statement.end,
});

export const bodiesOf = ({ branches, otherwise }: Chain): Statement[] => [
  ...branches.map(({ statement }) => statement.then),
  ...(otherwise ? [otherwise] : []),
];
