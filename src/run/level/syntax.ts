/** What the sources that a run leaves unchanged have to do with the level. */
import { Token } from '../../java/reading/scanner';
import { packageNameIn } from '../../java/reading/screen';
import { Tokens } from '../../java/reading/tokens';
import { translate } from '../../java/reading/unicode-escapes';
import type { Source } from '../../project/level/place';
import { isBelow } from '../../project/level/spelling';
import type { Project } from '../../project/project';
import { readSettings } from '../../source/files';
import { locator } from '../../source/lines';
import { readable } from '../../source/source-error';

interface Hit {
  source: Source;
  line: number;
}

/**
 * The first token that passes a test, in each file that a compiler is shown to read below some level.
 * @param hint rules out most files before they are split into tokens
 */
function search(
  files: Iterable<string>,
  project: Project,
  below: number,
  hint: RegExp,
  isHit: (tokens: Tokens, index: number) => boolean,
): Hit[] {
  const hits: Hit[] = [];
  for (const file of files) {
    const text = readSettings(file) ?? '';
    if (!hint.test(text)) continue;
    const source = project.sourceAt(file, packageNameIn(text));
    const isLow = project.levels
      .placesOf(source)
      .some(({ role, level, doubt }) => (role === 'compiler' || role === 'ide') && !doubt && isBelow(level, below));
    const tokens = isLow ? readable(() => new Tokens(translate(text))) : undefined;
    let index = 0;
    while (tokens && index < tokens.count && !isHit(tokens, index)) index++;
    if (tokens && index < tokens.count) hits.push({ source, line: locator(text)(tokens.start(index)).line });
  }
  return hits;
}

/** Sources that an earlier run rewrote without raising their level, as when it was stopped. */
export function rewrittenEarlier(files: Iterable<string>, project: Project): Source[] {
  const hint = /\bcatch\s*\([^()]*\||\btry\s*\(|\bcase\s*"|@(?:java\.lang\.)?SafeVarargs/;
  const needs7 = (tokens: Tokens, i: number): boolean =>
    (tokens.is(i, 'catch') && tokens.has(i + 1, tokens.partner(i + 1), '|')) ||
    (tokens.is(i, 'try') && tokens.is(i + 1, '(')) ||
    (tokens.is(i, 'case') && tokens.text(i + 1).startsWith('"')) ||
    (tokens.is(i, 'SafeVarargs') && (tokens.is(i - 1, '@') || tokens.is(i - 5, '@')));
  return search(files, project, 7, hint, needs7).map(({ source }) => source);
}

/** Where code of level 1.4 or lower has `enum` as a name. It is a keyword from Java 5. */
export const enumsAsNames = (files: Iterable<string>, project: Project): Hit[] =>
  search(files, project, 5, /\benum\b/, (tokens, i) => tokens.is(i, 'enum') && tokens.kind(i + 1) !== Token.Word);
