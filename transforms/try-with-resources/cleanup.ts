/** Recognizes the ways in which a `finally` block starts by closing things. */
import type {
  Block,
  Call,
  Catch,
  ClassDeclaration,
  Expression,
  Member,
  Name,
  Statement,
  Try,
} from '../../src/java/tree/nodes';
import { dottedName, statementsOf, unitOf, unparenthesized } from '../../src/java/tree/walk';
import { isInert, onlyLogs } from '../../src/proofs/logging';
import { readable } from '../../src/source/source-error';
import type { Symbols } from '../../src/symbols/symbols';
import { isSubclass } from '../../src/types/hierarchy';
import { has, simpleName, type MethodInfo } from '../../src/types/types';

export interface Close {
  resource: Name;
  /** The statement directly in a `finally` block that it is, or is part of. */
  statement: Statement;
  /** `r.close()`, or the call of a method that does that. */
  call: Call;
  /** The clauses that take its failure, here or in that method. */
  handlers: Catch[];
  isSwallowed: boolean;
  /** Why that method may do something else. */
  doubt?: string;
  /** The class of that method, if nothing else here would have it initialized. */
  initializes?: string;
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

export function onlyCloses(statement: Statement, symbols: Symbols): boolean {
  const { closes, rest } = new CleanupReader(symbols, 0).sequence(statement);
  return (
    rest.length === 0 &&
    closes.every(({ doubt, handlers }) => !doubt && handlers.every(({ body }) => onlyLogs(body, symbols)))
  );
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
    const inner = statement.resources.length === 0 ? this.whole(statement.body) : undefined;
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
    const delegated = this.delegated(call);
    return delegated && { ...plain, resource, ...delegated };
  }

  /** How a method closes its argument; nothing, if it is seen to do something else. */
  private delegated(call: Call): Partial<Close> | undefined {
    const { attribution } = this.symbols;
    const { targets, gap } = attribution.resolve(call);
    if (targets.every(({ method }) => !method.declaration?.body)) {
      if (call.name !== 'closeQuietly') return undefined;
      // Libraries agree on what a static method of this name does, and a swallowed failure needs --unsafe in any case.
      const qualifier =
        (call.target?.kind === 'name' || call.target?.kind === 'select') && attribution.meaningOf(call.target).kind;
      const isStatic =
        targets.length > 0
          ? targets.every(({ method }) => has(method, 'static') && !method.declaration)
          : qualifier === 'type' ||
            qualifier === 'package' ||
            (!call.target && unitOf(call).imports.some(({ names }) => names.at(-1) === call.name));
      return isStatic ? { isSwallowed: true } : { doubt: `what ${call.name} does cannot be seen` };
    }
    const [{ method, isVariableArity }] = targets;
    const { declaration } = method;
    if (gap || targets.length > 1 || isVariableArity || !declaration || this.depth === MAX_DELEGATION) return undefined;
    const closes = readable(() =>
      new CleanupReader(this.symbols, this.depth + 1).whole(declaration.body?.parse() as Block),
    );
    if (closes?.length !== 1 || closes[0].resource.name !== declaration.parameters[0].name) return undefined;
    const [{ handlers, isSwallowed, doubt, initializes }] = closes;
    const isInitialized = this.symbols.names
      .viewpoint(call)
      .classes.some((info) => isSubclass(info, method.owner) === 'yes');
    const mayInitialize =
      has(method, 'static') && !isInitialized && hasStaticCode(declaration.parent as ClassDeclaration, this.symbols);
    return {
      handlers,
      isSwallowed,
      doubt: runsAsWritten(method) ? doubt : `${call.name} is synchronized, or may be overridden`,
      initializes: mayInitialize ? simpleName(method.owner.name) : initializes,
    };
  }
}

/** Whether a call of a method runs just the body that is written there, under no lock. */
const runsAsWritten = (method: MethodInfo): boolean =>
  (has(method.owner, 'final') || (['static', 'private', 'final'] as const).some((flag) => has(method, flag))) &&
  !method.declaration?.modifiers.keywords.includes('synchronized');

/** Whether initializing a class may do more than give values to its fields (JLS 12.4). */
function hasStaticCode({ members, superclass }: ClassDeclaration, symbols: Symbols): boolean {
  const runs = (member: Member): boolean =>
    member.kind === 'initializer'
      ? member.isStatic
      : member.kind === 'enum-constant' ||
        (member.kind === 'variable' &&
          member.modifiers.keywords.includes('static') &&
          member.initializer !== undefined &&
          !isInert(member.initializer, symbols));
  return superclass !== undefined || (readable(() => members.all().some(runs)) ?? true);
}

const isInFinally = ({ parent }: Statement): boolean =>
  parent?.parent?.kind === 'try' && parent.parent.finally === parent;
