/** How a switch sends null where its chain did: to the last `else`, or past the statement. */
import { spellingOf, type Fix, type Selector } from '../../src/rewrite';
import type { Context } from '../transform';
import { testsOf, type Chain } from './chain';
import { isShownNotNull, localIn } from './not-null';

export type NullGuard =
  /** The subject is not null, or the chain throws for null too. */
  | { kind: 'needless' }
  /** `if (s != null) { switch (s) … }` */
  | { kind: 'test' }
  /** `switch (s == null ? "" : s)`, with a value that no case has. */
  | { kind: 'stand-in'; value: string }
  /** `switch (String.valueOf(s))`, for a subject that could turn null between two readings. */
  | { kind: 'value-of' }
  | { kind: 'impossible' };

export function nullGuardFor(chain: Chain, context: Context): NullGuard {
  const { symbols } = context;
  const tests = testsOf(chain);
  const [{ subject }] = tests;
  if (tests.some(({ isOnSubject }) => isOnSubject) || isShownNotNull(subject, chain.branches[0].statement, symbols))
    return { kind: 'needless' };
  const isFree = (value: string): boolean =>
    !tests.some(({ constant }) => constant.kind === 'string' && constant.value === value);
  if (!localIn(subject, symbols)) {
    // JLS 6.4.2: in an expression a variable obscures a class or package of its name.
    const [name] = spellingOf('java.lang.String', subject, context).text.split('.');
    const isObscured = ['local', 'field'].includes(symbols.names.variable({ name }, subject).kind);
    return { kind: isFree('null') && !isObscured ? 'value-of' : 'impossible' };
  }
  if (!chain.otherwise) return { kind: 'test' };
  const value = ['', 'null'].find(isFree);
  return value === undefined ? { kind: 'impossible' } : { kind: 'stand-in', value };
}

export function selectorOf(chain: Chain, guard: NullGuard, subject: string, fix: Fix): Selector {
  switch (guard.kind) {
    case 'test':
      return { value: subject, onlyIf: `${subject} != null` };
    case 'stand-in':
      return { value: `${subject} == null ? "${guard.value}" : ${subject}` };
    case 'value-of':
      return { value: subject, through: `${fix.nameOf('java.lang.String', chain.branches[0].statement)}.valueOf` };
    default:
      return { value: subject };
  }
}
