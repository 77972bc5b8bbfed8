/** Whether a `@SuppressWarnings("unchecked")` has anything left to suppress once its method has `@SafeVarargs`. */
import type { JavaFile } from '../../src/java/reading/java-file';
import type { Annotation, Call, Expression, Method, New, Node } from '../../src/java/tree/nodes';
import { descendants } from '../../src/java/tree/walk';
import type { Range } from '../../src/source/edits';
import type { Symbols } from '../../src/symbols/symbols';
import { ancestry, upperBounds } from '../../src/types/hierarchy';
import { methodsOf } from '../../src/types/members';
import { has, isReifiable, partsOf, type ClassType, type Type } from '../../src/types/types';
import { targetsOf } from './uses';

export interface Suppression {
  annotation: Annotation;
  /** Where it names other warnings too: what goes, which is `"unchecked"`, a comma, and braces if one name is left. */
  parts: Range[];
  /** Whether its arguments are just strings, with no comment among them. */
  isPlain: boolean;
}

export function uncheckedSuppression({ modifiers }: Method, { tokens }: JavaFile): Suppression | undefined {
  const annotation = modifiers.annotations.find(({ name }) => name === 'SuppressWarnings');
  const words = annotation ? tokens.within(annotation) : [];
  if (!annotation || !words.includes('"unchecked"')) return undefined;
  const isPlain =
    /^[^(]*\((?:value=)?\{?(?:"[^"]*",?)+\}?\)$/.test(words.join('')) && tokens.commentsIn(annotation).length === 0;
  const at = tokens.indexAt(annotation.start) + words.indexOf('"unchecked"');
  const isNeighbour = (step: number): boolean =>
    tokens.is(at + step, ',') && tokens.text(at + 2 * step).startsWith('"');
  const step = [1, -1].find(isNeighbour);
  if (!step) return { annotation, isPlain, parts: [] };
  const [other, open] = [at + 2 * step, Math.min(at, at + 2 * step) - 1];
  const parts =
    tokens.is(open, '{') && tokens.is(open + 4, '}')
      ? [
          { start: tokens.start(open), end: tokens.start(other) },
          { start: tokens.end(other), end: tokens.end(open + 4) },
        ]
      : [
          step > 0
            ? { start: tokens.start(at), end: tokens.start(other) }
            : { start: tokens.end(other), end: tokens.end(at) },
        ];
  return { annotation, isPlain, parts };
}

const isRaw = ({ info, args }: ClassType): boolean => args.length < info.typeParameters.length;

/** Whether a type is known, and nothing in it or above it is raw. Its arguments may be left to inference. */
function isChecked(type: Type): boolean {
  if (type.kind === 'array') return isChecked(type.element);
  if (type.kind === 'primitive' || type.kind === 'null') return true;
  const { classes, unknown } = upperBounds(type);
  const related = classes.flatMap((each) => [...partsOf(each), ...ancestry(each.info).known.values()]);
  return unknown.length === 0 && !related.some((each) => each.kind === 'class' && isRaw(each));
}

/** JLS 15.12.4.2: a call that makes a generic array is warned of, unless its method is marked safe. */
function makesNoGenericArray(call: Call | New, symbols: Symbols): boolean {
  const { targets, gap } = targetsOf(call, symbols);
  return (
    !gap &&
    targets.length > 0 &&
    targets.every(
      ({ method, isVariableArity }) =>
        !isVariableArity || has(method, 'safeVarargs') || isReifiable(method.parameters[method.parameters.length - 1]),
    )
  );
}

function givesNoWarning(node: Node, symbols: Symbols): boolean {
  const { attribution } = symbols;
  const hasCheckedType = (value: Expression): boolean => isChecked(attribution.typeOf(value));
  switch (node.kind) {
    case 'class':
    case 'lambda':
    case 'method-reference':
      return false;
    case 'cast':
      return node.types.length === 1 && hasCheckedType(node) && isReifiable(attribution.typeOf(node));
    case 'call':
    case 'new':
      return hasCheckedType(node) && makesNoGenericArray(node, symbols);
    case 'name':
    case 'select':
      return ['type', 'package'].includes(attribution.meaningOf(node).kind) || hasCheckedType(node);
    case 'new-array':
    case 'this':
    case 'super':
      return hasCheckedType(node);
    default:
      return true;
  }
}

function overridesNothing(method: Method, symbols: Symbols): boolean {
  const from = symbols.names.viewpoint(method);
  return from.classes[0]
    .supertypes()
    .map((type) => methodsOf(type, method.name, from, true))
    .every(({ candidates, gap }) => !gap && candidates.length === 0);
}

/** An instance method may also be warned of for how it overrides another. */
export const hasNothingUnchecked = (method: Method, symbols: Symbols): boolean =>
  (method.name === '<init>' ||
    method.modifiers.keywords.some((keyword) => keyword === 'static' || keyword === 'private') ||
    overridesNothing(method, symbols) ||
    (method.result !== undefined &&
      isReifiable(symbols.names.type(method.result)) &&
      isChecked(symbols.names.type(method.result)))) &&
  descendants(method.body as Node).every((node) => givesNoWarning(node, symbols));

/** A cast that the JVM cannot check is the usual other use of the suppression. */
export const hasGenericCast = (method: Method, { attribution }: Symbols): boolean =>
  descendants(method.body as Node).some((node) => node.kind === 'cast' && !isReifiable(attribution.typeOf(node)));
