/** Edits a throws clause, and the `@throws` tags that go with it. */
import type { JavaFile } from '../../java/reading/java-file';
import type { Method, TypeNode } from '../../java/tree/nodes';
import { replacement, type Edit } from '../../source/edits';
import { indentAt, lineEnd, lineStart, newlineAt } from '../../source/lines';
import { simpleName } from '../../types/types';
import type { Draft } from '../draft';
import { continuationIn } from '../layout/house-style';
import { indentUnit } from '../layout/indentation';

export function replaceThrown(draft: Draft, method: Method, old: TypeNode, names: string[]): void {
  const { file } = draft;
  draft.later(() =>
    draft.edit(
      names.length > 0 ? filled(draft, method, old, names) : removal(file, method, old),
      ...tagEdits(file, method, old, names),
    ),
  );
}

/** With its comma, or with `throws` if it is the only one. */
function removal(file: JavaFile, method: Method, old: TypeNode): Edit {
  const { text, tokens } = file;
  const [first, last] = [tokens.indexAt(old.start), tokens.indexAt(old.end) - 1];
  const isLast = old === method.thrown.at(-1);
  const range = isLast
    ? { start: tokens.end(first - 2), end: old.end }
    : { start: old.start, end: tokens.start(last + 2) };
  // Comments stay, and so must the line end after one.
  const comments = tokens
    .commentsIn(range)
    .map(
      (comment) =>
        ` ${file.textOf(comment)}${text[comment.start + 1] === '/' ? newlineAt(text, comment.end) + indentAt(text, method.start) : ' '}`,
    );
  return replacement(range, comments.join(''));
}

/** As many on each line as fit. */
function filled({ file, printer }: Draft, method: Method, old: TypeNode, names: string[]): Edit {
  const { text, tokens } = file;
  const unit = indentUnit(file, method);
  const isContinued = tokens.within({ start: lineStart(text, old.start), end: old.start })[0] === 'throws';
  const margin = isContinued
    ? indentAt(text, old.start)
    : indentAt(text, method.start) + (continuationIn(file, unit) ?? unit + unit);
  let [written, line] = [names[0], text.slice(lineStart(text, old.start), old.start) + names[0]];
  for (const [i, name] of names.entries()) {
    if (i === 0) continue;
    const tail = i === names.length - 1 ? text.slice(old.end, lineEnd(text, old.end)) : ',';
    const fits = printer.fits(`${line}, ${name}${tail}`);
    written += fits ? `, ${name}` : `,${newlineAt(text, old.start)}${margin}${name}`;
    line = fits ? `${line}, ${name}` : margin + name;
  }
  return replacement(old, written);
}

/** The tag of the old type is repeated for each new one that has none. Its words stay if there is no such type. */
function tagEdits(file: JavaFile, method: Method, old: TypeNode, names: string[]): Edit[] {
  const { text } = file;
  const doc = file.commentsBefore(method.start).findLast(({ start }) => text.startsWith('/**', start));
  const written = doc ? file.textOf(doc) : '';
  const tag = new RegExp(
    String.raw`(@(?:throws|exception)\s+)(?:java\.lang\.)?${old.names.at(-1)}\b([^]*?)(?=\s*\*/$|\s*[\r\n][\s*]*[*\s]@\w|\s*[\r\n][\s*]*\*/$)`,
  ).exec(written);
  if (!doc || !tag) return [];
  const untagged = names.filter(
    (name) => !new RegExp(String.raw`@(?:throws|exception)\s+(?:[\w.]+\.)?${simpleName(name)}\b`).test(written),
  );
  const start = doc.start + tag.index;
  const lead = text.slice(lineStart(text, start), start);
  const separator = newlineAt(text, start) + (/^[\s*]*$/.test(lead) ? lead : `${indentAt(text, start)} * `);
  return [
    replacement(
      { start, end: start + tag[0].length },
      (untagged.length > 0 ? untagged : ['RuntimeException']).map((name) => tag[1] + name + tag[2]).join(separator),
    ),
  ];
}
