/** Turns a conversion into edits. Comments in the code that goes are put above the statement. */
import { labelled } from '../../src/java/printing/comment-kinds';
import { commentRuns } from '../../src/java/printing/comments';
import { interiorOf, movedText } from '../../src/java/printing/indentation';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Block, Statement } from '../../src/java/tree/nodes';
import { contains, insertion, replacement, type Edit, type Range } from '../../src/source/edits';
import { indentAt, newlineAt, startsLine } from '../../src/source/lines';
import type { Context } from '../transform';
import { blockEdits } from './block';
import { removeDeclarations } from './declarations';
import type { Conversion } from './resources';

export async function render(conversion: Conversion, context: Context): Promise<Edit[]> {
  const { file } = context;
  const { statement, resources, rest } = conversion;
  const cleanup = finallyEdit(conversion, context);
  const declarations = removeDeclarations(resources, file);

  const indent = indentAt(file.text, statement.start);
  const kept = [...resources.map(({ value }) => value), ...(rest.length > 0 ? [restOf(rest, file)] : [])];
  const lostIn = (range: Range): string[] =>
    commentRuns(file, range)
      .filter((comment) => !kept.some((each) => contains(each, comment)))
      .map((comment) => movedText(file, comment, indent));
  const comments = [
    ...[...declarations, ...resources.flatMap(({ assignment }) => assignment ?? [])].flatMap(lostIn),
    ...lostIn(cleanup).map((comment) => labelled(comment, 'on close', () => true)),
  ];
  const above = comments.map((comment) => comment + newlineAt(file.text, statement.start) + indent).join('');
  return [
    ...declarations,
    ...(above ? [insertion(statement.start, above)] : []),
    ...(await blockEdits(conversion, context)),
    cleanup,
  ];
}

/** The statements that stay in `finally`, with the comments above and after them. */
function restOf(rest: Statement[], file: JavaFile): Range {
  const above = file.commentsBefore(rest[0].start).find(({ start }) => startsLine(file.text, start));
  return { start: (above ?? rest[0]).start, end: interiorOf(file, rest[0].parent as Block).end };
}

function finallyEdit({ statement, rest }: Conversion, { file, printer }: Context): Edit {
  const block = statement.finally as Block;
  const previous = statement.catches.at(-1) ?? statement.body;
  if (rest.length === 0) return replacement({ start: previous.end, end: block.end }, '');
  const text = movedText(file, restOf(rest, file), printer.indentInside(block, statement));
  const needsBreak = !startsLine(file.text, block.end - 1) && /\/\/[^\r\n]*$/.test(text);
  const lineBreak = newlineAt(file.text, block.end) + indentAt(file.text, statement.start);
  return replacement(interiorOf(file, block), needsBreak ? text + lineBreak : text);
}
