import type { Tokens } from '../../java/reading/tokens';
import type { Range } from '../../source/edits';

/** The whole lines that a fix edits, in the text before or after it. */
export interface Stretch {
  tokens: Tokens;
  range: Range;
}
