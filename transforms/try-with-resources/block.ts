/** The edits to the `try` keyword and its block. Resources that other statements separate get nested statements. */
import { interiorOf, movedText, shifted, spacingBefore } from '../../src/java/printing/indentation';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Node, Statement, Try } from '../../src/java/tree/nodes';
import { statementsOf } from '../../src/java/tree/walk';
import { applyEdits, insertion, replacement, type Edit, type Range } from '../../src/source/edits';
import {
  endsLine,
  indentAt,
  lineEnd,
  newlineAt,
  nextLineStart,
  removalsOf,
  withoutSpareBlankLine,
} from '../../src/source/lines';
import type { Context } from '../transform';
import { declarationText } from './declarations';
import { scopeAround, type Conversion, type Resource } from './resources';

export async function blockEdits(conversion: Conversion, context: Context): Promise<Edit[]> {
  const { statement, rest } = conversion;
  const { file, printer } = context;
  const { text, tokens } = file;
  const [own, ...nested] = headersOf(conversion);
  const outer = indentAt(text, statement.start);
  const inner = printer.indentInside(statement.body, statement);
  const keywordEnd = tokens.end(tokens.indexAt(statement.start));
  const opening = async (absorbed?: Try): Promise<Edit> => {
    const header = await headerOf(statement, own, absorbed?.resources ?? [], outer, context);
    return insertion(keywordEnd, ` ${header}${keywordEnd === statement.body.start ? ' ' : ''}`);
  };

  if (nested.length === 0) {
    const absorbed = absorbable(conversion, file);
    if (!absorbed) return [await opening(), ...withoutSpareBlankLine(text, removeAssignments(own, text))];
    const newline = newlineAt(text, statement.start);
    const content = movedText(file, interiorOf(file, absorbed.body), inner);
    return [
      await opening(absorbed),
      replacement(statement.body, `{${content && newline + inner + content}${newline}${outer}}`),
    ];
  }

  // With nothing left of the outer statement, its block becomes plain statements if their names stay free.
  const isBare = own.length === 0 && statement.catches.length === 0 && rest.length === 0;
  if (isBare && canUnwrap(statement, nested[0][0].assignment as Statement, file)) {
    const content = await nestedContent(statement, own, nested, outer, context);
    return [replacement({ start: statement.start, end: statement.body.end }, content)];
  }
  const block = replacement(
    interiorOf(file, statement.body),
    await nestedContent(statement, own, nested, inner, context),
  );
  if (isBare)
    return [replacement({ start: statement.start, end: keywordEnd + Number(text[keywordEnd] === ' ') }, ''), block];
  return own.length > 0 ? [await opening(), block] : [block];
}

/** The resources that each header declares. The first list is for the statement itself and may be empty. */
function headersOf({ statement, resources }: Conversion): Resource[][] {
  const statements = statementsOf(statement.body);
  const headers: Resource[][] = [[]];
  let next = 0;
  for (const resource of resources) {
    const index = resource.assignment ? statements.indexOf(resource.assignment) : next - 1;
    if (index > next) headers.push([]);
    headers[headers.length - 1].push(resource);
    next = index + 1;
  }
  return headers;
}

function headerOf(
  statement: Try,
  resources: Resource[],
  more: Node[],
  indent: string,
  { file, printer }: Context,
): Promise<string> {
  const parts = [
    ...resources.map((resource) => declarationText(resource, indent, file)),
    ...more.map((node) => movedText(file, node, indent)),
  ];
  return printer.print(
    statement,
    { keyword: 'try', lineSoFar: `${indent}try ` },
    parts.map((text) => ({ text })),
    '',
  );
}

const removeAssignments = (resources: Resource[], text: string): Edit[] =>
  removalsOf(
    text,
    resources.flatMap(({ assignment }) => assignment ?? []),
  );

/** What is between the block's braces, with a `try` opened for each nested header and all closed at the end. */
async function nestedContent(
  statement: Try,
  own: Resource[],
  nested: Resource[][],
  indent: string,
  context: Context,
): Promise<string> {
  const { file, printer } = context;
  const { text } = file;
  const interior = interiorOf(file, statement.body);
  const indentOf = (depth: number): string => indent + printer.indentUnit(statement).repeat(depth);
  const withBlankLineAfter = ({ start, end }: Range): Range => {
    const next = nextLineStart(text, end);
    return {
      start,
      end: endsLine(text, end) && endsLine(text, next) && next < interior.end ? lineEnd(text, next) : end,
    };
  };

  const starters = nested.map(([{ assignment }]) => assignment as Statement);
  const edits = removeAssignments([...own, ...nested.flatMap((header) => header.slice(1))], text).map((edit) =>
    replacement({ start: Math.max(edit.start, interior.start), end: Math.min(edit.end, interior.end) }, ''),
  );
  for (const [depth, starter] of starters.entries()) {
    const header = await headerOf(statement, nested[depth], [], indentOf(depth), context);
    const space = spacingBefore(file, statement.body.start, indentOf(depth)) || ' ';
    edits.push(replacement(withBlankLineAfter(starter), `try ${header}${space}{`));
  }
  const bounds = [interior.start, ...starters.map(({ end }) => end), interior.end];
  const from = printer.indentInside(statement.body, statement);
  const shifts = bounds
    .slice(1)
    .flatMap((end, depth) => shifted(file, { start: bounds[depth], end }, from, indentOf(depth), edits));
  const closers = starters.map((_, depth) => `${newlineAt(text, statement.start)}${indentOf(depth)}}`).reverse();
  return applyEdits(text, [...edits, ...shifts], interior).trim() + closers.join('');
}

/** `try (a) { try (b) {…} }` is `try (a; b) {…}` (JLS 14.20.3.1). */
function absorbable({ statement, resources }: Conversion, { tokens }: JavaFile): Try | undefined {
  const [only, ...more] = statementsOf(statement.body).filter(
    (each) => !resources.some(({ assignment }) => assignment === each),
  );
  if (more.length > 0 || only?.kind !== 'try') return undefined;
  const isPlain = only.resources.length > 0 && only.catches.length === 0 && !only.finally;
  return isPlain && tokens.commentsIn(statement.body).length === tokens.commentsIn(only.body).length ? only : undefined;
}

function canUnwrap(statement: Try, until: Statement, { tokens }: JavaFile): boolean {
  const before = statementsOf(statement.body).filter((each) => each.end <= until.start);
  const later = new Set(tokens.within({ start: statement.end, end: scopeAround(statement).end }));
  const names = before.flatMap((each) =>
    each.kind === 'locals' ? each.variables.map(({ name }) => name) : each.kind === 'class' ? [each.name] : [],
  );
  const hasPattern = before.some((each) => tokens.within(each).includes('instanceof'));
  const hasComment = tokens.commentsIn({ start: statement.start, end: statement.body.start }).length > 0;
  return !hasPattern && !hasComment && !names.some((name) => later.has(name));
}
