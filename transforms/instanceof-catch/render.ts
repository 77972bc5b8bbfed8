/** Writes the new clauses in the style of the old one. */
import { interiorOf, movedText, spacingBefore } from '../../src/java/printing/indentation';
import { isWordPart } from '../../src/java/reading/scanner';
import type { Catch, Statement, Try } from '../../src/java/tree/nodes';
import { namesLike } from '../../src/java/tree/scope';
import { ancestors, runsLater, withParentheses } from '../../src/java/tree/walk';
import { usesOf } from '../../src/proofs/retyping';
import { replacement, type Edit, type Range } from '../../src/source/edits';
import { indentAt, newlineAt, startsLine } from '../../src/source/lines';
import { checkedClausesAround, mayBeRelated } from '../../src/symbols/exceptions';
import { isSubtype, leastUpperBound } from '../../src/types/hierarchy';
import { isSameType } from '../../src/types/types';
import { printCatchHeader } from '../catch-header';
import type { Context } from '../transform';
import type { Branch, Sorting } from './sorting';

export async function render(
  { clause, branches, rest, restBlock }: Sorting,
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
  let done = clause.body.start;
  const block = (content: Range, edits: Edit[], until = content.end): string => {
    const parts = [
      ...tokens.commentsIn({ start: done, end: content.start }).map((comment) => movedText(file, comment, inner)),
      movedText(file, content, inner, edits),
      ...tokens.commentsIn({ start: content.end, end: until }).map((comment) => movedText(file, comment, inner)),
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
  for (const branch of branches) {
    const [{ binding }] = branch.tests;
    const name = binding && namesLike(binding, branch.body).length > 0 ? binding.name : undefined;
    const header = await printCatchHeader(
      clause,
      branch.tests.map(({ node }) => node),
      context,
      { name },
    );
    const content = contentOf(branch.body);
    clauses.push(
      lead +
        header.text +
        beforeBrace +
        block(content, needlessCasts(branch, clause, context), file.withTrailingComments(branch.body).end),
    );
  }
  if (!dropsRest) {
    const statements =
      rest.length > 0
        ? file.withTrailingComments({ start: rest[0].start, end: rest[rest.length - 1].end })
        : { start: close, end: close };
    clauses.push(
      text.slice(clause.start, clause.body.start) +
        block(restBlock ? interiorOf(file, restBlock) : statements, [], close),
    );
  }
  return replacement(clause, clauses.join(spacingBefore(file, clause.start, indentAt(text, clause.start))));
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
