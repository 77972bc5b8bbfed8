/** Eclipse's `//$NON-NLS-2$`, which is about the second string literal on its line. */
import type { JavaFile } from '../../java/reading/java-file';
import { contains, type Range } from '../../source/edits';
import { lineEnd, lineStart } from '../../source/lines';
import type { Code } from '../draft';

export const LITERAL_TAG: RegExp = /\$NON-NLS-(\d+)\$/g;

/** The tags that would count wrongly if new code took the place of a range, and of the literals in it. */
export function tagsOfLiteralsIn(old: Range, code: Code, file: JavaFile): Range[] {
  const { text, tokens } = file;
  const literalsIn = ({ start, end }: Range): Range[] =>
    tokens
      .within({ start, end })
      .flatMap((token, i) =>
        token.startsWith('"') ? tokens.range(tokens.indexAt(start) + i, tokens.indexAt(start) + i) : [],
      );
  return literalsIn(old)
    .filter((literal) => !code.some((piece) => typeof piece !== 'string' && contains(piece, literal)))
    .flatMap(({ start, end }) => {
      const number = literalsIn({ start: lineStart(text, start), end }).length;
      return tokens
        .commentsIn({ start: end, end: lineEnd(text, end) })
        .filter((comment) => [...file.textOf(comment).matchAll(LITERAL_TAG)].some((tag) => Number(tag[1]) >= number));
    });
}
