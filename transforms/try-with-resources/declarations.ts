/** Taking the declarations of resources out of the code, and spelling them for a header. */
import type { Part } from '../../src/rewrite/layout/header-printer';
import { shifted } from '../../src/rewrite/layout/indentation';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Tokens } from '../../src/java/reading/tokens';
import { TypeReader } from '../../src/java/reading/type-reader';
import type { Expression, Locals } from '../../src/java/tree/nodes';
import { groupBy } from '../../src/source/collections';
import { applyEdits, inOrder, insertion, replacement, type Edit } from '../../src/source/edits';
import { indentAt, newlineAt, removalsOf, startsLine, withoutSpareBlankLine } from '../../src/source/lines';
import { markersOf, withComments } from './comments';
import type { Resource } from './conversion';

const declarationOf = ({ variable }: Resource): Locals => variable.parent as Locals;

/** Where the modifiers and the type, which all variables of a declaration share, are over. */
function firstNameStart(declaration: Locals, tokens: Tokens): number {
  const reader = new TypeReader(tokens, tokens.indexAt(declaration.start));
  reader.modifiers();
  reader.type();
  return tokens.start(reader.at);
}

/** Also takes out the statements that open resources before the `try`. */
export function removeDeclarations(resources: Resource[], file: JavaFile): Edit[] {
  const assignments = resources.flatMap(({ opening, isLate }) =>
    opening && !isLate && opening.statement.kind !== 'locals' ? opening.statement : [],
  );
  const declarations = [
    ...groupBy(
      resources.filter(({ opening }) => opening),
      declarationOf,
    ),
  ].sort(([a], [b]) => a.start - b.start);
  const whole = declarations.filter(([{ variables }, own]) =>
    variables.every((variable) => own.some((each) => each.variable === variable)),
  );
  const edits = [
    ...removalsOf(
      file.text,
      inOrder([...whole.map(([declaration]) => declaration), ...assignments]).map((each) =>
        file.withTrailingComments(each),
      ),
    ),
    ...declarations
      .filter((each) => !whole.includes(each))
      .flatMap(([declaration, own]) => removeFrom(declaration, own, file)),
  ];
  return withoutSpareBlankLine(file.text, inOrder(edits));
}

function removeFrom(declaration: Locals, own: Resource[], { tokens }: JavaFile): Edit[] {
  const { variables } = declaration;
  const isLeaving = variables.map((variable) => own.some((resource) => resource.variable === variable));
  const first = isLeaving.indexOf(false);
  // Of `R a = null, b = null;` each goes with the comma before it, or, up to the first that stays, after it.
  const later = variables.flatMap(({ end }, i) =>
    i > first && isLeaving[i] ? { start: variables[i - 1].end, end } : [],
  );
  if (first > 0) {
    const end = tokens.start(tokens.indexAt(variables[first - 1].end) + 1);
    later.unshift({ start: firstNameStart(declaration, tokens), end });
  }
  return later.map((range) => replacement(range, ''));
}

const headOf = (resource: Resource, file: JavaFile): string =>
  file.compactTextOf({
    start: declarationOf(resource).start,
    end: firstNameStart(declarationOf(resource), file.tokens),
  });

/** As it is spelled, Unicode escapes and all. */
function nameOf({ close }: Resource, file: JavaFile): string {
  return file.textOf(close.resource);
}

/** The declarations that the other uses of the variables get. */
export function redeclarations(resources: Resource[], file: JavaFile): Edit[] {
  const { text } = file;
  const all = resources.flatMap((resource) => resource.homes.map((home) => ({ resource, ...home })));
  return [
    ...all
      .filter(({ isAssignment }) => !isAssignment)
      .map(({ resource, statement }) => {
        const { start } = withComments(statement, file);
        const space = startsLine(text, start) ? newlineAt(text, start) + indentAt(text, start) : ' ';
        return insertion(start, `${headOf(resource, file)} ${nameOf(resource, file)} = null;${space}`);
      }),
    ...all
      .filter(({ isAssignment }) => isAssignment)
      .map(({ resource, statement }) => insertion(statement.start, `${headOf(resource, file)} `)),
  ];
}

const LOOSER_THAN_OPERANDS = ['conditional', 'lambda', 'assignment'];

/** `final R r = open()`, for a header on a line with the given indentation. */
export function partFor(resource: Resource, indent: string, file: JavaFile): Part {
  const { opening } = resource;
  if (!opening) return { text: nameOf(resource, file) };
  const moved = (part: Expression): string =>
    applyEdits(file.text, shifted(file, part, indentAt(file.text, part.start), indent), part);
  const operand = (part: Expression): string =>
    LOOSER_THAN_OPERANDS.includes(part.kind) ? `(${moved(part)})` : moved(part);
  const [first, second] = opening.values as [Expression, Expression?];
  const value = opening.condition
    ? `${operand(opening.condition)} ? ${operand(first)} : ${second ? operand(second) : 'null'}`
    : moved(first);
  const head = `${headOf(resource, file)} ${nameOf(resource, file)} =`;
  return {
    text: `${head} ${value}`,
    head,
    marker: markersOf(resource, file)
      .map((marker) => file.textOf(marker))
      .at(0),
  };
}
