/** Where to break a line of code that is too long: at the loosest joint of the outermost expression, as late as fits. */
import type { Tokens } from '../../java/reading/tokens';
import { replacement, type Edit, type Range } from '../../source/edits';
import { indentAt } from '../../source/lines';
import { isForTool } from '../comments/kinds';
import type { Draft } from '../draft';
import { putsOperatorsLast } from './house-style';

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

/** Nothing if the line cannot be made to fit. */
export function breaksIn(line: Range, tokens: Tokens, draft: Draft): Edit[] {
  const { printer, newline } = draft;
  const { text } = tokens.code;
  // A tool reads such a comment for the code on its line.
  if (tokens.commentsIn(line).some(({ start, end }) => isForTool(text.slice(start, end)))) return [];
  const first = tokens.indexAt(line.start);
  const isOperator = (index: number): boolean => OPERATORS.flat().includes(tokens.text(index));
  const isContinued = isOperator(first) || tokens.is(first, '.') || /^(?:[,(+]|&&|\|\|)$/.test(tokens.text(first - 1));
  const [indent, step] = [indentAt(text, line.start), printer.continuationOf(draft.unit)];
  // The first of several resources is continued further in than the second starts.
  const isFirstResource = tokens.is(first, 'try') && tokens.is(tokens.indexAt(line.end) - 1, ';');
  /** More of a list or a chain that the line is part of stays at its level. */
  const marginAfter = ({ depth }: Joint): string =>
    indent + (isContinued && depth <= 0 ? '' : isFirstResource ? step + step : step);
  const joints = jointsIn(line, tokens, printer.settings().isOperatorLast ?? putsOperatorsLast(draft.file));

  /** The breaks for the rest of the line, which gets at most so many more. */
  function from(start: number, lead: string, most: number): Joint[] | undefined {
    const fitsUpTo = (end: number): boolean => printer.fits(lead + text.slice(start, end));
    if (fitsUpTo(line.end)) return [];
    const within = joints.filter((joint) => most > 0 && joint.start > start && fitsUpTo(joint.start));
    for (const joint of within.sort((a, b) => a.depth - b.depth || a.tightness - b.tightness || b.start - a.start)) {
      const rest = from(joint.end, marginAfter(joint), most - 1);
      if (rest) return [joint, ...rest];
    }
    return undefined;
  }
  // A conditional expression reads best with each of its three parts on a line.
  const arms = joints.filter(({ tightness }) => tightness === OPERATOR);
  const isWhole = arms.length === 2 && arms.every(({ depth }) => joints.every((other) => other.depth >= depth));
  const parts = isWhole ? [line.start, arms[0].end, arms[1].end] : [];
  const isFitting = (start: number, i: number): boolean =>
    printer.fits((i > 0 ? marginAfter(arms[0]) : '') + text.slice(start, arms[i]?.start ?? line.end));
  const chosen = isWhole && parts.every(isFitting) ? arms : (from(line.start, '', 1) ?? from(line.start, '', 2) ?? []);
  return chosen.map((joint) => replacement(joint, newline + marginAfter(joint)));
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
