/** Steps that write catch clauses, in the style of the one that is there. */
import type { Catch, Statement, Try } from '../../java/tree/nodes';
import { applyEdits, replacement, type Edit, type Range } from '../../source/edits';
import { indentAt, startsLine } from '../../source/lines';
import type { Draft } from '../draft';
import { interiorOf, spacingBefore } from '../layout/indentation';
import { contentOf, movedBody } from './body';
import { afterComments } from './replace';

/** What differs from the old header. Modifiers and spacing stay. */
export interface ClauseHeader {
  types: Range[];
  name?: string;
  addsFinal?: boolean;
}

export interface NewClause {
  header: ClauseHeader;
  /** Part of the old handler: a branch, or some statements in a row. */
  body: Statement | Statement[];
  /** A new statement to end it with. */
  ending?: string;
}

/** An edit of the parenthesized part, which drops the comments in it. */
export async function headerEdit(draft: Draft, clause: Catch, { types, name, addsFinal }: ClauseHeader): Promise<Edit> {
  const { file, printer } = draft;
  const { tokens } = file;
  const { parameter } = clause;
  const open = tokens.indexAt(clause.start) + 1;
  const close = tokens.partner(open);
  const modifiers = file.compactTextOf({ start: parameter.start, end: clause.types[0].start });
  const added = addsFinal && !parameter.modifiers.keywords.includes('final') ? 'final' : '';
  const parts = types.map((type) => file.compactTextOf(type));
  parts[0] = [added, modifiers, parts[0]].filter(Boolean).join(' ');
  parts[parts.length - 1] += ` ${name ?? file.textOf(tokens.range(close - 1, close - 1))}`;
  const padding = file.text.slice(tokens.end(open), parameter.start) === ' ' ? ' ' : '';
  // A brace on the next line takes no room, and an empty body takes one column more.
  const rest = /^ ?(?:\{ ?\}?)?/.exec(file.text.slice(tokens.end(close), tokens.end(close) + 4))?.[0].trimEnd();
  const text = await printer.print(
    clause.parent as Try,
    { ...printer.openingAt('catch', tokens.start(open)), rest },
    parts.map((part) => ({ text: part })),
    padding,
  );
  return replacement(tokens.range(open, close), text);
}

export function retypeClause(draft: Draft, clause: Catch, header: ClauseHeader): void {
  const { tokens } = draft.file;
  const open = tokens.indexAt(clause.start) + 1;
  const old = tokens.range(open, tokens.partner(open));
  draft.displace(old);
  draft.later(async () => {
    const { text } = await headerEdit(draft, clause, header);
    draft.edit(replacement(old, afterComments(draft, old, text)));
  });
}

/** @param rest what the old clause keeps, if it stays */
export function splitClause(draft: Draft, clause: Catch, parts: NewClause[], rest?: Partial<NewClause>): void {
  const { file, newline } = draft;
  const { text, tokens } = file;
  const bodies = [...parts.map(({ body }) => body), ...(rest?.body ? [rest.body] : [])];
  // The comments in and between the conditions lose their code.
  let start = rest && !rest.header ? clause.body.start : clause.start;
  for (const content of bodies.map((body) => contentOf(body, file))) {
    draft.displace({ start, end: content.start });
    start = content.end;
  }
  draft.displace({ start, end: clause.end });

  draft.later(async () => {
    const statement = clause.parent as Try;
    const close = clause.body.end - 1;
    const outer = indentAt(text, startsLine(text, close) ? close : statement.start);
    const { start: first } = interiorOf(file, clause.body);
    const inner = startsLine(text, first) ? indentAt(text, first) : indentAt(text, statement.start) + draft.unit;

    // Those comments go to the top of the body that follows them.
    let done = rest ? clause.body.start : clause.start;
    const block = (content: Range, until: number, ending: string[]): string => {
      const lines = movedBody(draft, { content, leading: { start: done, end: content.start }, until, ending }, inner);
      done = until;
      return `{${lines}${newline}${outer}}`;
    };
    const lead = `catch${spacingBefore(file, tokens.start(tokens.indexAt(clause.start) + 1), outer)}`;
    const beforeBrace = spacingBefore(file, clause.body.start, indentAt(text, clause.body.start));
    const clauses: string[] = [];
    for (const part of parts) {
      const { body, header, ending = '' } = part;
      const content = contentOf(body, file);
      const until =
        !rest && part === parts.at(-1) ? close : (Array.isArray(body) ? content : file.withTrailingComments(body)).end;
      clauses.push(
        lead + (await headerEdit(draft, clause, header)).text + beforeBrace + block(content, until, [ending]),
      );
    }
    if (rest) {
      const header = rest.header ? [await headerEdit(draft, clause, rest.header)] : [];
      const lost = header.flatMap((edit) => tokens.commentsIn(edit)).map((comment) => file.textOf(comment));
      const content = rest.body ? contentOf(rest.body, file) : { start: close, end: close };
      const head = applyEdits(text, header, { start: clause.start, end: clause.body.start });
      clauses.push(head + block(content, close, [...lost, rest.ending ?? '']));
    }
    draft.edit(replacement(clause, clauses.join(spacingBefore(file, clause.start, indentAt(text, clause.start)))));
  });
}
