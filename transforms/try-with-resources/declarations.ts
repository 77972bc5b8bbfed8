/** Taking the declarations of resources out of the code, and spelling them for a header. */
import { shifted } from '../../src/java/printing/indentation';
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Tokens } from '../../src/java/reading/tokens';
import { TypeReader } from '../../src/java/reading/type-reader';
import type { Locals, Node } from '../../src/java/tree/nodes';
import { groupBy } from '../../src/source/collections';
import { applyEdits, inOrder, replacement, type Edit } from '../../src/source/edits';
import { indentAt, removalsOf, withoutSpareBlankLine } from '../../src/source/lines';
import type { Resource } from './resources';

const declarationOf = ({ variable }: Resource): Locals => variable.parent as Locals;

/** Where the modifiers and the type, which all variables of a declaration share, are over. */
function firstNameStart(declaration: Locals, tokens: Tokens): number {
  const reader = new TypeReader(tokens, tokens.indexAt(declaration.start));
  reader.modifiers();
  reader.type();
  return tokens.start(reader.at);
}

export function removeDeclarations(resources: Resource[], file: JavaFile): Edit[] {
  const declarations = [...groupBy(resources, declarationOf)].sort(([a], [b]) => a.start - b.start);
  const whole = declarations.filter(([{ variables }, own]) => own.length === variables.length);
  const edits = [
    ...removalsOf(
      file.text,
      whole.map(([declaration]) => file.withTrailingComments(declaration)),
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

/** `final R r = open()`, for a header on a line with the given indentation. */
export function declarationText(resource: Resource, indent: string, file: JavaFile): string {
  const { variable, value } = resource;
  const { tokens } = file;
  const declaration = declarationOf(resource);
  const head = file.compactTextOf({ start: declaration.start, end: firstNameStart(declaration, tokens) });
  const name = tokens.indexAt((variable.initializer as Node).start) - 2;
  const from = indentAt(file.text, resource.assignment?.start ?? variable.start);
  const moved = applyEdits(file.text, shifted(file, value, from, indent), value);
  return `${head} ${file.textOf(tokens.range(name, name))} = ${moved}`;
}
