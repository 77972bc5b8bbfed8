/** Where the overload with a `Charset` is not the same as the one with a name. */
import type { Expression, Node, Variable } from '../../src/java/tree/nodes';
import { isAssigned } from '../../src/java/tree/scope';
import { isNull, unitOf, unparenthesized, withParentheses } from '../../src/java/tree/walk';
import { objection } from '../../src/proofs/objections';
import { spellingOf } from '../../src/rewrite';
import { mayBeThrownAt } from '../../src/symbols/exceptions';
import { describe, isClass, simpleName } from '../../src/types/types';
import type { Need } from '../platform';
import type { Context } from '../transform';
import { mentionsOf } from './leftovers';
import { HOLDER, isSameOnAndroid } from './names';
import { wordFor } from './overloads';
import type { Refusal } from './reasons';
import type { Use } from './uses';

export function needsOf({ call: at, overload, charset }: Use): Need[] {
  const needs: Need[] = [{ fact: '`StandardCharsets` exists', at, java: 7, android: 19 }];
  if (overload.since) needs.push({ fact: `\`${wordFor(overload)}\` takes a \`Charset\``, at, ...overload.since });
  if (!isSameOnAndroid(charset))
    needs.push({ fact: `\`${charset.literal}\` names \`${charset.constant}\``, at, android: 'unknown' });
  return needs;
}

/** In an expression a variable obscures a class or package of its name (JLS 6.4.2). */
export function objectionsToNaming({ call }: Use, context: Context): Refusal[] {
  const { text } = spellingOf(HOLDER, call, context);
  const [name] = text.split('.');
  const { kind } = context.symbols.names.variable({ name }, call);
  return kind === 'local' || kind === 'field'
    ? [objection('name-obscured', call, `the variable \`${name}\` is in the way of \`${text}\``)]
    : [];
}

/** The constructors that open a file declare `IOException` with a `Charset`, and only its subclasses with a name. */
export const objectionsToThrowing = ({ call, overload, gained }: Use, { symbols }: Context): Refusal[] =>
  gained
    .filter((type) => !mayBeThrownAt(type, call, symbols))
    .map((type) =>
      objection(
        'throws-more',
        call,
        `with a \`Charset\`, \`${wordFor(overload)}\` throws \`${describe(type)}\`, which is neither caught nor declared`,
      ),
    );

/** A subclass may override one overload and not the other. */
export function objectionsToReceiver({ call, overload }: Use, context: Context): Refusal[] {
  const { owner, name } = overload;
  if (name !== 'toString' && name !== 'storeToXML') return [];
  const receiver = call.kind === 'call' ? call.target : undefined;
  if (receiver && isExactly(owner, receiver, context)) return [];
  const doubt = objection(
    'overridable',
    call,
    `a subclass of \`${simpleName(owner)}\` may override only one \`${name}\``,
  );
  const isSubclass = !receiver || !isClass(context.symbols.attribution.typeOf(receiver), owner);
  return [{ ...doubt, isFirm: isSubclass || receiver.kind === 'super' }];
}

/** Whether each object that an expression may give is of that very class. */
function isExactly(className: string, written: Expression, context: Context): boolean {
  const { attribution } = context.symbols;
  const isFresh = (value: Node): boolean => {
    const bare = unparenthesized((value.kind === 'deferred' ? value.parse() : value) as Expression);
    return isNull(bare) || (bare.kind === 'new' && isClass(attribution.typeOf(bare), className));
  };
  const expression = unparenthesized(written);
  if (expression.kind !== 'name' && expression.kind !== 'select') return isFresh(expression);
  const meaning = attribution.meaningOf(expression);
  const variable =
    meaning.kind === 'local' && meaning.isCertain
      ? meaning.variable
      : meaning.kind === 'field'
        ? meaning.field.declaration
        : undefined;
  if (!variable || unitOf(variable) !== unitOf(written) || !isSetOnlyInSight(variable)) return false;
  const assigned = mentionsOf(variable, context).flatMap((use) => {
    const { parent } = withParentheses(use);
    return isAssigned(use) && parent?.kind === 'assignment' ? parent.value : [];
  });
  const values = [...(variable.initializer ? [variable.initializer] : []), ...assigned];
  return values.length > 0 && values.every(isFresh);
}

/** A field with an annotation may be injected, and one without an initializer by a generated constructor. */
const isSetOnlyInSight = ({ parent, modifiers: { keywords, annotations }, initializer }: Variable): boolean =>
  parent?.kind === 'class'
    ? keywords.includes('final') && annotations.length === 0 && initializer !== undefined
    : parent?.kind === 'locals' || parent?.kind === 'try';
