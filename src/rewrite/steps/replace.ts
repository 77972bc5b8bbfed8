/** Steps that write a few words. */
import { isInList } from '../../java/tree/extents';
import type { Member, Statement } from '../../java/tree/nodes';
import { insertion, replacement, type Range } from '../../source/edits';
import { endsLine, indentAt, newlineAt, startsLine } from '../../source/lines';
import { isBlockComment } from '../comments/kinds';
import { withComments } from '../comments/placement';
import { tagChangesFor } from '../comments/literal-tags';
import type { Code, Draft } from '../draft';

/** A space, if two words would run together. */
const gapBetween = (left = '', right = ''): string => (/^[\w$\\\x80-\uffff]{2}$/.test(left + right) ? ' ' : '');

/** What ends a piece that is put before an offset: it gets a line of its own if the code there has one. */
const breakBefore = (text: string, offset: number): string =>
  startsLine(text, offset) ? newlineAt(text, offset) + indentAt(text, offset) : ' ';

/** The comments that the code in a range leaves behind, then some new code, such that what follows is not commented out. */
export function afterComments(draft: Draft, old: Range, code: string): string {
  const { text } = draft.file;
  const indent = indentAt(text, old.start);
  const comments = draft.commentsLeftIn(old, indent);
  const isDone = (i: number): boolean => i === comments.length - 1 && !code && endsLine(text, old.end);
  const after = (comment: string): string => (isBlockComment(comment) ? ' ' : newlineAt(text, old.start) + indent);
  return comments.map((comment, i) => (isDone(i) ? comment : comment + after(comment))).join('') + code;
}

export function replace(draft: Draft, old: Range, code: Code): void {
  const { text } = draft.file;
  draft.displace(old);
  const tags = tagChangesFor(old, code, draft.file);
  for (const tag of tags.stranded) draft.displace(tag);
  draft.keep(code);
  draft.later(() => {
    const fresh = afterComments(draft, old, draft.spelled(code, indentAt(text, old.start)));
    const [before, after] = [gapBetween(text[old.start - 1], fresh[0]), gapBetween(fresh.at(-1), text[old.end])];
    draft.edit(replacement(old, before + fresh + after), ...tags.edits);
  });
}

export function prefix(draft: Draft, { start }: Range, words: string): void {
  draft.later(() => draft.edit(insertion(start, `${gapBetween(draft.file.text[start - 1], words[0])}${words} `)));
}

export function annotate(draft: Draft, { start }: Member, annotation: string): void {
  draft.later(() => draft.edit(insertion(start, `@${annotation}${breakBefore(draft.file.text, start)}`)), false);
}

export function addAbove(draft: Draft, statement: Statement, code: string): void {
  const { start } = withComments(statement, draft.file);
  draft.later(() => {
    if (isInList(statement)) return draft.edit(insertion(start, code + breakBefore(draft.file.text, start)));
    // The body of an `if`, a loop or a switch rule is one statement, so the two need braces.
    draft.edit(insertion(statement.start, `{ ${code} `));
    draft.close(insertion(statement.end, ' }'));
  });
}
