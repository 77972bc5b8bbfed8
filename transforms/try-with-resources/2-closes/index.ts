/** Recognizes the ways in which a `finally` block closes things. */
import { nullChecked } from '../../../src/flow/null';
import type { Block, Call, Cast, Catch, Method, Name, Node, Statement, Try } from '../../../src/java/tree/nodes';
import { dottedName, isNull, nameIn, statementsOf, unbraced } from '../../../src/java/tree/walk';
import { onlyLogs } from '../../../src/proofs/logging';
import { readable } from '../../../src/source/source-error';
import type { Symbols } from '../../../src/symbols/symbols';
import { thrownByClose } from '../../../src/symbols/thrown';
import { isSubtype } from '../../../src/types/hierarchy';
import { simpleName } from '../../../src/types/types';
import { isOnClass, libraryClose } from './library-methods';
import { mayInitialize, runsAsWritten } from './own-methods';

export interface Close {
  resource: Name;
  /** The statement directly in a `finally` block that it is, or is part of. */
  statement: Statement;
  /** `r.close()`, or the call of a method that does that. */
  call: Call;
  /** The clauses that take its failure, here or in that method. */
  handlers: Catch[];
  isSwallowed: boolean;
  /** What has no effect where the variable is null: the `if` around the close, or the argument of a method that checks. */
  guard?: Node;
  /** Why that method may do something else. */
  doubt?: string;
  /** The class of that method, if nothing else here would have it initialized. */
  initializes?: string;
  /** Whether that method is a library's, and only its name says that it closes. */
  isPresumed?: boolean;
  /** The methods whose source the call goes through, the outermost first. */
  helpers: Method[];
  /** Whether its failure keeps some later part of the `finally` block from running. */
  skipsNext: boolean;
  /** How many closes come before it. */
  rank: number;
}

/** The closes in order, and then the other statements. Those may be in a nested `finally`. */
export interface Cleanup {
  closes: Close[];
  rest: Statement[];
}

/** What a method does with one of its arguments. */
type Delegation = Partial<Omit<Close, 'resource' | 'statement' | 'call' | 'guard' | 'rank'>> & {
  argument: number;
  takesNull?: boolean;
};

/** How many methods deep a close may be hidden. */
const MAX_DELEGATION = 3;

/** Each way to read a block as some statements, some closes and the rest. The earliest closes come first. */
export function cleanupsIn(block: Block, symbols: Symbols): (Cleanup & { before: Statement[] })[] {
  const statements = statementsOf(block);
  const reader = new CleanupReader(symbols, 0);
  return statements
    .map((_, i) => ({ ...reader.sequence(statements.slice(i)), before: statements.slice(0, i) }))
    .filter(({ closes }) => closes.length > 0)
    .map((cleanup) => ({ ...cleanup, closes: cleanup.closes.map((close, rank) => ({ ...close, rank })) }));
}

export function onlyCloses(
  statement: Statement,
  symbols: Symbols,
  isMeant: (resource: Name) => boolean = () => true,
): boolean {
  const { closes, rest } = new CleanupReader(symbols, 0).sequence(statement);
  return (
    rest.length === 0 &&
    closes.every(
      ({ doubt, isPresumed, handlers, resource }) =>
        !doubt && !isPresumed && isMeant(resource) && handlers.every(({ body }) => onlyLogs(body, symbols)),
    )
  );
}

/** `r = null;` after closing `r` has no effect, as long as nothing reads `r` again. */
export const isClearing = (statement: Statement, name: string): boolean =>
  statement.kind === 'expression' &&
  statement.expression.kind === 'assignment' &&
  statement.expression.operator === '=' &&
  isNull(statement.expression.value) &&
  nameIn(statement.expression.target)?.name === name;

/** Whether a statement is just `r.close();`. */
export const isPlainClose = (statement: Statement, name: string): boolean =>
  statement.kind === 'expression' &&
  statement.expression.kind === 'call' &&
  statement.expression.name === 'close' &&
  statement.expression.args.length === 0 &&
  nameIn(statement.expression.target)?.name === name;

