/** Writes the switch, with the bodies as they are and the cases indented as the file has them. */
import { canCompleteNormally } from '../../src/flow/completion';
import { interiorOf, movedText, spacingBefore, trimmed } from '../../src/rewrite/layout/indentation';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Tokens } from '../../src/java/reading/tokens';
import type { Statement } from '../../src/java/tree/nodes';
import { statementsOf } from '../../src/java/tree/walk';
import { replacement, type Edit, type Range } from '../../src/source/edits';
import { endsLine, indentAt, newlineAt } from '../../src/source/lines';
import type { Context } from '../transform';
import { bodiesOf, type Chain } from './chain';

function indentsCases(file: JavaFile): boolean {
  const { tokens, text } = file;
  const [keyword] = file.offsetsOf('switch');
  if (keyword === undefined) return true;
  const label = tokens.start(tokens.after(tokens.indexAt(keyword) + 1) + 1);
  return indentAt(text, label).length > indentAt(text, keyword).length;
}

/** Whether a name follows what may be a type. This spares parsing most branches. */
function mayDeclareLocal(block: Range, tokens: Tokens): boolean {
  for (let at = tokens.indexAt(block.start) + 1; tokens.start(at) < block.end - 1; at = tokens.after(at))
    if (tokens.isName(at) && tokens.endsType(at - 1)) return true;
  return false;
}

/** The locals of one case are in scope in the later ones. */
function needsBraces(body: Statement, later: Range, { tokens }: JavaFile): boolean {
  const names =
    body.kind === 'block' && mayDeclareLocal(body, tokens)
      ? statementsOf(body).flatMap((each) => (each.kind === 'locals' ? each.variables.map(({ name }) => name) : []))
      : [];
  return names.length > 0 && tokens.within(later).some((word) => names.includes(word));
}

export function render(chain: Chain, { file, printer }: Context): Edit {
  const { text, tokens } = file;
  const [{ statement: first, tests }] = chain.branches;
  const bodies = bodiesOf(chain);
  const newline = newlineAt(text, first.start);
  const unit = printer.indentUnit(first);
  const isInElse = first.parent?.kind === 'if' && first.parent.otherwise === first;
  const outer = indentAt(text, first.start);
  const base = isInElse ? outer + unit : outer;
  const labelIndent = indentsCases(file) ? base + unit : base;
  const inner = labelIndent + unit;
  const brace = (indent: string): string =>
    `${(first.then.kind === 'block' && spacingBefore(file, first.then.start, indent)) || ' '}{`;

  const range = { start: first.start, end: Math.max(first.end, contentOf(bodies[bodies.length - 1], file).end) };
  let done = first.start;
  const cases = bodies.map((body, i) => {
    const labels = chain.branches[i]?.tests.map(({ label }) => `case ${file.compactTextOf(label)}:`) ?? ['default:'];
    const whole = contentOf(body, file);
    // What ends the line of the condition ends that of the labels, where tools count the strings.
    const afterBrace =
      body.kind === 'block' && !endsLine(text, body.start + 1)
        ? file.withTrailingComments({ start: body.start, end: body.start + 1 }).end
        : whole.start;
    const trailing = afterBrace > whole.start ? { start: whole.start, end: afterBrace } : undefined;
    const content = trailing ? trimmed(text, { start: trailing.end, end: whole.end }) : whole;
    const until = i === bodies.length - 1 ? range.end : file.withTrailingComments(body).end;
    const comments = (start: number, end: number): string[] =>
      tokens.commentsIn({ start, end }).map((comment) => movedText(file, comment, inner));
    const lines = [
      ...comments(done, whole.start),
      movedText(file, content, inner),
      ...comments(whole.end, until),
      canCompleteNormally(body) === 'yes' ? 'break;' : '',
    ];
    done = Math.max(until, whole.end);
    const isBraced = needsBraces(body, { start: body.end, end: range.end }, file);
    const head =
      labels.join(trailing ? ' ' : newline + labelIndent) +
      (isBraced ? ' {' : '') +
      (trailing ? ` ${file.textOf(trailing)}` : '');
    return (
      newline +
      labelIndent +
      head +
      lines.flatMap((line) => (line ? newline + inner + line : [])).join('') +
      (isBraced ? `${newline}${labelIndent}}` : '')
    );
  });

  const space = text[tokens.end(tokens.indexAt(first.start))] === '(' ? '' : ' ';
  const statement = `switch${space}(${file.compactTextOf(tests[0].subject)})${brace(base)}${cases.join('')}${newline}${base}}`;
  return replacement(range, isInElse ? `{${newline}${base}${statement}${newline}${outer}}` : statement);
}

const contentOf = (body: Statement, file: JavaFile): Range =>
  body.kind === 'block' ? interiorOf(file, body) : file.withTrailingComments(body);
