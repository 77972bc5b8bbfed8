/** Whether a handler does the same after a close as before it. What is not listed here may not. */
import type {
  Block,
  Call,
  ClassDeclaration,
  Expression,
  New,
  Node,
  Statement,
  Try,
} from '../../../src/java/tree/nodes';
import { descendants, isNull, nameIn } from '../../../src/java/tree/walk';
import { consoleStream, isInert, isShownToLog } from '../../../src/proofs/logging';
import { readable } from '../../../src/source/source-error';
import type { Symbols } from '../../../src/symbols/symbols';
import { ancestry, upperBounds } from '../../../src/types/hierarchy';
import { has } from '../../../src/types/types';
import { mayInitialize, runsAsWritten } from '../2-closes/own-methods';
import { partsOf, type Resource } from '../conversion';

/** The text of these does not depend on anything that a close could change. Another `Number` may be a counter. */
const FIXED_TEXT =
  /^java\.(?:lang\.(?:String|Byte|Short|Integer|Long|Float|Double|Boolean|Character|Throwable|Class)|math\.Big\w+|io\.File|nio\.file\.Path|net\.UR[IL])$/;

/** How many methods deep the work of a handler is followed. */
const MAX_DEPTH = 2;

/** The first part of a statement's handlers that does more than log, set a local variable, jump, or throw. */
export function unprovenInHandlers({ catches }: Try, resources: Resource[], symbols: Symbols): Node | undefined {
  const parts = resources.flatMap(partsOf).flatMap((part) => descendants(part));
  const reader = new HandlerReader(symbols, {
    keepsFields: resources.every(
      ({ opening }) => opening?.values.every((value) => isMadeByJdk(value, resources, symbols)) ?? false,
    ),
    keepsConsole: !parts.some(
      (part) => (part.kind === 'name' || part.kind === 'select') && consoleStream(part, symbols),
    ),
  });
  return reader.unprovenAmong(catches.map(({ body }) => body));
}

const classesOf = (expression: Expression, symbols: Symbols): string[] =>
  upperBounds(symbols.attribution.typeOf(expression)).classes.flatMap(({ info }) => [...ancestry(info).known.keys()]);

const hasFixedText = (value: Expression, symbols: Symbols): boolean =>
  isNull(value) ||
  symbols.attribution.typeOf(value).kind === 'primitive' ||
  classesOf(value, symbols).some((name) => FIXED_TEXT.test(name));

/** A stream of the JDK that is given only plain values and other such streams runs none of the program's code to close. */
function isMadeByJdk(value: Expression, resources: Resource[], symbols: Symbols): boolean {
  const isInnocent = (argument: Expression): boolean =>
    hasFixedText(argument, symbols) ||
    resources.some(({ variable }) => variable.name === nameIn(argument)?.name) ||
    isMadeByJdk(argument, resources, symbols);
  if (value.kind !== 'new' || value.body) return false;
  const type = symbols.attribution.typeOf(value);
  return (
    type.kind === 'class' && /^java\.(?:io|util\.(?:zip|jar))\./.test(type.info.name) && value.args.every(isInnocent)
  );
}

/** What the closes are shown to leave alone. */
interface Closing {
  keepsFields: boolean;
  keepsConsole: boolean;
}

class HandlerReader {
  constructor(
    private readonly symbols: Symbols,
    private readonly closing: Closing,
    private readonly depth = 0,
  ) {}

  unprovenAmong(statements: (Statement | undefined)[]): Node | undefined {
    return statements.flatMap((each) => (each && this.unprovenIn(each)) ?? []).at(0);
  }

  private unprovenIn(statement: Statement): Node | undefined {
    const unless = (...values: (Expression | undefined)[]): Node | undefined =>
      values.find((value) => value && !this.isUnaffected(value));
    switch (statement.kind) {
      case 'block':
        return this.unprovenAmong(statement.statements);
      case 'if':
        return unless(statement.condition) ?? this.unprovenAmong([statement.then, statement.otherwise]);
      case 'locals':
        return unless(...statement.variables.map(({ initializer }) => initializer as Expression | undefined));
      case 'expression':
      case 'return':
      case 'yield':
      case 'throw':
        return unless(statement.expression);
      case 'break':
      case 'continue':
      case 'empty':
        return undefined;
      default:
        return statement;
    }
  }

  /** Whether an expression changes nothing that a close could read, and reads nothing that it could change. */
  private isUnaffected(expression: Expression): boolean {
    const { attribution } = this.symbols;
    const isLocal = (part: Expression): boolean => part.kind === 'name' && attribution.meaningOf(part).kind === 'local';
    switch (expression.kind) {
      case 'literal':
      case 'class-literal':
      case 'this':
        return true;
      case 'name':
      case 'select': {
        const meaning = attribution.meaningOf(expression);
        if (meaning.kind !== 'field') return meaning.kind === 'local' || meaning.kind === 'type';
        return (
          (this.closing.keepsFields || has(meaning.field, 'final')) &&
          (expression.kind === 'name' || this.isUnaffected(expression.target))
        );
      }
      case 'parenthesized':
        return this.isUnaffected(expression.expression);
      case 'unary':
        return expression.operator.length === 2 ? isLocal(expression.operand) : this.isUnaffected(expression.operand);
      case 'cast':
      case 'instanceof':
        return this.isUnaffected(expression.operand);
      case 'conditional':
        return this.areUnaffected([expression.condition, expression.whenTrue, expression.whenFalse]);
      case 'binary':
        return expression.operator === '+'
          ? this.arePrintable(operandsOf(expression, '+'))
          : this.areUnaffected(operandsOf(expression, expression.operator));
      case 'assignment': {
        const { target, operator, value } = expression;
        return isLocal(target) && (operator === '=' ? this.isUnaffected(value) : this.arePrintable([target, value]));
      }
      case 'call':
        return this.onlyReports(expression) || this.isHarmlessMethod(expression);
      case 'new':
        return this.isPlainException(expression);
      default:
        return false;
    }
  }

