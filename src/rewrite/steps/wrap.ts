/** Steps that put statements one level further in or out. Code keeps its bytes, but for its indentation. */
import { isInList } from '../../java/tree/extents';
import type { Block, Statement } from '../../java/tree/nodes';
import { insertion, replacement, type Range } from '../../source/edits';
import { endsLine } from '../../source/lines';
import { withComments } from '../comments/placement';
import type { Code, Draft } from '../draft';
import { interiorOf } from '../layout/indentation';
import { remove } from './remove';
import { replace } from './replace';

/** How a new block begins and ends, at an indentation. */
interface Braces {
  /** Up to and with the `{`. */
  opening(indent: string): Promise<string>;
  /** What follows the `}`. */
  tail?(indent: string): string;
}

/** The block starts above the comments on `first`, and ends right after `last`. */
export function enclose(draft: Draft, first: Statement, last: Range, braces: Braces): void {
  draft.hasHeader = true;
  draft.later(async () => {
    const { newline, unit } = draft;
    const { start } = withComments(first, draft.file);
    const [indent, closing] = [draft.indentOf(start), draft.indentOf(last.start)];
    draft.shift({ start, end: last.end }, 1);
    const tail = braces.tail?.(closing) ?? '';
    draft.edit(insertion(start, (await braces.opening(indent)) + newline + indent + unit));
    draft.close(insertion(last.end, `${newline}${closing}}${tail}`));
  });
}

export function wrap(draft: Draft, first: Statement, last: Statement, header: Code): void {
  draft.reach(first, last);
  draft.keep(header);
  enclose(draft, first, draft.file.withTrailingComments(last), {
    async opening(indent) {
      const space = draft.printer.style().isBraceBelow ? draft.newline + indent : ' ';
      return `${draft.linesAbove(draft.takeLooseComments(indent), indent)}${draft.spelled(header, indent)}${space}{`;
    },
  });
}

/** @param end where the rest of its line starts, if another step removes comments after the statement */
export function unwrap(draft: Draft, statement: Statement & { body: Block }, end = statement.end): void {
  const { file, newline } = draft;
  const { body } = statement;
  const header = { start: statement.start, end: body.start };
  // Where only one statement may stand, the braces stay.
  if (!isInList(statement)) return replace(draft, header, []);
  const interior = interiorOf(file, body);
  if (interior.start === interior.end && body.end === statement.end) return remove(draft, [statement]);
  draft.reach(statement, statement);
  draft.displace(header);
  draft.later(() => {
    const indent = draft.indentOf(statement.start);
    draft.shift(interior, -1);
    const needsBreak = !endsLine(file.text, end) && file.tokens.commentsIn(interior).at(-1)?.end === interior.end;
    const comments = draft.linesAbove(draft.commentsLeftIn(header, indent), indent);
    draft.edit(
      replacement({ start: statement.start, end: interior.start }, comments),
      replacement({ start: interior.end, end: body.end }, needsBreak ? newline + indent : ''),
    );
  });
}
