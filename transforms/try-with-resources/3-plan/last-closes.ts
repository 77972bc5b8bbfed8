/** Finds the closes at the end of a block that the header is about to do anyway. */
import { nullChecked } from '../../../src/flow/null';
import type { Block, Statement } from '../../../src/java/tree/nodes';
import { statementsOf, unbraced } from '../../../src/java/tree/walk';
import { groupBy } from '../../../src/source/collections';
import type { Range } from '../../../src/source/edits';
import type { Symbols } from '../../../src/symbols/symbols';
import { thrownBy } from '../../../src/symbols/thrown';
import type { Context } from '../../transform';
import { isPlainClose } from '../2-closes';
import type { Conversion, Resource } from '../conversion';

interface LastClose {
  statement: Statement;
  resource: Resource;
  isOutOfOrder: boolean;
}

/** To remove one is to close once less, so it stays unless that is allowed. */
export function withoutLastCloses(conversion: Conversion, context: Context): Conversion {
  const { allowed, symbols } = context;
  const { statement, resources, before, isFlat } = conversion;
  const open = resources.filter(({ ownClose }) => ownClose.length === 0);
  // The statement of a resource with a close of its own may end before that of one which is opened later.
  const mayOverlap = open.length < resources.length && open.some(({ isOpenedInBody }) => isOpenedInBody);
  if (!allowed.includes('second-close') || mayOverlap) return conversion;
  // Other code must not come between the end of the block and the close.
  const isAtOnce = before.length + statement.resources.length === 0 && (isFlat || statement.catches.length === 0);
  const byBlock = groupBy(
    open.filter(({ isOpenedInBody }) => isOpenedInBody || isAtOnce).toReversed(),
    ({ isOpenedInBody, opening }) => (isOpenedInBody ? (opening?.statement.parent as Block) : statement.body),
  );
  const clearings = resources.flatMap((each) => each.clearings);
  const found = [...byBlock].flatMap(([block, inTurn]) => {
    const statements = statementsOf(block).filter(
      (each) => !clearings.includes(each) && !returnsFixedValue(each, symbols),
    );
    const runs = inTurn.map((_, i) => closesAmong(statements.slice(i - inTurn.length), inTurn, context));
    return runs.find((run) => run && (allowed.includes('close-order') || !run.some((each) => each.isOutOfOrder))) ?? [];
  });
  return {
    ...conversion,
    resources: resources.map((each) => ({ ...each, lastClose: found.find(({ resource }) => resource === each) })),
  };
}

/** Nothing, unless the statements close the resources that the header closes first, each once. */
function closesAmong(statements: Statement[], inTurn: Resource[], context: Context): LastClose[] | undefined {
  const found = inTurn.slice(0, statements.length).flatMap((resource, turn) => {
    const index = statements.findIndex((each) => isClose(each, resource, context));
    return index < 0 ? [] : { statement: statements[index], resource, isOutOfOrder: index !== turn };
  });
  return found.length === statements.length ? found : undefined;
}

/** `r.close()`, or the very call that `finally` has. No catch clause can depend on one that throws nothing. */
function isClose(statement: Statement, { variable: { name }, close }: Resource, { file, symbols }: Context): boolean {
  const bare =
    statement.kind === 'if' && !statement.otherwise && nullChecked(statement.condition)?.name === name
      ? unbraced(statement.then)
      : statement;
  const spelling = (code: Range): string => file.tokens.within(code).join(' ');
  return (
    isPlainClose(bare, name) ||
    (bare.kind === 'expression' &&
      close.call.args.length === 1 &&
      spelling(bare.expression) === spelling(close.call) &&
      thrownBy(bare, symbols).length === 0)
  );
}

/** No close can change a literal or a local variable. */
function returnsFixedValue(statement: Statement, symbols: Symbols): boolean {
  if (statement.kind !== 'return') return false;
  const value = statement.expression;
  return (
    !value ||
    value.kind === 'literal' ||
    (value.kind === 'name' && symbols.names.variable(value, value).kind === 'local')
  );
}
