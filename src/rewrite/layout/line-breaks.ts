/** Where to break a line of code that is too long: at the loosest joint of the outermost expression, as late as fits. */
import type { Tokens } from '../../java/reading/tokens';
import { replacement, type Edit, type Range } from '../../source/edits';
import { indentAt } from '../../source/lines';
import { isForTool } from '../comments/kinds';
import type { Draft } from '../draft';

/** Loosest first. `<`, `>` and `&` are left out, as they may be part of a type. */
const OPERATORS = [['?', ':'], ['||'], ['&&'], ['|'], ['==', '!=', '<=', '>='], ['+', '-'], ['*', '/', '%']];
const [COMMA, OPERATOR] = [0, 1];
const [ASSIGNMENT, CALL, PARENTHESIS] = [1, 2, 3].map((step) => OPERATORS.length + step);

/** White space, maybe none, that can become a line break. */
interface Joint extends Range {
  /** Of brackets around it. */
  depth: number;
  tightness: number;
}

/** Nothing if the line cannot be made to fit. Each edit replaces one space at most. */
export function breaksIn(line: Range, tokens: Tokens, draft: Draft): Edit[] {
  const { printer, newline } = draft;
  const { text } = tokens.code;
  // A tool reads such a comment for the code on its line.
  if (tokens.commentsIn(line).some(({ start, end }) => isForTool(text.slice(start, end)))) return [];
  const first = tokens.indexAt(line.start);
  const step = printer.continuationOf(draft.unit);
  const isOperand = OPERATORS.flat().includes(tokens.text(first)) || tokens.is(first, '.');
  const margin = indentAt(text, line.start) + (isOperand ? '' : step);
  const joints = jointsIn(line, tokens, printer.settings().isOperatorLast ?? false);

  /** The breaks for the rest of the line, which gets at most so many more. */
  function from(start: number, lead: string, most: number): Joint[] | undefined {
    const fitsUpTo = (end: number): boolean => printer.fits(lead + text.slice(start, end));
    if (fitsUpTo(line.end)) return [];
    const within = joints.filter((joint) => most > 0 && joint.start > start && fitsUpTo(joint.start));
    for (const joint of within.sort((a, b) => a.depth - b.depth || a.tightness - b.tightness || b.start - a.start)) {
      const rest = from(joint.end, margin, most - 1);
      if (rest) return [joint, ...rest];
    }
    return undefined;
  }
  const chosen = from(line.start, '', 1) ?? from(line.start, '', 2) ?? [];
  return chosen.map(({ start, end }) => replacement({ start, end }, newline + margin));
}

function jointsIn(line: Range, tokens: Tokens, isOperatorLast: boolean): Joint[] {
  const { text } = tokens.code;
  const gapBefore = (index: number): Range => ({ start: tokens.end(index - 1), end: tokens.start(index) });
  const isSpaced = (index: number): boolean => gapBefore(index).start < gapBefore(index).end;
  const joints: Joint[] = [];
  let [depth, angles] = [0, 0];
  for (let index = tokens.indexAt(line.start); index < tokens.count && tokens.end(index) <= line.end; index++) {
    const word = tokens.text(index);
    const add = (before: number, tightness: number): void => {
      const gap = gapBefore(before);
      const isPlain = gap.start > line.start && gap.end < line.end && /^ ?$/.test(text.slice(gap.start, gap.end));
      if (isPlain && angles === 0) joints.push({ ...gap, depth, tightness });
    };
    if ('([{'.includes(word)) depth++;
    if (')]}'.includes(word)) depth--;
    if (word === '<' && !isSpaced(index)) angles++;
    if (/^>+$/.test(word)) angles = Math.max(0, angles - word.length);
    const level = OPERATORS.findIndex((each) => each.includes(word));
    const isBinary = level >= 0 && isSpaced(index) && isSpaced(index + 1);
    if (isBinary) add(index + Number(isOperatorLast), OPERATOR + level);
    else if (word === ',') add(index + 1, COMMA);
    else if (word === 'throws') add(index, COMMA);
    else if (word === '=') add(index + 1, ASSIGNMENT);
    else if (word === '.' && tokens.is(index - 1, ')')) add(index, CALL);
    else if (word === '(' && tokens.isName(index - 1) && !tokens.is(index + 1, ')')) add(index + 1, PARENTHESIS);
  }
  return joints;
}
