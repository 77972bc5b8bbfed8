/** Eclipse's `//$NON-NLS-2$`, which is about the second string literal on its line. */
import type { JavaFile } from '../../java/reading/java-file';
import { contains, replacement, type Edit, type Range } from '../../source/edits';
import { lineEnd, lineStart } from '../../source/lines';
import type { Code } from '../draft';

export const LITERAL_TAG: RegExp = /\$NON-NLS-(\d+)\$/g;

/** A tag with the slashes that open it, and the space up to what follows. */
const OPENED_TAG = new RegExp(`(//\\s*)?${LITERAL_TAG.source}\\s*`, 'g');

const literalsIn = ({ start, end }: Range, { tokens }: JavaFile): Range[] =>
  tokens
    .within({ start, end })
    .flatMap((token, i) =>
      token.startsWith('"') ? tokens.range(tokens.indexAt(start) + i, tokens.indexAt(start) + i) : [],
    );

const numberOf = ({ start, end }: Range, file: JavaFile): number =>
  literalsIn({ start: lineStart(file.text, start), end }, file).length;

export interface TagChanges {
  /** They drop the tags of the literals that go, and count the later ones anew. */
  edits: Edit[];
  /** The comments whose tags would count wrongly, and cannot be mended. */
  stranded: Range[];
}

/** What becomes of the tags if new code takes the place of a range, and of the literals in it. */
export function tagChangesFor(old: Range, code: Code, file: JavaFile): TagChanges {
  const { text, tokens } = file;
  const lost = literalsIn(old, file).filter(
    (literal) => !code.some((piece) => typeof piece !== 'string' && contains(piece, literal)),
  );
  const comments = lost.flatMap((literal) => {
    const number = numberOf(literal, file);
    return tokens
      .commentsIn({ start: literal.end, end: lineEnd(text, literal.end) })
      .filter((comment) => [...file.textOf(comment).matchAll(LITERAL_TAG)].some((tag) => Number(tag[1]) >= number));
  });
  if (comments.length === 0) return { edits: [], stranded: [] };

  const [comment] = comments;
  const isPlain =
    comments.every(({ start }) => start === comment.start && text.startsWith('//', start)) &&
    lineEnd(text, old.start) >= old.end &&
    code.every((piece) => typeof piece === 'string' && !piece.includes('"')) &&
    // After a brace the comment may be on code that another step moves or removes.
    !tokens.within({ start: old.end, end: comment.start }).includes('}');
  const numbers = lost.map((literal) => numberOf(literal, file));
  return isPlain ? { edits: [renumbered(comment, numbers, file)], stranded: [] } : { edits: [], stranded: comments };
}

function renumbered(comment: Range, lost: number[], file: JavaFile): Edit {
  const rest = file.textOf(comment).replace(OPENED_TAG, (tag: string, _: unknown, digits: string) => {
    const number = Number(digits);
    return lost.includes(number) ? '' : tag.replace(digits, String(number - lost.filter((n) => n < number).length));
  });
  const slashes = file.textOf(comment).startsWith('// ') || !rest.startsWith('//') ? '// ' : '//';
  if (rest) return replacement(comment, slashes + rest.replace(/^\/\/ ?/, '').trimEnd());
  const before = file.text.slice(lineStart(file.text, comment.start), comment.start);
  return replacement({ start: comment.start - (before.length - before.trimEnd().length), end: comment.end }, '');
}