class CleanupReader {
  constructor(
    private readonly symbols: Symbols,
    private readonly depth: number,
  ) {}

  sequence(body: Statement | Statement[]): Cleanup {
    const statements = Array.isArray(body) ? body : body.kind === 'block' ? statementsOf(body) : [body];
    const closes: Close[] = [];
    for (const [index, statement] of statements.entries()) {
      if (closes.some(({ resource }) => isClearing(statement, resource.name))) continue;
      const step = this.step(statement);
      const isLast = index === statements.length - 1;
      if (!step || (step.rest.length > 0 && !isLast)) return { closes, rest: statements.slice(index) };
      const closed = [...closes, ...step.closes];
      const hasNext = statements
        .slice(index + 1)
        .some((later) => !closed.some(({ resource }) => isClearing(later, resource.name)));
      closes.push(
        ...step.closes
          .map((close) => (isInFinally(close.statement) ? close : { ...close, statement }))
          .map((close) => (hasNext ? this.followed(close) : close)),
      );
      if (step.rest.length > 0) return { closes, rest: step.rest };
    }
    return { closes, rest: [] };
  }

  /** A close after which more is to be done. That is skipped by an exception that no handler so far takes. */
  private followed(close: Close): Close {
    const { symbols } = this;
    const { resource, handlers } = close;
    const caught = handlers.flatMap(({ types }) => types.map((type) => symbols.names.type(type)));
    const escapes = [
      symbols.lang('RuntimeException'),
      ...thrownByClose(symbols.attribution.typeOf(resource), resource, symbols),
    ].some((failure) => !caught.some((type) => isSubtype(failure, type) === 'yes'));
    return { ...close, skipsNext: close.skipsNext || escapes };
  }

  private step(statement: Statement): Cleanup | undefined {
    switch (statement.kind) {
      case 'expression': {
        const closes = statement.expression.kind === 'call' ? this.call(statement.expression, statement) : undefined;
        return closes?.length ? { closes, rest: [] } : undefined;
      }
      case 'if': {
        const checked = statement.otherwise ? undefined : nullChecked(statement.condition);
        const inner = checked && this.whole(statement.then);
        return inner?.every(({ resource }) => resource.name === checked?.name)
          ? { closes: inner.map((close) => ({ ...close, guard: statement })), rest: [] }
          : undefined;
      }
      case 'block': {
        const closes = this.whole(statement);
        return closes && { closes, rest: [] };
      }
      case 'try':
        return this.guarded(statement);
      default:
        return undefined;
    }
  }

  private whole(body: Statement | Statement[]): Close[] | undefined {
    const { closes, rest } = this.sequence(body);
    return closes.length > 0 && rest.length === 0 ? closes : undefined;
  }

  private guarded(statement: Try): Cleanup | undefined {
    const inner = statement.resources.length === 0 ? this.whole(statement.body) : undefined;
    if (!inner) return undefined;
    const after = statement.finally ? this.sequence(statement.finally) : { closes: [], rest: [] };
    const closes = inner.map((close) => ({
      ...close,
      statement,
      handlers: [...close.handlers, ...statement.catches],
      isSwallowed: close.isSwallowed || statement.catches.length > 0,
    }));
    return { closes: [...closes, ...after.closes], rest: after.rest };
  }

  private call(call: Call, statement: Statement): Close[] | undefined {
    const plain = { statement, call, handlers: [], helpers: [], isSwallowed: false, skipsNext: false, rank: 0 };
    if (call.args.length === 0) {
      const resource = call.name === 'close' ? nameIn(call.target) : undefined;
      return resource && [{ ...plain, resource }];
    }
    const names = call.args.map((each) => nameIn(each.kind === 'cast' && this.widens(each) ? each.operand : each));
    const isPlain = !call.target || call.target.kind === 'this' || dottedName(call.target);
    if (!isPlain || !/close/i.test(call.name) || names.some((name, i) => !name && !isNull(call.args[i])))
      return undefined;
    return this.delegated(call)?.flatMap(({ argument, takesNull, ...how }) => {
      const resource = names[argument];
      // To evaluate any other receiver may initialize a class, or find null.
      const doubt =
        how.doubt ??
        (!call.target || call.target.kind === 'this' || isOnClass(call, this.symbols)
          ? undefined
          : `\`${call.name}\` is called on an object, which would no longer be evaluated`);
      return resource ? { ...plain, ...how, resource, doubt, guard: takesNull ? resource : undefined } : [];
    });
  }

