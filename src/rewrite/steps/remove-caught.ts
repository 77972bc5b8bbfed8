/** Takes types out of catch clauses, with the clauses, the `try` and the statements that this leaves without a purpose. */
import type { JavaFile } from '../../java/reading/java-file';
import { isInList } from '../../java/tree/extents';
import type { Statement, Try } from '../../java/tree/nodes';
import { changedTries, clashesIn, isLeftBare, removedClauses, type Removal } from '../../proofs/removal';
import { inOrder, replacement, type Range } from '../../source/edits';
import { endsLine, removalsOf, withoutSpareBlankLine } from '../../source/lines';
import { LITERAL_TAG } from '../comments/literal-tags';
import { extentsOf } from '../comments/of-clauses';
import { withComments } from '../comments/placement';
import type { Draft } from '../draft';
import { interiorOf } from '../layout/indentation';
import { joinClauses } from './join';
import { replace } from './replace';
import { unwrap } from './wrap';

/** The comments in and beside the code that goes. */
export function commentsRemovedWith(removal: Removal, file: JavaFile): Range[] {
  const clauses = removedClauses(removal).map((clause) => {
    const statement = clause.parent as Try;
    const { start, end } = extentsOf(statement, file).get(clause) as Range;
    // Such as `// end try`.
    return { start, end: isLeftBare(statement, removal) ? file.withTrailingComments(clause).end : end };
  });
  const endings = removal.endings.map((statement) => withComments(statement, file));
  return inOrder([...clauses, ...endings]).flatMap((range) => file.tokens.commentsIn(range));
}

export function removeCaught(draft: Draft, removal: Removal): void {
  const { file } = draft;
  // The tag of a literal goes with it. What other tools read may be about more than the handler.
  for (const comment of commentsRemovedWith(removal, file))
    if (file.textOf(comment).search(LITERAL_TAG) < 0) draft.displace(comment);

  const needBraces = clashesIn(removal, file).map(({ statement }) => statement);
  for (const statement of changedTries(removal)) {
    draft.reach(statement, statement);
    if (isLeftBare(statement, removal)) removeTry(draft, statement, needBraces.includes(statement));
    else keepOtherTypes(draft, statement, removal);
  }
  for (const statement of removal.endings) removeEnding(draft, statement);
}

function keepOtherTypes(draft: Draft, statement: Try, { alternatives }: Removal): void {
  const kept = statement.catches.flatMap((clause) => {
    const types = clause.types.filter((type) => !alternatives.includes(type));
    const header = types.length < clause.types.length ? { types } : undefined;
    const alone = { clauses: [clause], kept: clause, counterpartsOf: () => new Map(), labelOf: () => '' };
    return types.length > 0 ? { ...alone, place: clause, header } : [];
  });
  joinClauses(draft, statement, kept);
  // A formatter may have a say in what is left of the statement.
  draft.later(() => {});
}

function removeTry(draft: Draft, statement: Try, keepsBraces: boolean): void {
  const { file } = draft;
  const { body } = statement;
  const { end } = file.withTrailingComments(statement);
  const interior = interiorOf(file, body);
  const isEmpty =
    interior.start === interior.end && file.tokens.commentsIn({ start: statement.start, end }).length === 0;
  if (isEmpty && isInList(statement))
    return draft.later(() => draft.erase(withoutSpareBlankLine(file.text, removalsOf(file.text, [statement]))));

  joinClauses(draft, statement, []);
  const { end: clausesEnd } = extentsOf(statement, file).get(statement.catches[statement.catches.length - 1]) as Range;
  if (clausesEnd < end) draft.later(() => draft.erase([replacement({ start: clausesEnd, end }, '')]));
  if (keepsBraces) replace(draft, { start: statement.start, end: body.start }, []);
  else unwrap(draft, statement, end);
}

/** It is the last of its block, so the blank lines above it go too. */
function removeEnding(draft: Draft, statement: Statement): void {
  const { file } = draft;
  const { text, tokens } = file;
  const own = withComments(statement, file);
  const previousEnd = tokens.end(tokens.indexAt(statement.start) - 1);
  const start = Math.max(
    previousEnd,
    ...tokens.commentsIn({ start: previousEnd, end: own.start }).map(({ end }) => end),
  );
  draft.later(() =>
    draft.erase(endsLine(text, own.end) ? [replacement({ start, end: own.end }, '')] : removalsOf(text, [own])),
  );
}
