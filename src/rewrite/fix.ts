/**
 * The builder of fixes. A transform says what becomes of the code in named steps, and never how it is laid out.
 *
 * No step but `discard`, `dropComments` and `removeCaught` loses a comment. One that a tool reads and that cannot stay on
 * its code turns the change into a skip. Code that a step moves takes along what earlier steps changed in it. An import
 * goes by itself with the last use of its name.
 */
import type { Block, Catch, If, Member, Method, Node, Statement, Try, TypeNode } from '../java/tree/nodes';
import type { Removal } from '../proofs/removal';
import type { Range } from '../source/edits';
import type { Symbols } from '../symbols/symbols';
import { spellingOf, type Spelling } from './class-names';
import type { Code, Draft, Label } from './draft';
import { retypeClause, splitClause, type ClauseHeader, type NewClause } from './steps/clauses';
import { joinClauses, type JoinedClause } from './steps/join';
import { discard, remove, removeWithComments, type Removable } from './steps/remove';
import { removeCaught } from './steps/remove-caught';
import { addAbove, annotate, prefix, replace } from './steps/replace';
import { addResources, keepInFinally, wrapInTry, type NewResource, type NewTry } from './steps/resources';
import { replaceWithSwitch, type NewSwitch } from './steps/switch';
import { replaceThrown } from './steps/throws';
import { unwrap, wrap } from './steps/wrap';

export class Fix {
  constructor(
    private readonly draft: Draft,
    private readonly symbols: Symbols,
  ) {}

  /** How to write a class at a node, given its binary name. It is imported if it has to be and can be. */
  nameOf(className: string, at: Node): string {
    return this.use(spellingOf(className, at, { file: this.draft.file, symbols: this.symbols }));
  }

  /** The same for a name that the check has spelled already. */
  use(spelling: Spelling): string {
    this.draft.spellings.push(spelling);
    return spelling.text;
  }

  /** `replace(call, 'Math.abs(', operand, ')')` */
  replace(old: Range, ...code: Code): void {
    replace(this.draft, old, code);
  }

  /** Puts words in front of a node, such as a cast or a type. */
  prefix(node: Range, words: string): void {
    prefix(this.draft, node, words);
  }

  annotate(declaration: Member, annotation: string): void {
    annotate(this.draft, declaration, annotation);
  }

  /** Adds a statement before another, and before the comments on that. They get braces if they need them. */
  addAbove(statement: Statement, code: string): void {
    addAbove(this.draft, statement, code);
  }

  /** The comments above them stay. Their own go above a header that the fix writes, or else stay at their statement. */
  remove(...nodes: Removable[]): void {
    remove(this.draft, nodes);
  }

  /** As `remove`, but the comments above the statements go where their own do. */
  removeWithComments(statements: Statement[], label: Label): void {
    removeWithComments(this.draft, statements, label);
  }

  /** Removes methods with the comments in them, which the report must quote. */
  discard(methods: Method[]): void {
    discard(this.draft, methods);
  }

  /** The comments in these ranges go with the code that another step removes. The report must quote them. */
  dropComments(ranges: Range[]): void {
    this.draft.drop(ranges);
  }

  /** Puts some statements of one block in braces, after a header such as `synchronized (lock)`. */
  wrap(first: Statement, last: Statement, ...header: Code): void {
    wrap(this.draft, first, last, header);
  }

  /** The body takes the place of the statement's header and braces. Clauses after it need a step of their own. */
  unwrap(statement: Statement & { body: Block }): void {
    unwrap(this.draft, statement);
  }

  /** Wrap outer statements first. */
  wrapInTry(statement: NewTry): void {
    wrapInTry(this.draft, statement);
  }

  /** They go before or after those that the header has, by where they were opened. */
  addResources(statement: Try, resources: NewResource[]): void {
    addResources(this.draft, statement, resources);
  }

  /** Leaves only some runs of its statements in the `finally` block, which goes if there are none. */
  keepInFinally(statement: Try, runs: Statement[][], label: Label): void {
    keepInFinally(this.draft, statement, runs, label);
  }

  retypeClause(clause: Catch, header: ClauseHeader): void {
    retypeClause(this.draft, clause, header);
  }

  /** Gives a statement these clauses in this order, in place of all that it has. */
  joinClauses(statement: Try, clauses: JoinedClause[]): void {
    joinClauses(this.draft, statement, clauses);
  }

  /**
   * Takes types out of their catch clauses. A clause goes with its last type, and a bare `try` with its last clause. The
   * report must quote the comments that go too, which `commentsRemovedWith` gives.
   */
  removeCaught(removal: Removal): void {
    removeCaught(this.draft, removal);
  }

  /** Moves parts of a handler into clauses of their own, which take its place. */
  splitClause(clause: Catch, parts: NewClause[], rest?: Partial<NewClause>): void {
    splitClause(this.draft, clause, parts, rest);
  }

  /** Moves the branches of some `if`s into the cases of a switch, which takes their place. It is the only step of its fix. */
  replaceWithSwitch(first: If, statement: NewSwitch): void {
    replaceWithSwitch(this.draft, first, statement);
  }

  /** Puts any number of types in place of one in a throws clause, and in the `@throws` tags. */
  replaceThrown(method: Method, thrown: TypeNode, names: string[]): void {
    replaceThrown(this.draft, method, thrown, names);
  }
}
