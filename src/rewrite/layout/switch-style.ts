/** How a file would write a switch. */
import type { JavaFile } from '../../java/reading/java-file';
import type { If } from '../../java/tree/nodes';
import { ancestors } from '../../java/tree/walk';
import { hasLineEnd, indentAt, startsLine } from '../../source/lines';
import type { Draft } from '../draft';
import { commonest } from './house-style';
import { indentUnit, spacingBefore } from './indentation';

interface Steps {
  /** How much further in than the keyword the labels are, and the statements. */
  labelStep: string;
  bodyStep: string;
}

export interface SwitchStyle extends Steps {
  unit: string;
  parenthesized(code: string): string;
  /** A keyword with its parentheses. */
  header(keyword: string, code: string): string;
  /** A `{` with the white space before it. */
  brace(indent: string): string;
}

/** @param model the statement that the switch replaces, which is the nearest example of a header */
export function switchStyleLike(model: If, { file, newline, printer }: Draft): SwitchStyle {
  const { text, tokens } = file;
  const open = tokens.indexAt(model.start) + 1;
  const gap = tokens.end(open - 1) < tokens.start(open) ? ' ' : '';
  const padding = text[tokens.end(open)] === ' ' && text[tokens.start(tokens.partner(open)) - 1] === ' ' ? ' ' : '';
  // Some styles give the brace a line of its own only after a wrapped condition.
  const showsBrace = model.then.kind === 'block' && !hasLineEnd(file.textOf(model.condition));
  const beforeBrace = (indent: string): string =>
    showsBrace ? spacingBefore(file, model.then.start, indent) : printer.style().isBraceBelow ? newline + indent : '';
  const unit = unitAround(model, file);
  const parenthesized = (code: string): string => `(${padding}${code}${padding})`;
  return {
    unit,
    ...(commonest(stepsIn(file, unit)) ?? { labelStep: unit, bodyStep: unit + unit }),
    parenthesized,
    header: (keyword, code) => keyword + gap + parenthesized(code),
    brace: (indent) => `${beforeBrace(indent) || ' '}{`,
  };
}

/** The code around a statement outvotes it, as a slip in its indentation would be repeated at each new level. */
function unitAround(statement: If, file: JavaFile): string {
  const own = indentUnit(file, statement);
  const others = ancestors(statement)
    .filter(({ kind }) => kind === 'block' || kind === 'method')
    .map((each) => indentUnit(file, each));
  return commonest([own, ...others.filter((unit) => unit[0] === own[0])]) ?? own;
}

/** Those of each switch in a file whose first label starts a line. */
function stepsIn(file: JavaFile, unit: string): Steps[] {
  const { tokens, text } = file;
  return file.offsetsOf('switch').flatMap((keyword) => {
    const outer = indentAt(text, keyword);
    const stepOf = (index: number): string | undefined => {
      const own = indentAt(text, tokens.start(index));
      return startsLine(text, tokens.start(index)) && own.startsWith(outer) ? own.slice(outer.length) : undefined;
    };
    const isLabel = (index: number): boolean => tokens.is(index, 'case') || tokens.is(index, 'default');
    const label = tokens.after(tokens.indexAt(keyword) + 1) + 1;
    const labelStep = isLabel(label) ? stepOf(label) : undefined;
    if (labelStep === undefined) return [];
    let colon = label;
    while (colon < tokens.count && (!/^(?::|->)$/.test(tokens.text(colon)) || isLabel(colon + 1))) colon++;
    const shown = tokens.is(colon, ':') && !tokens.is(colon + 1, '{') ? stepOf(colon + 1) : undefined;
    return { labelStep, bodyStep: shown && shown.length > labelStep.length ? shown : labelStep + unit };
  });
}