  /** A method may cast its argument to choose an overload. Any other cast may fail. */
  private widens(cast: Cast): boolean {
    const { attribution } = this.symbols;
    return this.depth > 0 && isSubtype(attribution.typeOf(cast.operand), attribution.typeOf(cast)) === 'yes';
  }

  /** How a method closes its arguments, in order; nothing, if it is seen to do something else. */
  private delegated(call: Call): Delegation[] | undefined {
    const { targets, gap } = this.symbols.attribution.resolve(call);
    if (targets.every(({ method }) => !method.declaration?.body)) {
      const how = libraryClose(call, this.symbols);
      return how && [{ ...how, argument: 0, takesNull: true }];
    }
    const [{ method, isVariableArity }] = targets;
    const { declaration } = method;
    if (gap || targets.length > 1 || !declaration || this.depth === MAX_DELEGATION) return undefined;
    const closes = readable(() =>
      new CleanupReader(this.symbols, this.depth + 1).ofParameters(
        declaration,
        isVariableArity ? call.args.length : undefined,
      ),
    );
    return closes?.map(
      ({ argument, guard, handlers, helpers, isSwallowed, isPresumed, skipsNext, doubt, initializes }) => ({
        argument,
        helpers: [declaration, ...helpers],
        isPresumed,
        skipsNext,
        takesNull: guard !== undefined,
        handlers,
        isSwallowed,
        doubt: runsAsWritten(method) ? doubt : `\`${call.name}\` is synchronized, or may be overridden`,
        initializes: mayInitialize(call, method, this.symbols) ? simpleName(method.owner.name) : initializes,
      }),
    );
  }

  /** @param count of the arguments, if the method takes them as an array */
  private ofParameters({ parameters, body }: Method, count?: number): (Close & Delegation)[] | undefined {
    const names = parameters.map(({ name }) => name);
    const block = body?.parse() as Block;
    let statement = unbraced(block);
    if (count === undefined) {
      const [first, ...others] = statementsOf(block);
      const check = names.length === 1 && first && returnsIfNull(first, names[0]) ? first : undefined;
      const closes = this.whole(check ? others : statement)?.map((close) => ({
        ...close,
        guard: check ?? close.guard,
        argument: names.indexOf(close.resource.name),
      }));
      return closes?.length === names.length && names.every((_, i) => closes.some(({ argument }) => argument === i))
        ? closes
        : undefined;
    }
    if (statement.kind === 'if' && !statement.otherwise && nullChecked(statement.condition)?.name === names[0])
      statement = unbraced(statement.then);
    if (names.length > 1 || statement.kind !== 'for-each' || nameIn(statement.iterable)?.name !== names[0])
      return undefined;
    const [close, ...more] = this.whole(statement.body) ?? [];
    return close?.resource.name === statement.variable.name && more.length === 0
      ? Array.from({ length: count }, (_, argument) => ({
          ...(argument < count - 1 ? this.followed(close) : close),
          argument,
        }))
      : undefined;
  }
}

function returnsIfNull(statement: Statement, name: string): boolean {
  if (statement.kind !== 'if' || statement.otherwise) return false;
  const then = unbraced(statement.then);
  return nullChecked(statement.condition, '==')?.name === name && then.kind === 'return' && !then.expression;
}

const isInFinally = ({ parent }: Statement): boolean =>
  parent?.parent?.kind === 'try' && parent.parent.finally === parent;
