/** Checkstyle rules that forbid a construct which some fix writes. No layout helps there, so the change is not made. */
import type { Tokens } from '../../java/reading/tokens';
import type { Stretch } from './stretch';

const CONSTRUCTS = {
  AvoidNestedBlocks: {
    words: 'a block inside a block',
    startsAt: (index: number, tokens: Tokens): boolean =>
      tokens.is(index, '{') && /^[;{}]$/.test(tokens.text(index - 1)),
  },
  /** The part of that rule which `allowInSwitchCase` turns off. */
  'AvoidNestedBlocks.inSwitchCase': {
    words: 'a block inside a `case`',
    startsAt: (index: number, tokens: Tokens): boolean => tokens.is(index, '{') && tokens.is(index - 1, ':'),
  },
  AvoidInlineConditionals: {
    words: 'a conditional expression',
    startsAt: (index: number, tokens: Tokens): boolean =>
      tokens.is(index, '?') && !/^[<,]$/.test(tokens.text(index - 1)),
  },
};

/** `RedundantModifier` forbids `final` on a resource, and the step that writes one leaves it out. */
export type Check = keyof typeof CONSTRUCTS | 'RedundantModifier';

/** The first rule that the new code breaks more often than the old, in words. */
export function brokenCheck(checks: Check[], before: Stretch, after: Stretch): string | undefined {
  for (const check of checks) {
    if (check === 'RedundantModifier') continue;
    const { words, startsAt } = CONSTRUCTS[check];
    const countIn = ({ tokens, range }: Stretch): number => {
      const first = tokens.indexAt(range.start);
      return tokens.within(range).filter((_, i) => startsAt(first + i, tokens)).length;
    };
    if (countIn(after) > countIn(before))
      return `the result would have ${words}, which Checkstyle's \`${check.split('.')[0]}\` forbids`;
  }
  return undefined;
}

/** A quick look at new text, which spares reading its tokens. */
export const mayBreakCheck = (checks: Check[], written: string): boolean =>
  checks.length > 0 && /\?|(?:^|[:;{}\n])\s*\{/.test(written);
