import type { JavaFile } from '../../src/java/reading/java-file';
import { fingerprint } from '../../src/java/reading/fingerprint';
import type { RawCode } from '../../src/java/reading/screen';
import { TypeReader } from '../../src/java/reading/type-reader';
import { caughtType } from '../../src/symbols/exceptions';
import type { Symbols } from '../../src/symbols/symbols';
import { isSubtype } from '../../src/types/hierarchy';
import type { Filter, Site } from '../transform';

export const filter: Filter = { keywords: ['catch'], sites, isWorthParsing: mayHoldCoveredAlternative };

/** Finds clauses that have a later sibling with the same fingerprint, and unions. */
function sites(code: RawCode): Site[] {
  const { clauses, unread } = code.clauses('catch');
  const fromHereOn = new Map<number, Set<string>>();
  const follows = new Set(clauses.map((clause) => clause.next));
  const starts = new Set(clauses.map((clause) => clause.start));
  const sites: Site[] = unread.map((at) => ({ at }));
  for (const { start, next, header, body } of clauses.toReversed()) {
    const later = fromHereOn.get(next) ?? new Set<string>();
    const own = follows.has(start) || starts.has(next) ? fingerprint(body) : '';
    if (later.has(own)) sites.push({ at: start });
    else if (header.includes('|')) sites.push({ at: start, isTentative: true });
    fromHereOn.set(start, later.add(own));
  }
  return sites;
}

/** Unions are common and nearly always sound, and their header alone can show that. */
function mayHoldCoveredAlternative(offset: number, file: JavaFile, symbols: Symbols): boolean {
  const { tokens } = file;
  const member = file.memberAt(offset);
  const keyword = tokens.indexAt(offset);
  for (let i = tokens.indexAt(member.start) + 1; i < keyword; i++) {
    // A local or anonymous class brings type names of its own.
    if (tokens.is(i, 'class') && !tokens.is(i - 1, '.')) return true;
    if (!tokens.is(i, '{') || !tokens.is(i - 1, ')')) continue;
    const callee = tokens.partner(i - 1) - 1;
    if (tokens.isName(callee) || tokens.is(callee, '>')) return true;
  }
  const reader = new TypeReader(tokens, keyword + 2);
  reader.modifiers();
  const types = reader.separated('|', () => caughtType(symbols.names.typeNamed(reader.type().names, member), symbols));
  return types.some((sub, i) => types.some((sup, j) => i !== j && isSubtype(sub, sup) === 'yes'));
}
