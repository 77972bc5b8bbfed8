/** Decides which of the closes in a `finally` block become resources. */
import type { Name, Node, Statement, Try, Variable } from '../../../src/java/tree/nodes';
import { namesLike } from '../../../src/java/tree/scope';
import { ancestors, descendants, nameIn, runsLater, statementsOf } from '../../../src/java/tree/walk';
import { missingAmong, objection, unknownType } from '../../../src/proofs/objections';
import { contains } from '../../../src/source/edits';
import type { Context } from '../../transform';
import { cleanupsIn, type Cleanup, type Close } from '../2-closes';
import { statementsBetween } from '../4-layers';
import { startOf, type Conversion, type Frame, type Resource } from '../conversion';
import { reasons, type Refusal } from '../reasons';
import { withoutLastCloses } from './last-closes';
import { asDeclared, asExisting, notCloseable } from './resource';

/** The ways to convert a statement, or why not, the one with the earliest closes first. None if it closes no variable. */
export function conversionsOf(statement: Try, context: Context): (Conversion | Refusal)[] {
  const cleanups = statement.finally ? cleanupsIn(statement.finally, context.symbols) : [];
  const found = cleanups.flatMap((cleanup) => {
    const first = conversionOf(statement, cleanup, false, context);
    if ('reason' in first) return [first];
    const hasOwnClose = first.resources.some(({ ownClose }) => ownClose.length > 0);
    return [
      first,
      ...(hasOwnClose ? [conversionOf(statement, cleanup, true, context)] : []),
      ...(canBeFlat(first) ? [{ ...first, isFlat: true }] : []),
    ].map((each) => ('reason' in each ? each : withoutLastCloses(each, context)));
  });
  const unplain = statement.finally && found.length === 0 && unplainClose(statement.finally, context);
  return unplain ? [unplain] : found;
}

/** The last resort, for a failure to close that only the statement's own handlers can take. */
function canBeFlat(conversion: Conversion): boolean {
  const { statement, resources, before } = conversion;
  const early = resources.filter(({ isOpenedInBody }) => !isOpenedInBody);
  const isInHandler = ({ variable }: Resource): boolean =>
    statement.catches.some((clause) => namesLike(variable, clause).length > 0);
  return (
    statement.catches.length > 0 &&
    early.length > 0 &&
    before.length + statementsBetween(conversion).length === 0 &&
    !early.some(isInHandler)
  );
}

function localNamed(name: Name, { symbols }: Context): Variable | undefined {
  const meaning = symbols.names.variable(name, name);
  return meaning.kind === 'local' ? meaning.variable : undefined;
}

const isFinally = (node: Node): boolean => node.parent?.kind === 'try' && node.parent.finally === node;

function unplainClose(cleanup: Node, context: Context): Refusal | undefined {
  // A `finally` within this one answers for the variables that are declared here.
  const isOwn = (call: Node, variable: Variable): boolean =>
    !contains(cleanup, variable) || ancestors(call).find(isFinally) === cleanup;
  for (const call of descendants(cleanup, (node) => !runsLater(node))) {
    if (call.kind !== 'call' || !/close/i.test(call.name)) continue;
    const isDirect = call.name === 'close' && call.args.length === 0;
    const variable = (isDirect ? [call.target] : call.args)
      .flatMap((each) => nameIn(each?.kind === 'cast' ? each.operand : each) ?? [])
      .flatMap((name) => localNamed(name, context) ?? [])
      .find((each) => isOwn(call, each) && notCloseable(each, context)?.reason !== 'not-closeable');
    if (!variable) continue;
    const unknown = notCloseable(variable, context);
    if (unknown) return unknown;
    if (contains(cleanup, variable))
      return {
        ...objection('resource-not-local', call, `\`${variable.name}\` is declared in the \`finally\` block`),
        remedy: 'move the closing into an `AutoCloseable` of your own, and declare that as the resource',
      };
    const missing = !isDirect && call.target && missingAmong([context.symbols.attribution.typeOf(call.target)]);
    if (missing) return unknownType(missing, call);
    return isDirect
      ? objection('close-not-plain', call, `\`${variable.name}\` is closed under a condition, or along with other work`)
      : objection(
          'close-not-plain',
          call,
          `this call of \`${call.name}\` is not shown to close \`${variable.name}\` every time and do nothing else`,
          `call \`${variable.name}.close()\` directly, under no condition but a null check`,
        );
  }
  return undefined;
}

/** Takes as many of the closes as it can, from the first on. The others stay in `finally`. */
function conversionOf(
  statement: Try,
  { closes, before, rest }: Cleanup & { before: Statement[] },
  keepsCloses: boolean,
  context: Context,
): Conversion | Refusal {
  const found = closes.map((close) => resourceFor(close, { statement, before, rest }, keepsCloses, context));
  const count = found.findIndex((each) => 'reason' in each);
  if (count >= 0) {
    const remainder = remainderFrom(closes[count], statement);
    if (count === 0 || remainder.length === 0 || contains(remainder[0], closes[count - 1].call))
      return found[count] as Refusal;
    return conversionOf(statement, { closes: closes.slice(0, count), before, rest: remainder }, keepsCloses, context);
  }
  const resources = (found as Resource[][]).flat().reverse();
  const twice = resources.find(({ variable, close }) =>
    resources.some((other) => other.variable === variable && other.close.rank < close.rank),
  );
  if (twice)
    return objection(
      'close-not-plain',
      twice.close.call,
      `\`${twice.variable.name}\` is closed twice here`,
      'remove one of the closes',
    );
  if (resources.some(({ opening }) => opening)) resources.sort((a, b) => startOf(a) - startOf(b));
  return { statement, resources, before, rest };
}

/** The statements of the `finally` block from a close on, if they are all that is left to run. */
function remainderFrom({ statement }: Close, owner: Try): Statement[] {
  const { parent } = statement;
  if (!parent || parent !== owner.finally) return [];
  return statementsOf(parent).filter((each) => each.start >= statement.start);
}

function resourceFor(close: Close, frame: Frame, keepsCloses: boolean, context: Context): Resource[] | Refusal {
  const variable = localNamed(close.resource, context);
  if (!variable)
    return {
      ...objection('resource-not-local', close.resource, `\`${close.resource.name}\` is a field`),
      remedy: 'keep it in a local variable if nothing else needs it',
    };
  const unfit = notCloseable(variable, context);
  if (unfit) return unfit;
  const declared = asDeclared(variable, close, frame, keepsCloses, context);
  const isExact = !('reason' in declared) && statementsBetween({ ...frame, resources: declared }).length === 0;
  const existing = isExact ? undefined : asExisting(variable, close, context);
  if (existing && context.release() >= 9) return [existing];
  return existing && 'reason' in declared
    ? {
        ...declared,
        remedy: `${declared.remedy ?? reasons[declared.reason].remedy}, or pass --release 9 if the project is that new`,
      }
    : declared;
}
