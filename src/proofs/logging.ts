/** Whether code does nothing but write to a log. */
import { hasNoEffect, onlyLooks } from '../flow/effects';
import type { Call, Expression, Node, Statement } from '../java/tree/nodes';
import { Symbols } from '../symbols/symbols';
import { ancestry, upperBounds } from '../types/hierarchy';
import { unknown } from '../types/types';

const LOGGER = new RegExp(
  `^(?:${[
    'java.util.logging.Logger',
    'java.lang.System.Logger',
    'android.util.Log',
    'org.slf4j.Logger(?:Factory)?',
    'org.apache.commons.logging.Log(?:Factory)?',
    'org.apache.log4j.(?:Category|Logger|helpers.LogLog)',
    'org.apache.logging.log4j.(?:Logger|LogManager)',
    'org.apache.log.Logger',
    'org.apache.juli.logging.Log',
    'org.jboss.logging.Logger',
  ].join('|')})$`,
);
const WRITES =
  /^(?:trace|debug|info|warn(?:ing)?|error|fatal(?:Error)?|severe|config|fine[rs]?t?|logp?|throwing|catching|[vdiwe])f?$/;
const ASKS = /^(?:is\w+|getLog(?:ger)?)$/;

/** The names of the classes that the receiver of a call is an instance of. An import tells that of a missing one. */
function receiverNames({ target }: Call, symbols: Symbols): string[] {
  const type = target ? symbols.attribution.typeOf(target) : unknown();
  const { classes, unknown: gaps } = upperBounds(type);
  const missing = gaps.flatMap((gap) => gap.missing ?? []);
  return [...classes.flatMap(({ info }) => [...ancestry(info).known.keys()]), ...missing];
}

/** Whether evaluating an expression changes nothing. To ask for a logger, or for its level, does not. */
export const isInert = (expression: Node, symbols: Symbols): boolean =>
  hasNoEffect(
    expression,
    (call) =>
      (ASKS.test(call.name) && receiverNames(call, symbols).some((name) => LOGGER.test(name))) ||
      onlyLooks(call, symbols),
  );

const hasInertParts = ({ target, args }: Call, symbols: Symbols): boolean =>
  [target ?? [], ...args].flat().every((part) => isInert(part, symbols));

/** `out` or `err`, if an expression is that field of `System`. */
export function consoleStream(expression: Expression | undefined, symbols: Symbols): string | undefined {
  const meaning =
    (expression?.kind === 'name' || expression?.kind === 'select') && symbols.attribution.meaningOf(expression);
  return meaning && meaning.kind === 'field' && meaning.field.owner.name === 'java.lang.System'
    ? meaning.field.name
    : undefined;
}

/** Enough to delete a call. What goes to `System.out` may be what the program is for. */
export function isShownToLog(call: Call, symbols: Symbols): boolean {
  const receivers = receiverNames(call, symbols);
  const logs =
    (WRITES.test(call.name) && receivers.some((name) => LOGGER.test(name))) ||
    (call.name === 'printStackTrace' &&
      receivers.includes('java.lang.Throwable') &&
      call.args.every((each) => consoleStream(each, symbols))) ||
    (/^print(?:ln|f)?$/.test(call.name) && consoleStream(call.target, symbols) === 'err');
  return logs && hasInertParts(call, symbols);
}

/** Enough for `--unsafe` to let a call run at another time. */
export const seemsToLog = (call: Call, symbols: Symbols): boolean =>
  (WRITES.test(call.name) || call.name === 'printStackTrace' || consoleStream(call.target, symbols) !== undefined) &&
  hasInertParts(call, symbols);

export function onlyLogs(statement: Statement, symbols: Symbols, isLog = isShownToLog): boolean {
  const logs = (part: Statement | undefined): boolean => !part || onlyLogs(part, symbols, isLog);
  switch (statement.kind) {
    case 'block':
      return statement.statements.every(logs);
    case 'if':
      return isInert(statement.condition, symbols) && logs(statement.then) && logs(statement.otherwise);
    case 'expression':
      return statement.expression.kind === 'call' && isLog(statement.expression, symbols);
    default:
      return statement.kind === 'empty';
  }
}
