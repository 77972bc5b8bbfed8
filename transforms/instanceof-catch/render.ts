/** Writes the new clauses in the style of the old one. */
import { interiorOf, movedText, spacingBefore } from '../../src/rewrite/layout/indentation';
import { isWordPart } from '../../src/java/reading/scanner';
import type { Catch, Node, Statement, Try } from '../../src/java/tree/nodes';
import { namesLike } from '../../src/java/tree/scope';
import { ancestors, descendants, runsLater, withParentheses } from '../../src/java/tree/walk';
import { usesOf } from '../../src/proofs/retyping';
import { applyEdits, contains, replacement, type Edit, type Range } from '../../src/source/edits';
import { indentAt, newlineAt, startsLine, withOwnLines } from '../../src/source/lines';
import { checkedClausesAround, mayBeRelated } from '../../src/symbols/exceptions';
import { isSubtype, leastUpperBound } from '../../src/types/hierarchy';
import { isSameType } from '../../src/types/types';
import { printCatchHeader } from '../catch-header';
import type { Context } from '../transform';
import type { Branch, Sorting } from './sorting';

export async function render(
  { clause, branches, rest, restBlock, restTypes }: Sorting,
  dropsRest: boolean,
  context: Context,
): Promise<Edit> {
  const { file, printer } = context;
  const { text, tokens } = file;
  const statement = clause.parent as Try;
  const newline = newlineAt(text, clause.start);
  const close = clause.body.end - 1;
  const outer = indentAt(text, startsLine(text, close) ? close : statement.start);
  const inner = printer.indentInside(clause.body, statement);

  const contentOf = (body: Statement): Range =>
    body.kind === 'block' ? interiorOf(file, body) : file.withTrailingComments(body);

  // Comments in and between the conditions go to the top of the body that follows them.
  let done = dropsRest ? clause.start : clause.body.start;
  const block = (content: Range, edits: Edit[], until = content.end, last = ''): string => {
    const parts = [
      ...tokens.commentsIn({ start: done, end: content.start }).map((comment) => movedText(file, comment, inner)),
      movedText(file, content, inner, edits).trim(),
      ...tokens.commentsIn({ start: content.end, end: until }).map((comment) => movedText(file, comment, inner)),
      last,
    ];
    done = until;
    return `{${parts
      .filter(Boolean)
      .map((part) => newline + inner + part)
      .join('')}${newline}${outer}}`;
  };

  const keyword = tokens.indexAt(clause.start);
  const lead = `catch${spacingBefore(file, tokens.start(keyword + 1), outer)}`;
  const beforeBrace = spacingBefore(file, clause.body.start, indentAt(text, clause.body.start));
  const clauses: string[] = [];
  // A union's parameter is final without saying so, and Java 7 lets classes capture only final variables.
  const needsFinal = (body: Node): boolean => descendants(body).some(({ kind }) => kind === 'class');
  for (const branch of branches) {
    const { tests, body, alias, rethrow } = branch;
    const [{ binding }] = tests;
    const name = binding && namesLike(binding, body).length > 0 ? binding.name : alias?.name;
    const addFinal =
      (clause.types.length > 1 || alias?.modifiers.keywords.includes('final')) &&
      tests.length === 1 &&
      needsFinal(body);
    const header = await printCatchHeader(
      clause,
      tests.map(({ node }) => node),
      context,
      { name, addFinal },
    );
    const content = contentOf(body);
    const until = dropsRest && branch === branches.at(-1) ? close : file.withTrailingComments(body).end;
    const last = !rethrow ? '' : name ? `throw ${name};` : file.compactTextOf(rethrow);
    clauses.push(
      lead + header.text + beforeBrace + block(content, editsInside(branch, content, clause, context), until, last),
    );
  }
  if (!dropsRest) {
    const statements =
      rest.length > 0
        ? file.withTrailingComments({ start: rest[0].start, end: rest[rest.length - 1].end })
        : { start: close, end: close };
    const header =
      restTypes.length < clause.types.length
        ? [
            await printCatchHeader(clause, restTypes, context, {
              addFinal: restTypes.length === 1 && rest.some(needsFinal),
            }),
          ]
        : [];
    const lost = header.flatMap((edit) => tokens.commentsIn(edit)).map((comment) => file.textOf(comment));
    clauses.push(
      applyEdits(text, header, { start: clause.start, end: clause.body.start }) +
        block(restBlock ? interiorOf(file, restBlock) : statements, [], close, lost.join(newline + inner)),
    );
  }
  return replacement(clause, clauses.join(spacingBefore(file, clause.start, indentAt(text, clause.start))));
}

/** Drops the casts that became needless, and an alias, whose name the other uses of the parameter get. */
function editsInside(branch: Branch, content: Range, clause: Catch, context: Context): Edit[] {
  const { alias, body } = branch;
  const { file, symbols } = context;
  const casts = needlessCasts(branch, clause, context);
  if (!alias) return casts;
  const declaration = alias.parent as Node;
  const comments = file.tokens
    .commentsIn(declaration)
    .map((comment) => file.textOf(comment) + newlineAt(file.text, comment.start) + indentAt(file.text, comment.start));
  const lines = withOwnLines(file.text, declaration);
  const removal =
    comments.length > 0
      ? declaration
      : { start: Math.max(lines.start, content.start), end: Math.min(lines.end, content.end) };
  const others = casts.filter((edit) => !contains(declaration, edit));
  const uses = usesOf(clause.parameter, body, symbols).filter(
    (use) => ![declaration, ...others].some((range) => contains(range, use)),
  );
  return [
    replacement(removal, comments.join('')),
    ...others.map((edit) => ({ ...edit, text: edit.text.replace(/\S+/, () => alias.name) })),
    ...uses.map((use) => replacement(use, alias.name)),
  ];
}

/** Casts of the parameter to the very type that it now has, or to a wider one where it is only thrown. */
function needlessCasts({ tests, body }: Branch, clause: Catch, { file, symbols }: Context): Edit[] {
  const type = leastUpperBound(tests.map((test) => test.type));
  return usesOf(clause.parameter, body, symbols).flatMap((use) => {
    const cast = withParentheses(use).parent;
    if (cast?.kind !== 'cast' || cast.types.length > 1) return [];
    const whole = withParentheses(cast);
    const target = symbols.names.type(cast.types[0]);
    // Without the cast a rethrow is precise, and a clause further out may need the wider type to be thrown.
    const isNeedless =
      whole.parent?.kind === 'throw'
        ? isSubtype(type, target) === 'yes' &&
          !ancestors(use, clause).some(runsLater) &&
          !checkedClausesAround(whole, symbols).some((outer) => mayBeRelated(outer, target))
        : isSameType(type, target);
    if (!isNeedless || file.tokens.commentsIn(whole).length > 0) return [];
    return [replacement(whole, (isWordPart(file.text.charCodeAt(whole.start - 1)) ? ' ' : '') + file.textOf(use))];
  });
}
