/** Turns a conversion into edits. Resources that other statements separate get nested statements. */
import { commentRuns, labelled } from '../../src/java/comments';
import { interiorOf, movedText, shifted, spacingBefore } from '../../src/java/indentation';
import type { JavaFile } from '../../src/java/java-file';
import type { Tokens } from '../../src/java/tokens';
import type { Block, Locals, Node, Statement, Try } from '../../src/java/tree';
import { TypeReader } from '../../src/java/type-reader';
import { statementsOf } from '../../src/java/walk';
import { groupBy } from '../../src/source/collections';
import { applyEdits, contains, insertion, replacement, type Edit, type Range } from '../../src/source/edits';
import {
  endsLine,
  indentAt,
  lineEnd,
  lineStart,
  newlineAt,
  nextLineStart,
  startsLine,
  withOwnLines,
} from '../../src/source/lines';
import type { Context } from '../transform';
import { declarationOf, type Conversion, type Resource } from './resources';

export async function render(conversion: Conversion, context: Context): Promise<Edit[]> {
  const { file } = context;
  const { statement, resources, rest } = conversion;
  const cleanup = finallyEdit(conversion, context);
  const declarations = withoutSpareBlankLine(
    [...groupBy(resources, declarationOf)].flatMap(([declaration, own]) => declarationEdits(declaration, own, file)),
    file.text,
  );

  const lost = (range: Range, kept: Range[]): Range[] =>
    commentRuns(file, range).filter((comment) => !kept.some((each) => contains(each, comment)));
  const values = resources.map(({ value }) => value);
  const removed: Range[] = [...declarations, ...resources.flatMap(({ assignment }) => assignment ?? [])];
  const indent = indentAt(file.text, statement.start);
  const comments = [
    ...removed.flatMap((range) => lost(range, values)).map((comment) => movedText(file, comment, indent)),
    ...lost(cleanup, rest.length > 0 ? [restOf(rest, file)] : []).map((comment) =>
      labelled(movedText(file, comment, indent), 'on close'),
    ),
  ];
  const above = comments.map((comment) => comment + newlineAt(file.text, statement.start) + indent).join('');
  return [
    ...declarations,
    insertion(statement.start, above),
    ...(await blockEdits(conversion, context)),
    cleanup,
  ].filter((edit) => edit.text || edit.end > edit.start);
}

/** Where the modifiers and the type, which all variables of a declaration share, are over. */
function firstNameStart(declaration: Locals, tokens: Tokens): number {
  const reader = new TypeReader(tokens, tokens.indexAt(declaration.start));
  reader.modifiers();
  reader.type();
  return tokens.start(reader.at);
}

function declarationEdits(declaration: Locals, own: Resource[], file: JavaFile): Edit[] {
  const { text, tokens } = file;
  const { variables } = declaration;
  const staying = variables.filter((variable) => !own.some((resource) => resource.variable === variable));
  if (staying.length === 0) return [replacement(withOwnLines(text, file.withTrailingComments(declaration)), '')];
  // Of `R a = null, b = null;` each goes with the comma before it, or, up to the first that stays, after it.
  const first = variables.indexOf(staying[0]);
  const leading =
    first > 0
      ? [
          replacement(
            {
              start: firstNameStart(declaration, tokens),
              end: tokens.start(tokens.indexAt(variables[first - 1].end) + 1),
            },
            '',
          ),
        ]
      : [];
  const later = variables.flatMap((variable, i) =>
    i > first && !staying.includes(variable)
      ? [replacement({ start: variables[i - 1].end, end: variable.end }, '')]
      : [],
  );
  return [...leading, ...later];
}

/** The statements that stay in `finally`, with the comments above and after them. */
function restOf(rest: Statement[], file: JavaFile): Range {
  const above = file.commentsBefore(rest[0].start).find(({ start }) => startsLine(file.text, start));
  return { start: (above ?? rest[0]).start, end: interiorOf(file, rest[0].parent as Block).end };
}

