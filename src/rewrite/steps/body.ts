/** Moving the bodies out of a statement that goes. */
import type { JavaFile } from '../../java/reading/java-file';
import type { Statement } from '../../java/tree/nodes';
import { hull, type Range } from '../../source/edits';
import type { Draft } from '../draft';
import { interiorOf, movedText } from '../layout/indentation';

/** The statements and comments of a body, without its braces. */
export const contentOf = (body: Statement | Statement[], file: JavaFile): Range =>
  Array.isArray(body)
    ? file.withTrailingComments(hull(body))
    : body.kind === 'block'
      ? interiorOf(file, body)
      : file.withTrailingComments(body);

export interface BodyMove {
  content: Range;
  /** The comments in this range go to the top of the body. */
  leading: Range;
  /** Those from the content to here go to its end. */
  until: number;
  /** New statements to end it with. */
  ending?: string[];
}

/** The lines of a body, each after a line break. */
export function movedBody(draft: Draft, { content, leading, until, ending = [] }: BodyMove, indent: string): string {
  const { file, newline } = draft;
  const comments = (start: number, end: number): string[] =>
    file.tokens.commentsIn({ start, end }).map((comment) => movedText(file, comment, indent));
  return [
    ...comments(leading.start, leading.end),
    draft.moved(content, indent).trim(),
    ...comments(content.end, until),
    ...ending,
  ]
    .map((line) => line && newline + indent + line)
    .join('');
}
