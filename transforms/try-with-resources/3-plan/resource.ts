/** Whether one closed variable can be a resource, and what becomes of its declaration. */
import { valuesBefore, type Values } from '../../../src/flow/values';
import type { Block, Expression, Name, Node, Try, Variable } from '../../../src/java/tree/nodes';
import { Notes } from '../../../src/java/tree/notes';
import { isAssigned } from '../../../src/java/tree/scope';
import { ancestors, descendants, isNull, mayMention, runsLater, siblingsOf } from '../../../src/java/tree/walk';
import { missingAmong, objection, unknownType } from '../../../src/proofs/objections';
import { usesOf } from '../../../src/proofs/retyping';
import { contains } from '../../../src/source/edits';
import { isCleanedUp } from '../../../src/symbols/lombok';
import type { Symbols } from '../../../src/symbols/symbols';
import { asSupertype, isSubtype } from '../../../src/types/hierarchy';
import { describe } from '../../../src/types/types';
import { isAndroidClass } from '../../platform';
import type { Context } from '../../transform';
import { cleanupsIn, type Close } from '../2-closes';
import { closeableThrough } from '../5-objections/platform';
import type { Frame, Resource } from '../conversion';
import type { Refusal } from '../reasons';
import { newDeclarationsIn } from './new-declarations';
import { branchOpenings, followsClose, openingOf, ownCloseAfter, sideAssignmentIn } from './opening';

/** Where the variables that a node declares are in scope. In a `switch` that is all later cases. */
export const scopeAround = ({ parent }: Node): Node => (parent?.kind === 'case' ? parent.parent : parent) as Node;

export function notCloseable(variable: Variable, { symbols, release, platforms }: Context): Refusal | undefined {
  const type = symbols.attribution.variableType(variable);
  const isCloseable = isSubtype(type, symbols.lang('AutoCloseable'));
  if (isCloseable === 'yes') return undefined;
  const through = closeableThrough(type);
  // The shipped index holds several versions of Android. In an app, the API level says which counts.
  if (through.some(({ name }) => isAndroidClass(name)) && platforms().some(({ kind }) => kind === 'android'))
    return undefined;
  const since = Math.min(...through.flatMap(({ closeableFrom }) => closeableFrom ?? []));
  if (since < Infinity && since <= release()) return undefined;
  if (since < Infinity)
    return {
      ...objection('not-closeable', variable, `\`${describe(type)}\` is \`AutoCloseable\` only from Java ${since}`),
      remedy: `pass --release ${since} if the project is that new`,
    };
  if (isCloseable === 'no')
    return objection('not-closeable', variable, `\`${describe(type)}\` is not \`AutoCloseable\``);
  const missing = missingAmong([type]);
  if (missing || type.kind !== 'class') return unknownType(missing ?? `the type of \`${variable.name}\``, variable);
  const detail = `\`${describe(type)}\` is \`AutoCloseable\` only in some versions of its library`;
  return { ...objection('unknown-type', variable, detail), missing: type.info.name };
}

/** JLS 14.20.3: from Java 9 a header may name a variable that is effectively final. Pattern variables are left alone. */
export function asExisting(variable: Variable, close: Close, { symbols }: Context): Resource | undefined {
  const declaration = variable.parent as Node;
  const scope = declaration.kind === 'locals' ? scopeAround(declaration) : declaration;
  const meaning = symbols.names.variable(close.resource, close.resource);
  const isFixed =
    meaning.kind === 'local' &&
    meaning.isCertain &&
    (declaration.kind !== 'locals' || variable.initializer) &&
    !['instanceof', 'record-pattern', 'case'].includes(declaration.kind) &&
    !usesOf(variable, scope, symbols).some(isAssigned);
  return isFixed
    ? { variable, close, isOpenedInBody: false, ownClose: [], clearings: [], newDeclarations: [] }
    : undefined;
}

interface History {
  uses: Name[];
  held(node: Node): Values;
  /** A local class after the variable that has the name of its type. */
  hiding?: Node;
}

const histories = new Notes<Variable, History>();