function finallyEdit({ statement, rest }: Conversion, { file, printer }: Context): Edit {
  const block = statement.finally as Block;
  if (rest.length === 0)
    return replacement({ start: (statement.catches.at(-1) ?? statement.body).end, end: block.end }, '');
  const interior = interiorOf(file, block);
  const indent = startsLine(file.text, interior.start)
    ? indentAt(file.text, interior.start)
    : indentAt(file.text, statement.start) + printer.indentUnit(statement);
  const text = movedText(file, restOf(rest, file), indent);
  const needsBreak = !startsLine(file.text, block.end - 1) && /\/\/[^\r\n]*$/.test(text);
  return replacement(
    interior,
    needsBreak ? text + newlineAt(file.text, block.end) + indentAt(file.text, statement.start) : text,
  );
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

async function blockEdits(conversion: Conversion, context: Context): Promise<Edit[]> {
  const { file, printer } = context;
  const { text, tokens } = file;
  const { statement, resources, rest } = conversion;
  const { body } = statement;
  const [own, ...nested] = headersOf(conversion);
  const newline = newlineAt(text, statement.start);
  const outer = indentAt(text, statement.start);
  const unit = printer.indentUnit(statement);
  const interior = interiorOf(file, body);
  const inner = startsLine(text, interior.start) ? indentAt(text, interior.start) : outer + unit;
  const keywordEnd = tokens.end(tokens.indexAt(statement.start));

  const header = (list: Resource[], indent: string, more: Node[] = []): Promise<string> => {
    const parts = [
      ...list.map((resource) => declarationText(resource, indent, file)),
      ...more.map((node) => movedText(file, node, indent)),
    ];
    return printer.print(statement, { keyword: 'try', lineSoFar: `${indent}try ` }, parts, '');
  };
  const starters = nested.map(([{ assignment }]) => assignment as Statement);
  const edits = resources.flatMap(({ assignment }) =>
    assignment && !starters.includes(assignment) ? [replacement(withOwnLines(text, assignment), '')] : [],
  );

  if (nested.length === 0) {
    const absorbed = absorbable(conversion, file);
    const opening = insertion(
      keywordEnd,
      ` ${await header(own, outer, absorbed?.resources)}${keywordEnd === body.start ? ' ' : ''}`,
    );
    if (!absorbed) return [opening, ...withoutSpareBlankLine(edits, text)];
    const content = movedText(file, interiorOf(file, absorbed.body), inner);
    return [opening, replacement(body, `{${content && newline + inner + content}${newline}${outer}}`)];
  }

  // With nothing left of the outer statement, its block becomes plain statements if their names stay free.
  const isBare = own.length === 0 && statement.catches.length === 0 && rest.length === 0;
  const isUnwrapped = isBare && canUnwrap(statement, starters[0], file);
  const indentOf = (depth: number): string => (isUnwrapped ? outer : inner) + unit.repeat(depth);
  for (const [depth, starter] of starters.entries()) {
    const indent = indentOf(depth);
    const next = nextLineStart(text, starter.end);
    const isBeforeBlank = endsLine(text, starter.end) && endsLine(text, next) && next < interior.end;
    edits.push(
      replacement(
        { start: starter.start, end: isBeforeBlank ? lineEnd(text, next) : starter.end },
        `try ${await header(nested[depth], indent)}${spacingBefore(file, body.start, indent) || ' '}{`,
      ),
    );
  }
  const bounds = [interior.start, ...starters.map(({ end }) => end), interior.end];
  const inInterior = edits
    .map((edit) => ({ ...edit, end: Math.min(edit.end, interior.end) }))
    .map((edit) => ({ ...edit, start: Math.max(edit.start, interior.start) }));
  const shifts = bounds
    .slice(1)
    .flatMap((end, depth) => shifted(file, { start: bounds[depth], end }, inner, indentOf(depth), inInterior));
  const closers = starters.map((_, depth) => `${newline}${indentOf(depth)}}`).reverse();
  const content = applyEdits(text, [...inInterior, ...shifts], interior).trim() + closers.join('');
  if (isUnwrapped) return [replacement({ start: statement.start, end: body.end }, content)];
  const block = replacement(interior, content);
  if (isBare)
    return [replacement({ start: statement.start, end: keywordEnd + Number(text[keywordEnd] === ' ') }, ''), block];
  return own.length > 0 ? [insertion(keywordEnd, ` ${await header(own, outer)}`), block] : [block];
}

/** A blank line after removed lines goes with them if it would now follow a brace, a comment or another blank line. */
function withoutSpareBlankLine(removals: Edit[], text: string): Edit[] {
  const last = removals.at(-1);
  if (!last || last.end !== lineStart(text, last.end) || !endsLine(text, last.end)) return removals;
  const { start } = removals.reduceRight((first, edit) => (edit.end === first.start ? edit : first));
  const previous = text.slice(lineStart(text, start - (text.startsWith('\r\n', start - 2) ? 2 : 1)), start).trim();
  return /^$|^\/\/|\{$/.test(previous)
    ? [...removals.slice(0, -1), { ...last, end: nextLineStart(text, last.end) }]
    : removals;
}

/** `try (a) { try (b) {…} }` is `try (a; b) {…}` (JLS 14.20.3.1). */
function absorbable({ statement, resources }: Conversion, { tokens }: JavaFile): Try | undefined {
  const [only, ...more] = statementsOf(statement.body).filter(
    (each) => !resources.some(({ assignment }) => assignment === each),
  );
  if (more.length > 0 || only?.kind !== 'try' || only.resources.length === 0 || only.catches.length > 0 || only.finally)
    return undefined;
  return tokens.commentsIn(statement.body).length === tokens.commentsIn(only.body).length ? only : undefined;
}

function canUnwrap(statement: Try, until: Statement, { tokens }: JavaFile): boolean {
  const before = statementsOf(statement.body).filter((each) => each.end <= until.start);
  const scope = (statement.parent?.kind === 'case' ? statement.parent.parent : statement.parent) as Node;
  const later = new Set(tokens.within({ start: statement.end, end: scope.end }));
  const names = before.flatMap((each) =>
    each.kind === 'locals' ? each.variables.map(({ name }) => name) : each.kind === 'class' ? [each.name] : [],
  );
  const hasPattern = before.some((each) => tokens.within(each).includes('instanceof'));
  return (
    !hasPattern &&
    !names.some((name) => later.has(name)) &&
    tokens.commentsIn({ start: statement.start, end: statement.body.start }).length === 0
  );
}

function declarationText(resource: Resource, indent: string, file: JavaFile): string {
  const { variable, value } = resource;
  const { tokens } = file;
  const declaration = declarationOf(resource);
  const head = file.compactTextOf({ start: declaration.start, end: firstNameStart(declaration, tokens) });
  const equals = tokens.indexAt((variable.initializer as Node).start) - 1;
  const from = indentAt(file.text, resource.assignment?.start ?? variable.start);
  const spelled = file.textOf(tokens.range(equals - 1, equals - 1));
  return `${head} ${spelled} = ${applyEdits(file.text, shifted(file, value, from, indent), value)}`;
}
