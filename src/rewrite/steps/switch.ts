/** Writes a switch, with the bodies as they are, and its parentheses, braces and cases as the file has them. */
import type { JavaFile } from '../../java/reading/java-file';
import type { Expression, If, Statement } from '../../java/tree/nodes';
import { contains, replacement, type Range } from '../../source/edits';
import { endsLine, hasLineEnd, indentAt, LINE_END, lineEnd } from '../../source/lines';
import { isForTool } from '../comments/kinds';
import type { Draft } from '../draft';
import { movedText, trimmed } from '../layout/indentation';
import { switchStyleLike, type SwitchStyle } from '../layout/switch-style';
import { contentOf, movedBody } from './body';

export interface NewCase {
  /** None for the default. A string is a literal that the old code did not have. */
  labels: (Expression | string)[];
  /** A branch of the chain. */
  body: Statement;
  needsBreak: boolean;
  needsBraces: boolean;
}

export interface Selector {
  value: string;
  /** A method to pass the value through. */
  through?: string;
  /** The condition of an `if` to put around the switch. */
  onlyIf?: string;
}

export interface NewSwitch {
  selector: Selector;
  cases: NewCase[];
  /** Whether to end with a `default` that does nothing. */
  addsDefault: boolean;
}

/** @param first the `if` of the first case */
export function replaceWithSwitch(draft: Draft, first: If, statement: NewSwitch): void {
  const { file } = draft;
  const { cases } = statement;
  const last = cases[cases.length - 1];
  const old = { start: first.start, end: Math.max(last.body.end, contentOf(last.body, file).end) };
  const branches = cases.filter(({ labels }) => labels.length > 0);
  const end = last.labels.length > 0 ? last.body.end : last.body.start;
  for (const comment of file.tokens.commentsIn({ start: first.start, end }))
    if (!branches.some((branch) => staysOnItsCode(comment, branch, file))) draft.displace(comment);

  draft.later(() => draft.edit(replacement(old, switchText(draft, old, statement, switchStyleLike(first, draft)))));
}

/** A comment in a body does, and one that follows a condition of one line stays with the labels, unless they are new. */
function staysOnItsCode(comment: Range, { labels, body }: NewCase, file: JavaFile): boolean {
  const isRewritten =
    hasLineEnd(file.textOf((body.parent as If).condition)) || labels.some((label) => typeof label === 'string');
  return (
    contains(body.kind === 'block' ? body : file.withTrailingComments(body), comment) &&
    !(isRewritten && comment.start < lineEnd(file.text, body.start)) &&
    (body.kind === 'block' || !/\$/.test(file.textOf(comment)))
  );
}

function switchText(draft: Draft, old: Range, { selector, cases, addsDefault }: NewSwitch, style: SwitchStyle): string {
  const { file, newline } = draft;
  const { value, through, onlyIf } = selector;
  const outer = indentAt(file.text, old.start);
  const base = onlyIf ? outer + style.unit : outer;
  let from = old.start;
  const written = cases.map((each, i) => {
    const until = i === cases.length - 1 ? old.end : file.withTrailingComments(each.body).end;
    const lines = caseText(draft, each, { from, until }, base, style);
    from = Math.max(until, contentOf(each.body, file).end);
    return lines;
  });
  if (addsDefault) written.push(`${newline}${base}${style.labelStep}default:${newline}${base}${style.bodyStep}break;`);
  const header = style.header('switch', through ? through + style.parenthesized(value) : value);
  const statement = `${header}${style.brace(base)}${written.join('')}${newline}${base}}`;
  return onlyIf
    ? `${style.header('if', onlyIf)}${style.brace(outer)}${newline}${base}${statement}${newline}${outer}}`
    : statement;
}

function caseText(
  draft: Draft,
  { labels, body, needsBreak, needsBraces }: NewCase,
  { from, until }: { from: number; until: number },
  base: string,
  style: SwitchStyle,
): string {
  const { file, newline } = draft;
  const { text, tokens } = file;
  const indent = base + style.labelStep;
  const whole = contentOf(body, file);
  // What stood before the `else`, or before the `if` of a run, stands before the labels.
  const keyword = tokens.start(tokens.indexAt(from));
  const above = tokens.commentsIn({ start: from, end: keyword }).map((comment) => movedText(file, comment, indent));
  const gap = text.slice(from, tokens.commentsIn({ start: from, end: keyword }).at(0)?.start ?? keyword);
  const blankLine = gap.split(LINE_END).length > 2 ? newline : '';
  // What ends the line of the condition ends that of the labels. A tool may count the strings on it.
  const afterBrace =
    body.kind === 'block' && !endsLine(text, body.start + 1)
      ? file.withTrailingComments({ start: body.start, end: body.start + 1 }).end
      : whole.start;
  const trailing = afterBrace > whole.start ? { start: whole.start, end: afterBrace } : undefined;
  const content = trailing ? trimmed(text, { start: trailing.end, end: whole.end }) : whole;
  const head = labels
    .map((label) => `case ${typeof label === 'string' ? label : file.compactTextOf(label)}:`)
    .join(trailing && isForTool(file.textOf(trailing)) ? ' ' : newline + indent);
  const leading = { start: keyword, end: whole.start };
  return [
    blankLine + newline + indent + draft.linesAbove(above, indent) + (head || 'default:'),
    needsBraces ? style.brace(indent) : '',
    trailing ? ` ${file.textOf(trailing)}` : '',
    movedBody(draft, { content, leading, until, ending: needsBreak ? ['break;'] : [] }, base + style.bodyStep),
    needsBraces ? `${newline}${indent}}` : '',
  ].join('');
}