  private areUnaffected(parts: Expression[]): boolean {
    return parts.every((part) => this.isUnaffected(part));
  }

  /** Any other object may have a `toString` that asks the resource. */
  private arePrintable(parts: Expression[]): boolean {
    return this.areUnaffected(parts) && parts.every((part) => hasFixedText(part, this.symbols));
  }

  private onlyReports(call: Call): boolean {
    const { symbols } = this;
    const { name, target, args } = call;
    const prints = /^print(?:ln|f)?$/.test(name) && consoleStream(target, symbols) !== undefined;
    if (prints || isShownToLog(call, symbols)) {
      const printed = name === 'printStackTrace' && target ? [target] : args;
      return this.closing.keepsConsole && this.arePrintable(printed.filter((each) => !consoleStream(each, symbols)));
    }
    if (!target || !isInert(call, symbols)) return false;
    // Of the calls that change nothing, those named `is…` ask a logger for its level. A file may have been written.
    return name.startsWith('is')
      ? this.arePrintable(args)
      : !name.endsWith('Space') && this.arePrintable([target, ...args]);
  }

  /** One of the project's methods, whose body passes as a handler's would. */
  private isHarmlessMethod(call: Call): boolean {
    const { targets, gap } = this.symbols.attribution.resolve(call);
    if (gap || targets.length !== 1 || this.depth === MAX_DEPTH) return false;
    const [{ method }] = targets;
    const body = readable(() => method.declaration?.body?.parse() as Block | undefined);
    const inner = new HandlerReader(this.symbols, this.closing, this.depth + 1);
    return (
      body !== undefined &&
      runsAsWritten(method) &&
      !mayInitialize(call, method, this.symbols) &&
      this.areUnaffected([call.target ?? [], call.args].flat()) &&
      readable(() => !inner.unprovenIn(body)) === true
    );
  }

  /** An exception of the JDK, or one whose classes only pass their arguments on or store them. */
  private isPlainException(creation: New): boolean {
    const { classes, unknown } = upperBounds(this.symbols.attribution.typeOf(creation));
    const line = classes.flatMap(({ info }) => [...ancestry(info).known.values()]).map(({ info }) => info);
    const own = line.filter((info) => !/^javax?\./.test(info.name) && !has(info, 'interface'));
    const inner = new HandlerReader(this.symbols, this.closing, this.depth + 1);
    return (
      !creation.body &&
      !creation.outer &&
      unknown.length === 0 &&
      line.some(({ name }) => name === 'java.lang.Throwable') &&
      (own.length === 0
        ? this.arePrintable(creation.args)
        : this.depth <= MAX_DEPTH && this.areUnaffected(creation.args)) &&
      own.every((info) => {
        const source = info.methods('<init>').at(0)?.declaration?.parent;
        return source?.kind === 'class' && readable(() => inner.onlyStores(source));
      })
    );
  }

  private onlyStores({ members }: ClassDeclaration): boolean {
    return members.all().every((member) => {
      if (member.kind === 'variable') {
        const { initializer } = member;
        const value = initializer?.kind === 'deferred' ? (initializer.parse() as Expression) : initializer;
        return !value || this.isUnaffected(value);
      }
      if (member.kind !== 'method') return member.kind === 'class';
      // A constructor may call these two, and is taken to get those of `Throwable`.
      if (member.name !== '<init>') return !['initCause', 'fillInStackTrace'].includes(member.name);
      return (member.body?.parse() as Block).statements.every(
        (each) => each.kind === 'expression' && this.stores(each.expression),
      );
    });
  }

  private stores(step: Expression): boolean {
    if (step.kind === 'call')
      return step.name === 'this'
        ? this.areUnaffected(step.args)
        : !step.target && ['super', 'initCause'].includes(step.name) && this.arePrintable(step.args);
    if (step.kind !== 'assignment' || step.operator !== '=') return false;
    const { target, value } = step;
    const isOwn = target.kind === 'name' || (target.kind === 'select' && target.target.kind === 'this');
    const meaning = isOwn && this.symbols.attribution.meaningOf(target);
    return meaning && meaning.kind === 'field' && !has(meaning.field, 'static') && this.isUnaffected(value);
  }
}

/** Of `a + b + c` all three, with no recursion: generated code has very long chains. */
function operandsOf(chain: Expression, operator: string): Expression[] {
  const operands: Expression[] = [];
  for (; chain.kind === 'binary' && chain.operator === operator; chain = chain.left) operands.push(chain.right);
  return [chain, ...operands];
}
