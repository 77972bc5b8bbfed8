/** Finds variable arity parameters whose type may be generic. */
import { PRIMITIVES, Scanner, Token } from '../../src/java/reading/scanner';
import { occurrences } from '../../src/java/reading/screen';
import type { Method, Node } from '../../src/java/tree/nodes';
import { ancestors } from '../../src/java/tree/walk';
import type { Symbols } from '../../src/symbols/symbols';
import { isReifiable } from '../../src/types/types';
import type { Filter, Site } from '../transform';

const isMarkedSafe = ({ modifiers }: Method): boolean =>
  modifiers.annotations.some(({ name }) => name === 'SafeVarargs');

export function hasGenericVarargs(node: Node, symbols: Symbols): boolean {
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

export const filter: Filter = {
  keywords: ['...'],

  sites({ text }) {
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
};
