/** Recognizes the ways in which a `finally` block starts by closing things. */
import type { Block, Call, Catch, Expression, Name, Statement, Try } from '../../src/java/tree/nodes';
import { dottedName, statementsOf, unparenthesized } from '../../src/java/tree/walk';
import { readable } from '../../src/source/source-error';
import type { Symbols } from '../../src/symbols/symbols';
import { has } from '../../src/types/types';

export interface Close {
  resource: Name;
  /** The statement directly in a `finally` block that it is, or is part of. */
  statement: Statement;
  /** `r.close()`, or the call of a method that does that. */
  call: Call;
  /** The clauses that swallow or log its failure. */
  handlers: Catch[];
  isSwallowed: boolean;
  /** Whether what comes next runs even if this fails, being in a `finally` of its own. */
  isFollowedAlways: boolean;
}

/** The closes in order, and then the other statements. Those may be in a nested `finally`. */
export interface Cleanup {
  closes: Close[];
  rest: Statement[];
}

/** How many methods deep a close may be hidden. */
const MAX_DELEGATION = 3;

export function cleanupIn(block: Block, symbols: Symbols): Cleanup | undefined {
  const cleanup = new CleanupReader(symbols, 0).sequence(block);
  return cleanup.closes.length > 0 ? cleanup : undefined;
}

const nameIn = (expression: Expression | undefined): Name | undefined => {
  const bare = expression && unparenthesized(expression);
  return bare?.kind === 'name' ? bare : undefined;
};

export const isNull = (expression: Expression): boolean => {
  const bare = unparenthesized(expression);
  return bare.kind === 'literal' && bare.text === 'null';
};

/** The `r` of `r != null`. */
function nullChecked(condition: Expression): Name | undefined {
  const test = unparenthesized(condition);
  if (test.kind !== 'binary' || test.operator !== '!=') return undefined;
  return isNull(test.right) ? nameIn(test.left) : isNull(test.left) ? nameIn(test.right) : undefined;
}

/** `r = null;` after closing `r` has no effect, as long as nothing reads `r` again. */
const isClearing = (statement: Statement, close: Close | undefined): boolean =>
  statement.kind === 'expression' &&
  statement.expression.kind === 'assignment' &&
  statement.expression.operator === '=' &&
  isNull(statement.expression.value) &&
  close !== undefined &&
  nameIn(statement.expression.target)?.name === close.resource.name;

/** Empty, or nothing but calls, as for logging. */
const onlyReports = ({ body }: Catch): boolean =>
  statementsOf(body).every((each) => each.kind === 'expression' && each.expression.kind === 'call');

class CleanupReader {
  constructor(
    private readonly symbols: Symbols,
    private readonly depth: number,
  ) {}

  sequence(body: Statement): Cleanup {
    const statements = body.kind === 'block' ? statementsOf(body) : [body];
    const closes: Close[] = [];
    for (const [index, statement] of statements.entries()) {
      if (isClearing(statement, closes.at(-1))) continue;
      const step = this.step(statement);
      const isLast = index === statements.length - 1;
      if (!step || (step.rest.length > 0 && !isLast)) return { closes, rest: statements.slice(index) };
      closes.push(...step.closes.map((close) => (isInFinally(close.statement) ? close : { ...close, statement })));
      if (step.rest.length > 0) return { closes, rest: step.rest };
    }
    return { closes, rest: [] };
  }

  private step(statement: Statement): Cleanup | undefined {
    switch (statement.kind) {
      case 'expression': {
        const close = statement.expression.kind === 'call' ? this.call(statement.expression, statement) : undefined;
        return close && { closes: [close], rest: [] };
      }
      case 'if': {
        const checked = statement.otherwise ? undefined : nullChecked(statement.condition);
        const inner = checked && this.whole(statement.then);
        return inner?.every(({ resource }) => resource.name === checked?.name)
          ? { closes: inner, rest: [] }
          : undefined;
      }
      case 'try':
        return this.guarded(statement);
      default:
        return undefined;
    }
  }

  private whole(body: Statement): Close[] | undefined {
    const { closes, rest } = this.sequence(body);
    return closes.length > 0 && rest.length === 0 ? closes : undefined;
  }

  private guarded(statement: Try): Cleanup | undefined {
    const inner =
      statement.resources.length === 0 && statement.catches.every(onlyReports) ? this.whole(statement.body) : undefined;
    if (!inner) return undefined;
    const after = statement.finally ? this.sequence(statement.finally) : { closes: [], rest: [] };
    const closes = inner.map((close, index) => ({
      ...close,
      statement,
      handlers: [...close.handlers, ...statement.catches],
      isSwallowed: close.isSwallowed || statement.catches.length > 0,
      isFollowedAlways:
        index === inner.length - 1 ? after.closes.length + after.rest.length > 0 : close.isFollowedAlways,
    }));
    return { closes: [...closes, ...after.closes], rest: after.rest };
  }

  private call(call: Call, statement: Statement): Close | undefined {
    const plain = { statement, call, handlers: [], isSwallowed: false, isFollowedAlways: false };
    if (call.args.length === 0) {
      const resource = call.name === 'close' ? nameIn(call.target) : undefined;
      return resource && { ...plain, resource };
    }
    const [argument] = call.args;
    const resource = nameIn(argument.kind === 'cast' && this.depth > 0 ? argument.operand : argument);
    if (
      !resource ||
      call.args.length > 1 ||
      !/close/i.test(call.name) ||
      (call.target && call.target.kind !== 'this' && !dottedName(call.target))
    )
      return undefined;
    const isSwallowed = this.swallowsWhenClosing(call);
    return isSwallowed === undefined ? undefined : { ...plain, resource, isSwallowed };
  }

  /** Whether a method that closes its argument swallows a failure; nothing, if it may do anything else. */
  private swallowsWhenClosing(call: Call): boolean | undefined {
    const { targets, gap } = this.symbols.attribution.resolve(call);
    // Libraries agree on what this name means, and a swallowed failure needs --unsafe in any case.
    if (targets.every(({ method }) => !method.declaration?.body)) return call.name === 'closeQuietly' || undefined;
    const [{ method, isVariableArity }] = targets;
    const { declaration } = method;
    if (gap || targets.length > 1 || isVariableArity || !declaration || this.depth === MAX_DELEGATION) return undefined;
    const closes = readable(() =>
      new CleanupReader(this.symbols, this.depth + 1).whole(declaration.body?.parse() as Block),
    );
    if (closes?.length !== 1 || closes[0].resource.name !== declaration.parameters[0].name) return undefined;
    const isExact =
      (['static', 'private', 'final'] as const).some((flag) => has(method, flag)) &&
      !declaration.modifiers.keywords.includes('synchronized');
    return closes[0].isSwallowed || (isExact ? false : undefined);
  }
}

const isInFinally = ({ parent }: Statement): boolean =>
  parent?.parent?.kind === 'try' && parent.parent.finally === parent;
