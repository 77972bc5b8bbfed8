/** What an anonymous class asks of a diamond, be it the class that is made or one among the arguments. */
import { holderOf } from '../../src/java/tree/extents';
import type { ClassDeclaration, Method, New, Node } from '../../src/java/tree/nodes';
import { inScope } from '../../src/java/tree/scope';
import { ancestors, descendants, runsLater } from '../../src/java/tree/walk';
import type { Symbols } from '../../src/symbols/symbols';
import { methodsOf } from '../../src/types/members';
import { erasure, has, isSameType } from '../../src/types/types';
import type { Context } from '../transform';

export function anonymousClassesAllow(creation: New, context: Context): boolean {
  const { symbols, release } = context;
  const { body, args } = creation;
  if (body && release() < 9) return false;
  // javac attributes the arguments of an anonymous diamond twice, and some releases crash on code in them.
  if (body && args.some((argument) => descendants(argument, (node) => !runsLater(node)).some(runsLater))) return false;
  if (body?.members.all().some((each) => each.kind === 'method' && !mayStand(each, body, symbols))) return false;
  if (body && !keepsSignature(creation, body, context)) return false;
  return keepsNumbers(creation);
}

/**
 * javac gives a `Signature` attribute to the constructor of a class that implements an interface and captures a local,
 * unless it has a diamond. A local class passes on what it captures to the code that uses it.
 */
function keepsSignature(creation: New, body: ClassDeclaration, { file, symbols }: Context): boolean {
  const type = symbols.attribution.instantiated(creation);
  if (type.kind === 'class' && !has(type.info, 'interface')) return true;
  // In the arguments of `this(…)` or `super(…)`, an outer instance is captured like a local.
  if (ancestors(creation).some((node) => node.kind === 'call' && ['this', 'super'].includes(node.name))) return false;
  const words = new Set(file.tokens.within(body));
  return ![...inScope(creation)]
    .map((entry) => (entry.kind === 'after-match' ? entry.variable : entry))
    .some((entry) => (entry.kind === 'variable' || entry.kind === 'class') && words.has(entry.name));
}

/** JLS 15.9.5: with a diamond each method that is not private must override one. */
function mayStand(method: Method, body: ClassDeclaration, symbols: Symbols): boolean {
  const { keywords, annotations } = method.modifiers;
  if (keywords.includes('private') || annotations.some(({ name }) => name === 'Override')) return true;
  const info = symbols.classOf(body);
  const own = info.methods(method.name).find(({ declaration }) => declaration === method);
  const from = symbols.names.viewpoint(method);
  const inherited = info.supertypes().flatMap((type) => methodsOf(type, method.name, from, false).candidates);
  return inherited.some(
    ({ method: other, parameters, isAccessible }) =>
      isAccessible === 'yes' &&
      !has(other, 'private') &&
      !has(other, 'static') &&
      parameters.length === own?.parameters.length &&
      parameters.every((type, i) => isSameType(erasure(type), erasure(own.parameters[i]))),
  );
}

const classesIn = (root: Node): Node[] =>
  descendants(root, ({ kind }) => kind !== 'class').filter(({ kind }) => kind === 'class');

/**
 * javac numbers anonymous classes as it attributes them, and it puts off an argument with a diamond, in Java 8 even one
 * that only has it as a receiver. `Orders$1` and `Orders$2` could then trade names, which serialized objects depend on.
 */
function keepsNumbers(creation: New): boolean {
  return [creation, ...ancestors(creation, holderOf(creation))].every((node) => {
    const call = node.parent;
    if ((call?.kind !== 'call' && call?.kind !== 'new') || !call.args.some((each) => each === node)) return true;
    const own = classesIn(node).length;
    return own === 0 || classesIn(call).length === own;
  });
}
