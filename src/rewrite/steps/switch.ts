/** Writes a switch, with the bodies as they are and the cases indented as the file has them. */
import type { JavaFile } from '../../java/reading/java-file';
import type { Expression, If, Statement } from '../../java/tree/nodes';
import { contains, replacement, type Range } from '../../source/edits';
import { endsLine, hasLineEnd, indentAt, lineEnd } from '../../source/lines';
import type { Draft } from '../draft';
import { indentsCases } from '../layout/house-style';
import { indentUnit, spacingBefore, trimmed } from '../layout/indentation';
import { contentOf, movedBody } from './body';

export interface NewCase {
  /** None for the default. */
  labels: Expression[];
  /** A branch of the chain. */
  body: Statement;
  needsBreak: boolean;
  needsBraces: boolean;
}

export function replaceWithSwitch(draft: Draft, chain: If, selector: Expression, cases: NewCase[]): void {
  const { file, newline } = draft;
  const { text, tokens } = file;
  const last = cases[cases.length - 1];
  const old = { start: chain.start, end: Math.max(chain.end, contentOf(last.body, file).end) };
  const branches = cases.flatMap(({ labels, body }) => (labels.length > 0 ? (body.parent as If) : []));
  for (const comment of tokens.commentsIn({
    start: chain.start,
    end: last.labels.length > 0 ? chain.end : last.body.start,
  }))
    if (!branches.some((branch) => staysOnItsCode(comment, branch, file))) draft.displace(comment);

  draft.later(() => {
    const unit = indentUnit(file, chain);
    const isInElse = chain.parent?.kind === 'if' && chain.parent.otherwise === chain;
    const outer = indentAt(text, chain.start);
    const base = isInElse ? outer + unit : outer;
    const indent = indentsCases(file) ? base + unit : base;
    let from = chain.start;
    const written = cases.map((each) => {
      const until = each === last ? old.end : file.withTrailingComments(each.body).end;
      const lines = caseText(draft, each, { from, until }, indent, unit);
      from = Math.max(until, contentOf(each.body, file).end);
      return lines;
    });
    const space = text[tokens.end(tokens.indexAt(chain.start))] === '(' ? '' : ' ';
    const beforeBrace = (chain.then.kind === 'block' && spacingBefore(file, chain.then.start, base)) || ' ';
    const statement = `switch${space}(${file.compactTextOf(selector)})${beforeBrace}{${written.join('')}${newline}${base}}`;
    draft.edit(replacement(old, isInElse ? `{${newline}${base}${statement}${newline}${outer}}` : statement));
  });
}

/** A comment in a body does, and one that follows a condition of one line stays with the labels. */
const staysOnItsCode = (comment: Range, { condition, then }: If, file: JavaFile): boolean =>
  contains(file.withTrailingComments(then), comment) &&
  !(hasLineEnd(file.textOf(condition)) && comment.start < lineEnd(file.text, then.start)) &&
  (then.kind === 'block' || !/\$/.test(file.textOf(comment)));

function caseText(
  draft: Draft,
  { labels, body, needsBreak, needsBraces }: NewCase,
  { from, until }: { from: number; until: number },
  indent: string,
  unit: string,
): string {
  const { file, newline } = draft;
  const whole = contentOf(body, file);
  // What ends the line of the condition ends that of the labels, where tools count the strings.
  const afterBrace =
    body.kind === 'block' && !endsLine(file.text, body.start + 1)
      ? file.withTrailingComments({ start: body.start, end: body.start + 1 }).end
      : whole.start;
  const trailing = afterBrace > whole.start ? { start: whole.start, end: afterBrace } : undefined;
  const content = trailing ? trimmed(file.text, { start: trailing.end, end: whole.end }) : whole;
  const head = labels.map((label) => `case ${file.compactTextOf(label)}:`).join(trailing ? ' ' : newline + indent);
  const move = { content, leading: { start: from, end: whole.start }, until, ending: needsBreak ? ['break;'] : [] };
  return [
    newline + indent + (head || 'default:'),
    needsBraces ? ' {' : '',
    trailing ? ` ${file.textOf(trailing)}` : '',
    movedBody(draft, move, indent + unit),
    needsBraces ? `${newline}${indent}}` : '',
  ].join('');
}
