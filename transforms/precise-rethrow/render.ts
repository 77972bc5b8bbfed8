/** The new throws clause, with its imports and `@throws` tags. */
import { continuationIn } from '../../src/rewrite/layout/house-style';
import { addImports } from '../../src/rewrite/imports';
import { replacement, type Edit } from '../../src/source/edits';
import { indentAt, lineEnd, lineStart, newlineAt } from '../../src/source/lines';
import { isSameType, raw, simpleName, type ClassType } from '../../src/types/types';
import type { Context } from '../transform';
import type { Narrowing } from './narrowing';

/** How to write a type in a method's header, and the import that takes. */
function spellingOf(
  { info }: ClassType,
  { method, types }: Narrowing,
  { file, symbols }: Context,
): { name: string; imported?: string } {
  const [simple, full] = [simpleName(info.name), info.name.replaceAll('$', '.')];
  const inPackage = full.slice(info.packageName ? info.packageName.length + 1 : 0);
  const name = [simple, inPackage].find((each) =>
    isSameType(symbols.names.typeNamed(each.split('.'), method.thrown[0]), raw(info)),
  );
  if (name) return { name };
  const { tokens } = file;
  const isFree =
    !symbols.names.simpleType(simple, method) &&
    file.offsetsOf(simple).every((offset) => tokens.text(tokens.indexAt(offset) - 1) === '.');
  return isFree && types.every((other) => other.info === info || simpleName(other.info.name) !== simple)
    ? { name: simple, imported: full }
    : { name: full };
}

export function render(narrowing: Narrowing, context: Context): { edits: Edit[]; imports: Edit[]; names: string[] } {
  const spellings = narrowing.types.map((type) => spellingOf(type, narrowing, context));
  const names = spellings.map(({ name }) => name);
  const imported = spellings.flatMap((each) => each.imported ?? []);
  return {
    edits: [clauseEdit(narrowing, names, context), ...tagEdits(narrowing, names, context)],
    imports: imported.length > 0 ? addImports(context.file, imported) : [],
    names,
  };
}

function clauseEdit({ method, broad }: Narrowing, names: string[], { file, printer }: Context): Edit {
  const { text, tokens } = file;
  if (names.length === 0) {
    const [first, last] = [tokens.indexAt(broad.start), tokens.indexAt(broad.end) - 1];
    const isLast = broad === method.thrown.at(-1);
    const range = isLast
      ? { start: tokens.end(first - 2), end: broad.end }
      : { start: broad.start, end: tokens.start(last + 2) };
    // Comments stay, and so must the line end after one.
    const comments = tokens
      .commentsIn(range)
      .map(
        (comment) =>
          ` ${file.textOf(comment)}${text[comment.start + 1] === '/' ? newlineAt(text, comment.end) + indentAt(text, method.start) : ' '}`,
      );
    return replacement(range, comments.join(''));
  }
  const unit = printer.indentUnit(method);
  const isContinued = tokens.within({ start: lineStart(text, broad.start), end: broad.start })[0] === 'throws';
  const margin = isContinued
    ? indentAt(text, broad.start)
    : indentAt(text, method.start) + (continuationIn(file, unit) ?? unit + unit);
  let [written, line] = [names[0], text.slice(lineStart(text, broad.start), broad.start) + names[0]];
  for (const [i, name] of names.entries()) {
    if (i === 0) continue;
    const tail = i === names.length - 1 ? text.slice(broad.end, lineEnd(text, broad.end)) : ',';
    const fits = printer.widthOf(`${line}, ${name}${tail}`) <= printer.settings().printWidth;
    written += fits ? `, ${name}` : `,${newlineAt(text, broad.start)}${margin}${name}`;
    line = fits ? `${line}, ${name}` : margin + name;
  }
  return replacement(broad, written);
}

/** The tag of the broad type is repeated for each new one that has none. Its words stay if there is no such type. */
function tagEdits({ method, broad }: Narrowing, names: string[], { file }: Context): Edit[] {
  const { text } = file;
  const doc = file.commentsBefore(method.start).findLast(({ start }) => text.startsWith('/**', start));
  const written = doc ? file.textOf(doc) : '';
  const tag = new RegExp(
    String.raw`(@(?:throws|exception)\s+)(?:java\.lang\.)?${broad.names.at(-1)}\b([^]*?)(?=\s*\*/$|\s*[\r\n][\s*]*[*\s]@\w|\s*[\r\n][\s*]*\*/$)`,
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
