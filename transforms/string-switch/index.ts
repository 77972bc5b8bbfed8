/** Turns an `if` chain that compares one string with constants into a `switch`, which takes strings since Java 7. */
import { Scanner, Token } from '../../src/java/reading/scanner';
import { occurrences } from '../../src/java/reading/screen';
import { Tokens } from '../../src/java/reading/tokens';
import type { If } from '../../src/java/tree/nodes';
import { objection } from '../../src/proofs/objections';
import { acceptable, obstacleAmong, sharedReasons, type Reasons } from '../reasons';
import type { Transform } from '../transform';
import { chainsIn, FEWEST_TESTS } from './chain';
import { objectionsToSwitching } from './checks';
import { render } from './render';

const reasons = {
  ...sharedReasons,
  // Without the type there is no telling whether a name is a constant.
  'unknown-type': { remedy: sharedReasons['unknown-type'].remedy },
  'constant-unknown': { remedy: 'pass the source of the constant with --sourcepath' },
  'repeated-constant': { remedy: 'remove the test that can never hold' },
  'break-in-branch': { remedy: 'give the loop a label, and break to that' },
  'unclear-end': { remedy: 'end the branch with a plain statement, or move it into a method' },
  'divided-chain': { remedy: 'move the other tests to the end, if their order does not matter' },
  'subject-may-be-null': acceptable,
  'subject-may-change': acceptable,
} satisfies Reasons;

/** Whether `else` is followed by an `if` that calls `equals`, and has no operator at its top but `||`. */
function startsTest(text: string, offset: number): boolean {
  const scanner = new Scanner(text, offset + 'else'.length);
  if (!scanner.nextCode() || scanner.text !== 'if') return false;
  let [depth, hasEquals] = [0, false];
  do {
    const token = scanner.nextCode();
    const word: string = scanner.text;
    depth += word === '(' ? 1 : word === ')' ? -1 : 0;
    hasEquals ||= word === 'equals';
    if (token === Token.End || word === '{' || word === ';' || (depth === 1 && /^(?:&&|!|[=!]=)$/.test(word)))
      return false;
  } while (depth > 0);
  return hasEquals;
}

/** How often `equals` may be called in the condition after an `else`, and in those on either side. */
function mostTestsAround(tokens: Tokens, keyword: number): number {
  const testsIn = (open: number): number =>
    tokens.within(tokens.range(open, tokens.partner(open))).filter((word) => word === 'equals').length;
  const [earlier, own] = [tokens.partner(keyword - 1) - 1, keyword + 2];
  const body = tokens.after(own);
  const isBraced =
    tokens.is(keyword - 1, '}') &&
    tokens.is(earlier, ')') &&
    tokens.is(tokens.partner(earlier) - 1, 'if') &&
    tokens.is(body, '{');
  if (!isBraced) return Infinity;
  const next = tokens.after(body);
  const hasNext = tokens.is(next, 'else') && tokens.is(next + 1, 'if');
  return testsIn(tokens.partner(earlier)) + testsIn(own) + (hasNext ? testsIn(next + 2) : 0);
}

export const stringSwitch: Transform<If> = {
  name: 'string-switch',
  summary: 'An if chain that compares one string with constants can be a switch',
  description:
    'Since Java 7 a switch takes a string. A chain of three or more equals tests becomes one where the constants differ, no branch has a break of its own, and null is handled as before.',
  keywords: ['equals', 'else'],
  fewest: FEWEST_TESTS,
  aliases: ['IfCanBeSwitch'],
  reasons,

  screen({ text }) {
    if (occurrences(text, 'equals').length < FEWEST_TESTS) return [];
    return occurrences(text, 'else').flatMap((at) => (startsTest(text, at) ? { at, isTentative: true } : []));
  },

  isWorthParsing: (offset, { tokens }) => mostTestsAround(tokens, tokens.indexAt(offset)) >= FEWEST_TESTS,

  subjectAt(offset, file) {
    let node = file.nodeAt(offset);
    while (node.parent?.kind === 'if' && node.parent.otherwise === node) node = node.parent;
    return node.kind === 'if' ? node : undefined;
  },

  async run(head, context) {
    const [chain, second] = chainsIn(head, context);
    if (!chain) return { skips: [] };
    if (second) {
      const detail = 'other tests divide the chain, so this would be a switch within a default';
      return { skips: [objection('divided-chain', second.branches[0].statement, detail)] };
    }
    const objections = objectionsToSwitching(chain, context);
    const obstacle = obstacleAmong(objections, reasons, context.allowed);
    if (obstacle) return { skips: [obstacle] };
    const tests = chain.branches.flatMap((branch) => branch.tests);
    const change = {
      range: chain.branches[0].statement,
      edits: await context.printer.conform([render(chain, context)]),
      message: `${tests.length} tests of ${context.file.compactTextOf(tests[0].subject)} become a switch`,
      clausesRemoved: 0,
      unproven: objections,
    };
    return { change, skips: [] };
  },
};
