/** The statements that transfer control without an exception, and where they go (JLS 14.15 to 14.17, 14.21). */
import type { Node } from '../java/tree/nodes';
import { ancestors, descendants, mayMention, runsLater } from '../java/tree/walk';
import { contains } from '../source/edits';
import { returnedFrom, switchYieldedTo } from '../symbols/target-types';

/** The jumps that stay within their method. Each kind is also its keyword. */
export const LOCAL_JUMPS = ['break', 'continue', 'yield'] as const;

export const JUMPS = [...LOCAL_JUMPS, 'return'] as const;

export type Jump = Extract<Node, { kind: (typeof JUMPS)[number] }>;

export const isJump = (node: Node): node is Jump => JUMPS.some((kind) => kind === node.kind);

/** Whether a statement is one after which the next never runs. */
export const isJumpOrThrow = (node: Node): boolean => isJump(node) || node.kind === 'throw';

export const isLoop = ({ kind }: Node): boolean =>
  kind === 'while' || kind === 'do' || kind === 'for' || kind === 'for-each';

/** What a jump ends, or goes on with: a loop, a switch, a labeled statement, a lambda or a method. */
export function targetOf(jump: Jump): Node | undefined {
  switch (jump.kind) {
    case 'return':
      return returnedFrom(jump);
    case 'yield':
      return switchYieldedTo(jump);
    default:
      return ancestors(jump).find((node) =>
        jump.label
          ? node.kind === 'labeled' && node.label === jump.label
          : isLoop(node) || (jump.kind === 'break' && node.kind === 'switch'),
      );
  }
}

/** Blocks that lack the keywords are not parsed. */
const statementsWith = (code: Node, keywords: readonly string[]): Node[] =>
  descendants(code, (node) => !runsLater(node) && mayMention(node, ...keywords)).filter(({ kind }) =>
    keywords.includes(kind),
  );

/** The jumps that may run as part of some code, wherever they go. Those of its lambdas and classes do not. */
export const jumpsIn = (code: Node): Jump[] => statementsWith(code, JUMPS).filter(isJump);

export const jumpsAndThrowsIn = (code: Node): Node[] => statementsWith(code, [...JUMPS, 'throw']);

/** The jumps after which a loop around the code may take another round. */
export const breaksAndContinuesIn = (code: Node): Jump[] => statementsWith(code, ['break', 'continue']).filter(isJump);

function leaves(jump: Jump, code: Node): boolean {
  const target = targetOf(jump);
  return !target || !contains(code, target);
}

/** The `break` statements that would go elsewhere if a loop or a switch were put around the code. */
export const unlabeledBreaksOutOf = (code: Node): Node[] =>
  statementsWith(code, ['break']).filter((node) => node.kind === 'break' && !node.label && leaves(node, code));

/** Whether a jump may end a loop before its condition does. Any `break` in the loop is taken to. */
export const mayBeCutShort = (loop: Node): boolean =>
  jumpsIn(loop).some(
    (jump) =>
      jump.kind === 'break' || (leaves(jump, loop) && !(jump.kind === 'continue' && targetOf(jump) === loop.parent)),
  );
