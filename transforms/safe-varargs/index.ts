/**
 * Adds `@SafeVarargs` to a method that only reads its generic varargs array. Without it javac warns at the
 * declaration and at every call that the array may be polluted (JLS 9.6.4.7).
 */
import { PRIMITIVES, Scanner, Token } from '../../src/java/reading/scanner';
import { occurrences } from '../../src/java/reading/screen';
import type { Method, Node } from '../../src/java/tree/nodes';
import { ancestors } from '../../src/java/tree/walk';
import { insertion } from '../../src/source/edits';
import { indentAt, newlineAt, startsLine } from '../../src/source/lines';
import type { Symbols } from '../../src/symbols/symbols';
import { isClass, type Type } from '../../src/types/types';
import { obstacleAmong, sharedReasons, type Reasons } from '../reasons';
import type { Site, Transform } from '../transform';
import { objectionsToUses } from './uses';

const reasons = {
  ...sharedReasons,
  'unknown-type': { remedy: sharedReasons['unknown-type'].remedy },
  'array-written': { remedy: 'none is needed; the warning is right, unless you work on a copy' },
  'array-escapes': { remedy: 'copy the elements into a list, and pass that on' },
} satisfies Reasons;

/** JLS 4.7. */
const isReifiable = (type: Type): boolean =>
  type.kind === 'array'
    ? isReifiable(type.element)
    : type.kind !== 'variable' &&
      (type.kind !== 'class' || type.args.every((each) => each.kind === 'wildcard' && !each.upper && !each.lower));

const isMarkedSafe = ({ modifiers }: Method): boolean =>
  modifiers.annotations.some(({ name }) => name === 'SafeVarargs');

function hasGenericVarargs(node: Node, symbols: Symbols): boolean {
  const last = node.kind === 'method' && !isMarkedSafe(node) ? node.parameters.at(-1) : undefined;
  const written = last?.isVarargs ? last.type : undefined;
  if (!written) return false;
  const declaresIt = (owner: Node): boolean =>
    'typeParameters' in owner && owner.typeParameters.some(({ name }) => name === written.names[0]);
  if (written.args.length === 0 && ![node, ...ancestors(node)].some(declaresIt)) return false;
  return written.args.some(({ names }) => names[0] !== '?') || !isReifiable(symbols.names.type(written));
}

/** A plain name is generic only as a type variable, which the same file declares after a `<` or a comma. */
function mayEndGenericType(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 200), offset);
  if (/[(,]\s*\w+<\?>[ \t]*$/.test(before)) return false;
  const word = /(?<![\w$@\x80-\uffff])[\w$]+(?=[ \t]*$)/.exec(before)?.[0];
  const mayDeclare = (at: number, end: number): boolean =>
    /(?:[<,/)]|@[\w.]+|\/\/.*)\s*$/.test(text.slice(Math.max(0, at - 200), at)) &&
    /^\s*(?:[,>/]|extends\b)/.test(text.slice(end, end + 200));
  return (
    !word ||
    (!/^(?:Object|String)$/.test(word) &&
      !PRIMITIVES.has(word) &&
      occurrences(text, word).some((at) => mayDeclare(at, at + word.length)))
  );
}

export const safeVarargs: Transform<Method> = {
  name: 'safe-varargs',
  summary: 'A method that only reads its generic varargs can say so with @SafeVarargs',
  description:
    'Since Java 7 the annotation takes the unchecked warning off every call. It is added to constructors and to methods that cannot be overridden, where the array is never written, kept or handed on.',
  keywords: ['...'],
  aliases: ['SafeVarargsDetector'],
  reasons,

  screen({ text }) {
    const sites: Site[] = [];
    for (let at = text.indexOf('...'); at >= 0; at = text.indexOf('...', at + 3)) {
      const scanner = new Scanner(text, at + 3);
      const isParameter = scanner.nextCode() === Token.Word && scanner.nextCode() && scanner.text === ')';
      if (isParameter && mayEndGenericType(text, at)) sites.push({ at, isTentative: true });
    }
    return sites;
  },

  isWorthParsing(offset, file, symbols) {
    const member = file.memberAt(offset);
    return member.kind === 'deferred' || hasGenericVarargs(member.parent as Node, symbols);
  },

  subjectAt(offset, file) {
    const { parent } = file.nodeAt(offset);
    return parent?.kind === 'method' ? parent : undefined;
  },

  async run(method, { file, symbols, allowed, release }) {
    const { keywords } = method.modifiers;
    if (!method.body || !hasGenericVarargs(method, symbols)) return { skips: [] };
    const isEligible =
      method.name === '<init>' ||
      keywords.includes('static') ||
      keywords.includes('final') ||
      (keywords.includes('private') && release() >= 9);
    if (!isEligible) return { skips: [] };
    const { objections, isPassedOn } = objectionsToUses(method, symbols);
    const obstacle = obstacleAmong(objections, reasons, allowed);
    if (obstacle) return { skips: [obstacle] };

    const { text } = file;
    const name = isClass(symbols.names.typeNamed(['SafeVarargs'], method), 'java.lang.SafeVarargs')
      ? 'SafeVarargs'
      : 'java.lang.SafeVarargs';
    const space = startsLine(text, method.start) ? newlineAt(text, method.start) + indentAt(text, method.start) : ' ';
    const change = {
      range: { start: method.start, end: method.body.start },
      edits: [insertion(method.start, `@${name}${space}`)],
      message: `${method.name === '<init>' ? 'the constructor' : method.name} gets @SafeVarargs`,
      clausesRemoved: 0,
      unproven: [],
      notes: isPassedOn
        ? ['the array goes to a method that is safe, which javac -Xlint:varargs warns of all the same']
        : [],
    };
    return { change, skips: [] };
  },
};
