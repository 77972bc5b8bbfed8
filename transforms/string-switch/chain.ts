/** Recognizes an `if` chain that compares one string with constants. */
import type { Expression, If, Statement } from '../../src/java/tree/nodes';
import { unparenthesized } from '../../src/java/tree/walk';
import { constantOf, type Constant } from '../../src/symbols/constants';
import { isClass } from '../../src/types/types';
import type { Context } from '../transform';

export interface Test {
  subject: Expression;
  label: Expression;
  constant: Exclude<Constant, { kind: 'none' }>;
  /** Whether it is `subject.equals(…)`, which throws for null as a switch does. */
  isOnSubject: boolean;
}

export interface Chain {
  branches: { statement: If; tests: Test[] }[];
  otherwise?: Statement;
}

export const FEWEST_TESTS = 3;

function testsIn(condition: Expression, context: Context): Test[] | undefined {
  const bare = unparenthesized(condition);
  if (bare.kind === 'binary' && bare.operator === '||') {
    const [left, right] = [bare.left, bare.right].map((side) => testsIn(side, context));
    return left && right && [...left, ...right];
  }
  if (bare.kind !== 'call' || bare.name !== 'equals' || bare.args.length !== 1 || !bare.target) return undefined;
  const sides = [bare.args[0], bare.target].map(unparenthesized);
  const constants = sides.map((side) => constantOf(side, context.symbols));
  const index =
    ['string', 'unknown'].map((kind) => constants.findIndex((each) => each.kind === kind)).find((each) => each >= 0) ??
    0;
  const [constant, subject] = [constants[index], sides[1 - index]];
  if (constant.kind === 'none') return undefined;
  return [{ subject, label: sides[index], constant, isOnSubject: index === 0 }];
}

function chainFrom(first: If, context: Context): Chain {
  const spelling = ({ subject }: Test): string => context.file.tokens.within(subject).join(' ');
  const branches: Chain['branches'] = [];
  let next: Statement | undefined = first;
  for (; next?.kind === 'if'; next = (next as If).otherwise) {
    const tests = testsIn(next.condition, context);
    if (!tests?.every((test) => spelling(test) === spelling(branches.at(0)?.tests[0] ?? tests[0]))) break;
    branches.push({ statement: next, tests });
  }
  return { branches, otherwise: next };
}

/** The runs of such tests in the `else if` chain that starts with a statement. */
export function chainsIn(head: If, context: Context): Chain[] {
  const chains: Chain[] = [];
  const isOfString = ({ subject }: Test): boolean =>
    isClass(context.symbols.attribution.typeOf(subject), 'java.lang.String');
  for (let next: Statement | undefined = head; next?.kind === 'if';) {
    const chain = chainFrom(next, context);
    const tests = chain.branches.flatMap((branch) => branch.tests);
    if (chain.branches.length > 1 && tests.length >= FEWEST_TESTS && tests.every(isOfString)) chains.push(chain);
    next = chain.branches.length > 0 ? chain.otherwise : (next as If).otherwise;
  }
  return chains;
}

export const bodiesOf = ({ branches, otherwise }: Chain): Statement[] => [
  ...branches.map(({ statement }) => statement.then),
  ...(otherwise ? [otherwise] : []),
];
