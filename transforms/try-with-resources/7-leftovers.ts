/** What a conversion leaves without a purpose: the comments of a removed handler, a private method, a close in the block. */
import type { JavaFile } from '../../src/java/reading/java-file';
import { holderOf } from '../../src/java/tree/extents';
import type { Method, Node, Statement } from '../../src/java/tree/nodes';
import { descendants, unitOf } from '../../src/java/tree/walk';
import { contains, covers, hull, inOrder, type Range } from '../../src/source/edits';
import { has } from '../../src/types/types';
import type { Context } from '../transform';
import { isPlainClose } from './2-closes';
import { closesInBody, type Conversion } from './conversion';

/** The private methods through which a statement closed. */
export interface Helpers {
  removed: Method[];
  /** Those that have no caller left, but something else to lose. */
  unused: Method[];
  reliesOn: Range[];
}

/** Where the comments are that speak of a failure to close which is no longer swallowed. */
export function commentsOfHandlers({ statement, resources, before }: Conversion, file: JavaFile): Range[] {
  const closes = resources.map(({ close }) => close).filter(({ isSwallowed }) => isSwallowed);
  const handlers = closes.flatMap((close) => close.handlers).filter((clause) => isIn(statement, clause));
  const isOnKeptCode = (comment: Range): boolean =>
    before.some((each) => contains(file.withTrailingComments(each), comment));
  const beside = closes
    .flatMap((close) => [close.statement, holderOf(close.call)])
    .flatMap((each) => [
      file.commentsBefore(each.start).filter((comment) => !isOnKeptCode(comment)),
      file.tokens.commentsIn({ start: each.end, end: file.withTrailingComments(each).end }),
    ])
    .filter((comments) => comments.some((comment) => /ignor|swallow|quiet|silent/i.test(file.textOf(comment))));
  return [...handlers.map((clause) => file.withTrailingComments(clause)), ...beside.map((comments) => hull(comments))];
}

/** The handler of a close may be in another file. */
const isIn = (outer: Node, node: Node): boolean => unitOf(node) === unitOf(outer) && contains(outer, node);

export function helpersOf({ statement, resources }: Conversion, context: Context): Helpers {
  const closes = resources.map(({ close }) => close);
  const helpers: Helpers = { removed: [], unused: [], reliesOn: [] };
  const isPrivate = (method: Method): boolean =>
    unitOf(method) === unitOf(statement) && method.modifiers.keywords.includes('private');
  // Callers come before the methods that they call.
  const methods = [...new Set(closes.flatMap((close) => close.helpers).toReversed())].toReversed().filter(isPrivate);
  for (const method of methods) {
    const gone = [...closes.map(({ call }) => call), ...closesInBody(resources), ...helpers.removed];
    const callers = mentionsOf(method, context).filter((each) => !gone.some((range) => contains(range, each)));
    if (callers.length === 0) {
      const handlers = closes.flatMap((close) => close.handlers).filter((clause) => isIn(method, clause));
      (hasOnlyCode(method, handlers, context.file) ? helpers.removed : helpers.unused).push(method);
    }
    // The last caller waits for the others, to find out whether it is the only one left.
    else if (callers.every(({ end }) => end <= statement.start)) helpers.reliesOn.push(...callers);
  }
  // Earlier changes anywhere in the file may have removed the other calls, so none of them can be left out.
  if (helpers.removed.length > 0) helpers.reliesOn.push(hull(unitOf(statement).classes));
  return helpers;
}

/** The places of a method's name, but for declarations and the calls that are known to mean another method. */
function mentionsOf(method: Method, { file, symbols }: Context): Range[] {
  return file
    .offsetsOf(method.name)
    .filter((offset) => {
      const node = file.nodeAt(offset);
      if (node.kind !== 'call') return node.kind !== 'method';
      if (node.args.length !== method.parameters.length && !method.parameters.at(-1)?.isVarargs) return false;
      const { targets, gap } = symbols.attribution.resolve(node);
      return gap || targets.length === 0 || targets.some((each) => each.method.declaration?.start === method.start);
    })
    .map((start) => ({ start, end: start + 1 }));
}

/** An annotation or its name in a string may mean that reflection finds it. Only the comments of a handler may go. */
function hasOnlyCode(method: Method, handlers: Range[], file: JavaFile): boolean {
  const comments = [...file.commentsBefore(method.start), ...file.tokens.commentsIn(file.withTrailingComments(method))];
  return (
    method.modifiers.annotations.length === 0 &&
    !file.text.includes(`"${method.name}"`) &&
    !file.text.includes(`#${method.name}`) &&
    comments.every((comment) => handlers.some((clause) => contains(clause, comment)))
  );
}

/** The private fields, such as a logger, that only some code uses. */
function fieldsOnlyFor(code: Node[], { file, symbols }: Context): string[] {
  const names = code
    .flatMap((each) => descendants(each))
    .flatMap((node) => {
      const meaning = node.kind === 'name' && symbols.attribution.meaningOf(node);
      return meaning && meaning.kind === 'field' && has(meaning.field, 'private') ? meaning.field.name : [];
    });
  // What is left is the declaration.
  return [...new Set(names)].filter(
    (name) => file.offsetsOf(name).filter((at) => !code.some((each) => covers(each, at))).length === 1,
  );
}

export function notesOnLeftovers(conversion: Conversion, { removed, unused }: Helpers, context: Context): string[] {
  const { statement, resources } = conversion;
  const { file } = context;
  const handlers = resources.flatMap(({ close }) => close.handlers).filter((clause) => isIn(statement, clause));
  const comments = inOrder([...commentsOfHandlers(conversion, file), ...removed])
    .flatMap((range) => file.tokens.commentsIn(range))
    .map((comment) => file.textOf(comment).replace(/\s+/g, ' ').trim());
  const gone = closesInBody(conversion.resources);
  const staying = descendants(statement.body).filter(
    (node): node is Statement => node.kind === 'expression' && !gone.some((each) => contains(each, node)),
  );
  const closedTwice = resources
    .map(({ variable }) => variable.name)
    .filter((name) => staying.some((each) => isPlainClose(each, name)));
  return [
    ...(comments.length > 0
      ? [`these comments go with the handler of the close: \`${[...new Set(comments)].join('`, `')}\``]
      : []),
    ...removed.map(({ name }) => `the private method \`${name}\` has lost its last caller, and is removed`),
    ...unused.map(
      ({ name }) => `the private method \`${name}\` has lost its last caller; remove it if nothing else needs it`,
    ),
    ...fieldsOnlyFor([...handlers, ...removed], context).map(
      (name) => `the private field \`${name}\` has lost its last use; remove it if nothing else needs it`,
    ),
    ...[...new Set(closedTwice)].map(
      (name) => `the block also closes \`${name}\`, which \`javac -Xlint:try\` warns of`,
    ),
  ];
}
