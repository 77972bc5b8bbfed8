/** Whether a string is shown not to be null at a statement. */
import { isNotNullAt } from '../../src/flow/null';
import type { Expression, Statement, Variable } from '../../src/java/tree/nodes';
import { unparenthesized } from '../../src/java/tree/walk';
import type { Symbols } from '../../src/symbols/symbols';

function isNeverNull(written: Expression, symbols: Symbols): boolean {
  const value = unparenthesized(written);
  if (value.kind === 'conditional')
    return [value.whenTrue, value.whenFalse].every((branch) => isNeverNull(branch, symbols));
  if (value.kind !== 'call')
    return value.kind === 'new' || value.kind === 'binary' || (value.kind === 'literal' && value.text !== 'null');
  const { targets, gap } = symbols.attribution.resolve(value);
  const isPlain = (owner: string): boolean =>
    /^java\.lang\.(?:String(?:Buffer|Builder)?|Enum|Class|reflect\.Method)$/.test(owner);
  const names = /^(?:trim|strip\w*|substring|to(?:Lower|Upper)Case|replace\w*|intern|concat|name|get(?:Simple)?Name)$/;
  return (
    !gap && targets.length > 0 && names.test(value.name) && targets.every(({ method }) => isPlain(method.owner.name))
  );
}

const STATIC_METHODS = ['valueOf', 'copyValueOf', 'format', 'join'];

/** The local variable or parameter that an expression is shown to name. */
export function localIn(expression: Expression, symbols: Symbols): Variable | undefined {
  const meaning = expression.kind === 'name' ? symbols.attribution.meaningOf(expression) : undefined;
  return meaning?.kind === 'local' && meaning.isCertain ? meaning.variable : undefined;
}

export function isShownNotNull(subject: Expression, statement: Statement, symbols: Symbols): boolean {
  const variable = localIn(subject, symbols);
  if (!variable) return isNeverNull(subject, symbols);
  return isNotNullAt(variable, statement, {
    isMeantBy: (name) => localIn(name, symbols) === variable,
    isNeverNull: (value) => isNeverNull(value, symbols),
    needsReceiver: ({ name }) => !STATIC_METHODS.includes(name),
  });
}