/** It is worked out once for a variable, which may serve many statements. */
function historyOf(variable: Variable, scope: Node, symbols: Symbols): History {
  let history = histories.get(variable);
  if (history) return history;
  const uses = usesOf(variable, scope, symbols).filter((use) => use.start >= variable.start);
  const hiding = descendants(scope, (node) => mayMention(node, 'class', 'interface', 'enum', 'record')).find(
    (node) =>
      node.kind === 'class' &&
      node.start > variable.end &&
      siblingsOf(node).length > 0 &&
      isTypedWith(variable, node.name),
  );
  histories.set(variable, (history = { uses, held: valuesBefore(variable, scope, new Set(uses)), hiding }));
  return history;
}

/**
 * The variable as one that a header declares, or several do in branches of their own.
 * @param keepsCloses whether a close in the block is to stay, and not to end the resource's statement
 */
export function asDeclared(
  variable: Variable,
  close: Close,
  { statement, before, rest }: Frame,
  keepsCloses: boolean,
  { symbols }: Context,
): Resource[] | Refusal {
  const { name } = variable;
  if (variable.parent?.kind !== 'locals')
    return objection(
      'resource-not-local',
      close.resource,
      `\`${name}\` is not declared in a statement of this method`,
      'give it a `try` with a resource where it is opened',
    );
  if (isCleanedUp(variable))
    return objection('close-not-plain', variable, `Lombok closes \`${name}\` too`, 'remove one of the closes');
  const scope = scopeAround(variable.parent);
  const { uses, held, hiding } = historyOf(variable, scope, symbols);
  const valuesAt = (node: Node): Expression[] =>
    [...held(node)].filter((value) => value !== 'null').sort((a, b) => a.start - b.start);

  const values = valuesAt(close.resource);
  const single = values.length > 0 ? openingOf(values, statement, name, held, symbols) : undefined;
  const openings = single ? [single] : branchOpenings(values, statement);
  if (openings.length === 0) return whyUnopened(variable, values, statement);
  const assigns = sideAssignmentIn([single?.condition ?? [], values].flat());
  if (assigns)
    return objection(
      'resource-opened-elsewhere',
      assigns,
      `opening \`${name}\` assigns another variable`,
      'assign that variable in a statement of its own',
    );

  const isOpenedInBody = contains(statement.body, values[0]);
  // To close a `Closeable` again has no effect, so a variable need not be cleared to prevent that.
  const isRepeatable = asSupertype(symbols.attribution.variableType(variable), 'java.io.Closeable') !== undefined;
  const found = openings.map((opening) => {
    const isInLoop = ancestors(opening.statement, statement).some(({ kind }) => kind !== 'block' && kind !== 'if');
    const ownClose = isOpenedInBody && (isInLoop || !keepsCloses) ? ownCloseAfter(opening.statement, name) : [];
    const reach = {
      start: opening.statement.kind === 'locals' ? variable.end : opening.statement.end,
      end: ownClose.at(0)?.start ?? (isOpenedInBody ? (opening.statement.parent as Block).end : statement.end),
    };
    const clearings = uses
      .flatMap(({ parent }) => (parent?.parent?.kind === 'expression' ? parent.parent : []))
      .filter(
        (each) => isRepeatable && contains(reach, each) && contains(statement.body, each) && followsClose(each, name),
      );
    return { opening, ownClose, clearings, reach };
  });
  const isAmong = (code: Node[], use: Name): boolean => code.some((each) => contains(each, use));
  // What follows the closes in `finally` ends up outside all new statements.
  const isInReach = (use: Name): boolean => !isAmong(rest, use) && found.some(({ reach }) => contains(reach, use));
  const isGone = (use: Name): boolean =>
    (contains(statement.finally as Node, use) && !isAmong([...before, ...rest], use)) ||
    found.some(({ ownClose, clearings }) => isAmong([...ownClose, ...clearings], use)) ||
    values.some(({ parent }) => parent?.kind === 'assignment' && parent.target === use);
  const isCleared = found.some(({ clearings }) => clearings.length > 0);
  const reassigned = uses.find(
    (use) => !isGone(use) && isInReach(use) && (isAssigned(use) || (isCleared && held(use).has('null'))),
  );
  if (reassigned) return objection('resource-reassigned', reassigned, `\`${name}\` is assigned more than once`);

  const others = uses.filter((use) => !isGone(use) && !isInReach(use));
  const seesValue = (use: Name): boolean => !isAssigned(use) && valuesAt(use).some((value) => values.includes(value));
  // Another statement's close will find null where it found this value, and must then do nothing.
  const isOtherClose = (use: Name): boolean =>
    ancestors(use).some(
      (node) =>
        node.kind === 'try' &&
        node !== statement &&
        !contains(node, statement) &&
        node.finally &&
        cleanupsIn(node.finally, symbols).some(({ closes }) =>
          closes.some(
            ({ resource, guard, doubt, isPresumed }) =>
              resource.name === name && !doubt && (!isPresumed || close.isPresumed) && guard && contains(guard, use),
          ),
        ),
    );
  const outside = others.find(
    (use) => contains(statement, use) || contains(openings[0].statement, use) || (seesValue(use) && !isOtherClose(use)),
  );
  if (outside)
    return objection(
      'resource-used-outside',
      outside,
      `\`${name}\` is used outside the block that would have it as a resource`,
    );

  const isFresh = (node: Node): boolean => valuesAt(node).every((value) => values.includes(value));
  const newDeclarations =
    others.length === 0 ? [] : canBeSplit(variable, others) && newDeclarationsIn(scope, others, statement, isFresh);
  if (!newDeclarations)
    return objection('resource-reassigned', others[0], `\`${name}\` also holds other values in the same scope`);
  const { initializer, type } = variable;
  // The declaration goes. Its initializer may do work, and gives a `var` its type.
  if (initializer && !values.some((value) => value === initializer) && !(type && isNull(initializer as Expression)))
    return objection(
      'resource-reassigned',
      initializer,
      `\`${name}\` starts with a value other than the one that is closed`,
    );
  if (hiding)
    return objection(
      'resource-opened-elsewhere',
      hiding,
      'this class hides the type of a resource',
      'rename the class',
    );

  const isStale =
    (isOpenedInBody || single?.condition !== undefined) &&
    valuesAt(isOpenedInBody ? statement : openings[0].statement).length > 0;
  return found.map(({ opening, ownClose, clearings }, i) => {
    const closedAgain = others.find(seesValue) ?? (isStale || ownClose.length > 0 ? close.resource : undefined);
    return {
      variable,
      close,
      opening,
      isOpenedInBody,
      ownClose,
      clearings,
      closedAgain,
      newDeclarations: i === 0 ? newDeclarations : [],
    };
  });
}

