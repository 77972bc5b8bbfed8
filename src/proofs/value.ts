/** An expression whose type hangs on that of a catch parameter, and what a context can say of it. */
import type { Expression } from '../java/tree/nodes';
import { Attribution } from '../symbols/attribution';
import { Symbols } from '../symbols/symbols';
import { isSubtype } from '../types/hierarchy';
import { describe, type Type } from '../types/types';
import { lacking, missingAmong, objection, unknownType, type Objection } from './objections';

/** The same code, attributed once for each type of the parameter. */
export interface Views {
  narrow: Attribution[];
  wide: Attribution;
  /** Whether the code has the narrow types today. */
  isWidening: boolean;
  symbols: Symbols;
}

/**
 * What the wide type of an expression is to its narrow types, however little is known of either:
 * - `bound`: their least upper bound, so that whatever took each of them takes it too;
 * - `supertype`: a supertype of each;
 * - `none`: maybe neither, as `List<Exception>` is to `List<IOException>`.
 */
export type Subtyping = 'bound' | 'supertype' | 'none';

export interface Value {
  expression: Expression;
  subtyping: Subtyping;
  narrow: Type[];
  wide: Type;
  /** `narrow` and `wide` again, as the types that it has and those that it would get. */
  today: Type[];
  then: Type[];
}

/** No objections means that the change ends here. Else the expression around it may change its type in turn. */
export type Verdict = Objection[] | { next: Expression; subtyping: Subtyping };

export function valueOf(expression: Expression, subtyping: Subtyping, views: Views): Value {
  const wide = views.wide.typeOf(expression);
  const narrow = views.narrow.map((view) => view.typeOf(expression));
  const [today, then] = views.isWidening ? [narrow, [wide]] : [[wide], narrow];
  if (subtyping === 'none' && narrow.every((type) => isSubtype(type, wide) === 'yes')) subtyping = 'supertype';
  return { expression, subtyping, narrow, wide, today, then };
}

/** For what is derived from a value and is no longer a least upper bound. */
export const derived = ({ subtyping }: Value, next: Expression): Verdict => ({
  next,
  subtyping: subtyping === 'none' ? 'none' : 'supertype',
});

/** For a context that nearly always takes the new type, though we cannot show it. */
export const unproven = ({ narrow, wide, expression }: Value, role: string): Objection[] => [
  lacking([...narrow, wide], expression, role),
];

/** For a context in which the type decides the meaning. */
export function misfit({ narrow, wide, then, expression }: Value, role: string): Objection[] {
  const missing = missingAmong([...narrow, wide]);
  if (missing) return [{ ...unknownType(missing, expression), isFirm: true }];
  return [
    objection(
      'type-mismatch',
      expression,
      `as ${role}, this expression may mean something else once its type is \`${describe(then[0])}\``,
    ),
  ];
}
