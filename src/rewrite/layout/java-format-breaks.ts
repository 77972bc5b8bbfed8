/**
 * Where google-java-format and palantir-java-format break one statement. These are the forms that are known:
 *
 *     one(line);        Type name =        Type name =                call(
 *                           value;             condition                  all, arguments);
 *                                                  ? one
 *                                                  : other;
 */
import type { Tokens } from '../../java/reading/tokens';
import { applyEdits, replacement, type Edit } from '../../source/edits';
import { hasLineEnd, indentAt, LINE_END, lineEnd, lineStart } from '../../source/lines';
import type { Draft } from '../draft';

/** A statement, a resource, or a header up to its `{`. */
export interface Unit {
  indent: number;
  /** As they are written, with a comment at their end. */
  lines: string;
  /** The same without their indentation. */
  text: string;
  /** The tokens, and the indexes of those that start its later lines. */
  first: number;
  last: number;
  breaks: number[];
}

/** For each token that starts a line, by how many continuation indents. */
type Form = Map<number, number>;

/** Palantir's formatter breaks a chain of calls whose last dot is past this column. */
const CHAIN_LIMIT = 80;

export const hasLongChain = (line: string, { printer }: Draft): boolean =>
  line.includes(').') && printer.widthOf(line.slice(0, line.lastIndexOf(').') + 1)) > CHAIN_LIMIT;

/** Edits that give it the first known form that fits. Nothing if the formatter might prefer another. */
export function reflowed(unit: Unit, tokens: Tokens, draft: Draft): Edit[] | undefined {
  if (!isPlain(unit, tokens)) return undefined;
  const { text } = tokens.code;
  const { printer, newline } = draft;
  const { start, end } = tokens.range(unit.first, unit.last);
  const isPalantir = printer.settings().formatter === 'palantir-java-format';
  const [indent, step] = [indentAt(text, start), printer.continuationOf(draft.unit)];
  // The first of several resources is continued further in than the second starts.
  const extra = Number(tokens.is(unit.first, 'try') && tokens.is(unit.last, ';'));
  for (const form of formsOf(unit, tokens, isPalantir)) {
    const edits = [...new Set([...unit.breaks, ...form.keys()])].map((index) => {
      const isTight = /^(?:\.|::)$/.test(tokens.text(index)) || /^[([]$/.test(tokens.text(index - 1));
      const depth = form.get(index);
      const space = depth ? newline + indent + step.repeat(depth + extra) : isTight ? '' : ' ';
      return replacement({ start: tokens.end(index - 1), end: tokens.start(index) }, space);
    });
    const lines = applyEdits(text, edits, { start: lineStart(text, start), end: lineEnd(text, end) }).split(LINE_END);
    if (isPalantir && lines.some((line) => hasLongChain(line, draft))) return undefined;
    if (lines.every((line) => printer.fits(line))) return edits;
  }
  return undefined;
}

/** A block, a lambda, an annotation, a comment or a text block inside may force a break. */
function isPlain({ first, last }: Unit, tokens: Tokens): boolean {
  const isHeader = /^(?:try|if|while|for|\}|switch|synchronized)$/.test(tokens.text(first));
  const isLastResource = tokens.is(last - 1, ')') && tokens.is(tokens.partner(last - 1) - 1, 'try');
  const isMethod = tokens.within(tokens.range(first, last)).includes('throws');
  const opensBlock = tokens.is(last, '{') && (isHeader || isLastResource || isMethod);
  const inner = tokens.within(tokens.range(first + Number(opensBlock && tokens.is(first, '}')), last - 1));
  return (
    (opensBlock || tokens.is(last, ';')) &&
    !inner.some((word) => /^(?:[{}@]|->)$/.test(word) || hasLineEnd(word)) &&
    tokens.commentsIn(tokens.range(first, last)).length === 0
  );
}

/** In the order in which the formatter tries them. */
function formsOf({ first, last }: Unit, tokens: Tokens, isPalantir: boolean): Form[] {
  const from = tokens.is(first, 'try') ? first + 2 : first;
  const outermost: number[] = [];
  for (let index = from; index < last; index = /^[([]$/.test(tokens.text(index)) ? tokens.after(index) : index + 1)
    outermost.push(index);
  const all = (word: string): number[] => outermost.filter((index) => tokens.is(index, word));
  const form = (...breaks: [number, number][]): Form => new Map(breaks);
  const [assignments, colons] = [all('='), all(':')];
  const marks = all('?').filter((index) => !/^[<,]$/.test(tokens.text(index - 1)));
  const arms = (depth: number, ...before: [number, number][]): Form[] =>
    marks.length === 1 && colons.length === 1 ? [form(...before, [marks[0], depth], [colons[0], depth])] : [];

  // Several declarators break at their commas.
  const isSingle = !all(',').some((index) => /^[=,;[]$/.test(tokens.text(index + 2)));
  if (assignments.length === 1 && isSingle) {
    const value = assignments[0] + 1;
    return [form(), form([value, 1]), ...(isPalantir ? arms(1) : arms(2, [value, 1]))];
  }
  if (tokens.is(first, 'return') && marks.length > 0) return [form(), ...arms(1)];
  // Palantir's formatter weighs this form against others that keep some arguments on the first line.
  const open = outermost.at(-1) ?? last;
  const callee = tokens.within(tokens.range(first, open)).join(' ');
  const isCall = /^(?:throw |return )?(?:new )?[\w$]+(?: \. [\w$]+)* \($/.test(callee) && tokens.is(last, ';');
  return isCall && !isPalantir && tokens.isName(open - 1) && !tokens.is(open + 1, ')')
    ? [form(), form([open + 1, 1])]
    : [form()];
}