/** A new declaration needs a type to write. It may add an assignment, which what must be final cannot take (JLS 4.12.4). */
function canBeSplit(variable: Variable, uses: Name[]): boolean {
  const needsFinal = (use: Name): boolean =>
    use.parent?.kind === 'try' ||
    ancestors(use).some(
      (node) =>
        !contains(node, variable) &&
        (runsLater(node) || (node.kind === 'case' && node.guard !== undefined && contains(node.guard, use))),
    );
  return variable.type !== undefined && !variable.modifiers.keywords.includes('final') && !uses.some(needsFinal);
}

function whyUnopened(variable: Variable, values: Expression[], { body }: Try): Refusal {
  const { name } = variable;
  if (values.length > 1)
    return objection(
      'resource-reassigned',
      values[values.length - 1],
      `\`${name}\` may hold one of several values when it is closed`,
    );
  return values.length > 0 && contains(body, values[0])
    ? objection(
        'resource-opened-elsewhere',
        values[0],
        `\`${name}\` is opened inside a loop, another statement or an expression`,
      )
    : objection(
        'resource-not-local',
        values[0] ?? variable,
        `\`${name}\` is opened in another block than the one that holds the \`try\``,
      );
}

const isTypedWith = ({ type }: Variable, name: string): boolean =>
  type !== undefined &&
  descendants(type).some(
    (part) => part.kind === 'type' && (part.names[0] === name || part.extras.split(' ').includes(name)),
  );
