/** Steps that take code out, with the lines that it had to itself. */
import { firstNameStart } from '../../java/reading/declarators';
import type { JavaFile } from '../../java/reading/java-file';
import { isInList } from '../../java/tree/extents';
import type { Catch, Locals, Method, Node, Statement, Variable } from '../../java/tree/nodes';
import { groupBy } from '../../source/collections';
import { inOrder, insertion, replacement, type Edit, type Range } from '../../source/edits';
import {
  endsLine,
  indentAt,
  lineEnd,
  lineStart,
  newlineAt,
  removalsOf,
  withoutSpareBlankLine,
} from '../../source/lines';
import { withComments } from '../comments/placement';
import type { Draft, Label } from '../draft';
import { afterComments, replace } from './replace';

/** A variable must be a local one or a field. */
export type Removable = Statement | Method | Catch | Variable;

export function remove(draft: Draft, nodes: Removable[]): void {
  const { file } = draft;
  const whole: Node[] = [];
  /** Each with the statement that it is cut out of. */
  const parts: [Range, Node][] = [];
  const variables = nodes.filter((node) => node.kind === 'variable');
  // The variables of one declaration all start where it does.
  for (const leaving of groupBy(variables, ({ start }) => start).values()) {
    const declaration = declarationOf(leaving[0], file);
    if (declaration.variables.every((each) => leaving.includes(each))) whole.push(declaration);
    else {
      for (const range of declaratorsOf(declaration, leaving, file)) parts.push([range, declaration]);
      draft.displace(file.withTrailingComments(declaration));
    }
  }
  for (const node of nodes.filter((each) => each.kind !== 'variable')) {
    const previousEnd = file.tokens.end(file.tokens.indexAt(node.start) - 1);
    if (node.kind === 'catch') parts.push([{ start: previousEnd, end: node.end }, node.parent as Node]);
    else if (isInList(node)) whole.push(node);
    else replace(draft, node, ['{}']);
  }
  for (const member of whole) if (member.parent?.kind === 'class') undocument(draft, member);
  const lines = inOrder(whole).map((each) => file.withTrailingComments(each));
  const cuts = parts.map(([range]) => replacement(range, ''));
  for (const range of inOrder([...lines, ...cuts])) draft.loosen(range);
  draft.later(() => {
    for (const [range, statement] of parts) liftComments(draft, range, statement);
    draft.erase(withoutSpareBlankLine(file.text, inOrder([...removalsOfLines(draft, lines), ...cuts])));
  });
}

/** The tree has no node for a declaration of fields, so one is made. */
function declarationOf(variable: Variable, { tokens }: JavaFile): Locals {
  const { parent, start } = variable;
  if (parent?.kind !== 'class') return parent as Locals;
  const variables = parent.members
    .all()
    .filter((each): each is Variable => each.kind === 'variable' && each.start === start);
  const semicolon = tokens.indexAt(variables[variables.length - 1].end);
  return { kind: 'locals', start, end: tokens.end(semicolon), parent, variables };
}

/** The doc comment of a member that goes would pass to the next one, so it becomes a plain comment. */
function undocument(draft: Draft, { start }: Range): void {
  const { file } = draft;
  const doc = file.commentsBefore(start).findLast((comment) => /^\/\*\*[^/]/.test(file.textOf(comment)));
  if (doc) draft.later(() => draft.edit(replacement({ start: doc.start, end: doc.start + 2 }, '/')));
}

export function removeWithComments(draft: Draft, statements: Statement[], label: Label): void {
  const lines = statements.map((each) => withComments(each, draft.file));
  for (const range of lines) draft.loosen(range, label);
  draft.later(() => draft.erase(withoutBlankEnd(draft.file, removalsOfLines(draft, inOrder(lines)))));
}

/** Blank lines above removed lines go with them if they would now end a block, or come before another blank line. */
function withoutBlankEnd({ text }: JavaFile, removals: Edit[]): Edit[] {
  return removals.map((removal, i) => {
    if (removals[i - 1]?.end === removal.start || removal.start !== lineStart(text, removal.start)) return removal;
    const { end } = removals.slice(i).reduce((last, next) => (last.end === next.start ? next : last));
    const above = removal.start > 0 ? lineStart(text, removal.start - newlineAt(text, removal.start).length) : 0;
    const isSpare = endsLine(text, above) && /^(?:\}|$)/.test(text.slice(end, lineEnd(text, end)).trim());
    return isSpare ? { ...removal, start: above } : removal;
  });
}

export function discard(draft: Draft, methods: Method[]): void {
  const { file } = draft;
  for (const method of methods) draft.displace(method);
  if (methods.length > 0)
    draft.later(() => draft.erase(withoutBlankEnd(file, removalsOf(file.text, inOrder(methods)))));
}

/** Where no header takes the comments of some lines, they stay in the place of those. */
function removalsOfLines(draft: Draft, lines: Range[]): Edit[] {
  const left = lines.map((range) => replacement(range, draft.hasHeader ? '' : afterComments(draft, range, '')));
  draft.edit(...left.filter(({ text }) => text));
  return removalsOf(
    draft.file.text,
    left.filter(({ text }) => !text),
  );
}

/** Where no header takes the comments of a part that goes, they go above its statement. */
export function liftComments(draft: Draft, part: Range, statement: Node): void {
  const indent = indentAt(draft.file.text, statement.start);
  const comments = draft.hasHeader ? [] : draft.commentsLeftIn(part, indent);
  if (comments.length > 0) draft.edit(insertion(statement.start, draft.linesAbove(comments, indent)));
}

/** Of `R a = null, b = null;` each goes with the comma before it, or, up to the first that stays, after it. */
function declaratorsOf(declaration: Locals, leaving: Variable[], { tokens }: JavaFile): Range[] {
  const { variables } = declaration;
  const first = variables.findIndex((each) => !leaving.includes(each));
  const later = variables.flatMap((each, i) =>
    i > first && leaving.includes(each) ? { start: variables[i - 1].end, end: each.end } : [],
  );
  if (first === 0) return later;
  const end = tokens.start(tokens.indexAt(variables[first - 1].end) + 1);
  return [{ start: firstNameStart(declaration, tokens), end }, ...later];
}
