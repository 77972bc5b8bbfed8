/** What a statement is to become. */
import type { Expression, Name, Statement, Try, Variable } from '../../src/java/tree/nodes';
import type { Close } from './2-closes';

/** The code that gives a variable the value to be closed. */
export interface Opening {
  /** A declaration, an assignment, or an `if` whose branches assign. */
  statement: Statement;
  /** The value, or with a condition that of each branch. A missing second is `null`. */
  values: Expression[];
  condition?: Expression;
}

/** The statement before which a variable is declared anew, for the uses that it has apart from the resource. */
export interface NewDeclaration {
  statement: Statement;
  /** Whether that assigns it, and so can become the declaration. */
  isAssignment: boolean;
}

export interface Resource {
  variable: Variable;
  close: Close;
  /** Absent where the header names a variable that stays as it is. */
  opening?: Opening;
  /** Whether it is opened in the `try` block. */
  isOpenedInBody: boolean;
  /** A close in the `try` block and the `= null` after it, with which the resource's statement will end. */
  ownClose: Statement[];
  /** The `= null` after each close that stays in the block. */
  clearings: Statement[];
  /** A close that ends the block and goes, as the header does it: at the same turn among the resources, or at another. */
  lastClose?: { statement: Statement; isOutOfOrder: boolean };
  /** Where the old code may close it, or an earlier value, a second time. */
  closedAgain?: Name;
  newDeclarations: NewDeclaration[];
}

export interface Conversion {
  statement: Try;
  /** In the order of opening. */
  resources: Resource[];
  /** What stays in `finally`, from before the closes and from after them. */
  before: Statement[];
  rest: Statement[];
  /** Whether the handlers stay around the resources that were opened before them. */
  isFlat?: boolean;
}

/** What a conversion is before its resources are known. */
export type Frame = Pick<Conversion, 'statement' | 'before' | 'rest'>;

/** Where a resource is opened. */
export const startOf = ({ opening, variable }: Resource): number => opening?.values[0].start ?? variable.start;

/** The resources that the old statement's handlers will be around. */
export const withinHandlers = ({ resources, isFlat }: Conversion): Resource[] =>
  resources.filter(({ isOpenedInBody }) => isOpenedInBody || isFlat);

/** The statements of the `try` block whose work the headers take over. */
export const closesInBody = (resources: Resource[]): Statement[] =>
  resources.flatMap(({ ownClose, clearings, lastClose }) => [ownClose, lastClose?.statement ?? [], clearings].flat());

export const partsOf = ({ opening }: Resource): Expression[] =>
  opening ? [opening.condition ?? [], opening.values].flat() : [];
