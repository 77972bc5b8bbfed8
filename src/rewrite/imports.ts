import { covers, insertion, replacement, type Edit, type Range } from '../source/edits';
import { endsLine, lineAbove, lineStart, newlineAt, nextLineStart, startsLine, withOwnLines } from '../source/lines';
import type { JavaFile } from '../java/reading/java-file';
import { occurrences } from '../java/reading/screen';
import type { Import } from '../java/tree/nodes';

/** Where an import's name is used: in code, or in a doc comment, whose links need the import too. */
export function usesOf(file: JavaFile, imported: Import): number[] {
  const { tokens, text, unit } = file;
  const name = imported.names.at(-1) as string;
  const docs = tokens
    .commentsIn(unit)
    .filter(({ start }) => text.startsWith('/**', start) || text.startsWith('///', start));
  const written = occurrences(tokens.code.translated, name).map(tokens.code.toText);
  return [...new Set([...written, ...(tokens.hasIgnorables ? file.offsetsOf(name) : [])])].filter((start) => {
    const index = tokens.indexAt(start);
    const isIn = (range: Range): boolean => covers(range, start);
    return tokens.start(index) === start ? tokens.text(index - 1) !== '.' && !unit.imports.some(isIn) : docs.some(isIn);
  });
}

/** The imports of `after` that nothing uses, though something in the `replaced` parts of `before` did. */
export function newlyUnusedImports(before: JavaFile, replaced: readonly Range[], after: JavaFile): Import[] {
  const words = new Set(replaced.flatMap((range) => before.tokens.within(range)));
  const isAffected = ({ form, names }: Import): boolean => form === 'single' && words.has(names.at(-1) as string);
  return after.unit.imports.filter(
    (each) => isAffected(each) && usesOf(after, each).length === 0 && usesOf(before, each).length > 0,
  );
}

/**
 * One edit per import, in order. Comments stay, and no second blank line is left where a group went.
 * @param added where other imports are put in
 */
export function removeImports(file: JavaFile, imports: Import[], added: number[]): Edit[] {
  const { text } = file;
  const edits: Edit[] = [];
  let runStart = 0;
  for (const [index, imported] of imports.entries()) {
    const comments = file.tokens.commentsIn(imported).map((comment) => {
      const isLineComment = text.startsWith('//', comment.start);
      return text.slice(comment.start, isLineComment ? nextLineStart(text, comment.end) : comment.end);
    });
    const range: Range = comments.length > 0 ? imported : withOwnLines(text, imported);
    const previousEnd = edits.at(-1)?.end ?? 0;
    if (previousEnd !== range.start) runStart = range.start;
    const edit = replacement({ start: Math.max(range.start, previousEnd), end: range.end }, comments.join(' '));
    const isWholeLines = comments.length === 0 && startsLine(text, imported.start) && endsLine(text, imported.end);
    const continues = index + 1 < imports.length && lineStart(text, imports[index + 1].start) === range.end;
    const isEmptied = !continues && !added.some((offset) => offset >= runStart && offset <= range.end);
    if (isWholeLines && isEmptied && lineAbove(text, runStart) === '' && endsLine(text, range.end)) {
      edit.end = nextLineStart(text, range.end);
    }
    edits.push(edit);
  }
  return edits;
}

export const importedBy = ({ unit }: JavaFile, name: string): boolean =>
  unit.imports.some(({ form, names }) => form === 'single' && names.join('.') === name);

/** Whether two classes have the same simple name, so that only one can be imported. */
export const areRivals = (name: string, other: string): boolean =>
  name !== other && name.split('.').at(-1) === other.split('.').at(-1);

/** Adds imports where they belong by the alphabet, among those that are most like them. */
export function addImports(file: JavaFile, names: string[]): Edit[] {
  if (names.length === 0) return [];
  const { text, unit, tokens } = file;
  const newline = newlineAt(text, 0);
  const plain = unit.imports.filter(({ isStatic }) => !isStatic);
  const lines = (some: string[]): string => some.map((name) => `import ${name};${newline}`).join('');
  if (plain.length === 0) {
    const last =
      unit.imports.at(-1)?.end ??
      (unit.packageName ? tokens.end(tokens.indexAt(unit.classes[0].start) - 1) : undefined);
    const doc = file.commentsBefore(unit.classes[0].start).findLast(({ start }) => text.startsWith('/**', start));
    if (last === undefined) return [insertion((doc ?? unit.classes[0]).start, lines(names.toSorted()) + newline)];
    return [insertion(lineAfter(file, last) ?? last, newline + lines(names.toSorted()))];
  }
  return names.toSorted().map((name) => {
    const likeness = (other: Import): number => name.split('.').findIndex((part, i) => part !== other.names[i]);
    const most = Math.max(...plain.map(likeness));
    const alike = plain.filter((other) => likeness(other) === most);
    const next = alike.find((other) => other.names.join('.') > name) ?? alike[alike.length - 1];
    const after = next.names.join('.') < name ? lineAfter(file, next.end) : undefined;
    return insertion(after ?? (startsLine(text, next.start) ? lineStart(text, next.start) : next.start), lines([name]));
  });
}

/** Where the next line starts, if nothing but comments follows a declaration on its own. */
function lineAfter(file: JavaFile, declarationEnd: number): number | undefined {
  const { end } = file.withTrailingComments({ start: declarationEnd, end: declarationEnd });
  return endsLine(file.text, end) ? nextLineStart(file.text, end) : undefined;
}
