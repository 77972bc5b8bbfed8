import { isWordPart, KEYWORDS, withoutIgnorables } from './scanner';

const NEVER_COUNTS = new Set('( ) { } [ ] ; , . ... this final assert yield when'.split(' '));

/**
 * What is left of a body without the tokens in which equal bodies may differ: keywords, operators,
 * literals and the names of what is called. Keep this in step with transforms/multi-catch/equal-bodies.ts.
 */
export function fingerprint(body: string[]): string {
  const isName = (text: string): boolean => isWordPart(text.charCodeAt(0)) && !/^\d/.test(text) && !KEYWORDS.has(text);
  return withoutIgnorables(
    body.filter((text, i) => !NEVER_COUNTS.has(text) && (body[i + 1] === '(' || !isName(text))).join(' '),
  );
}
