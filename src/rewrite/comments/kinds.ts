/** Who a comment is for, and how to say what it is about. */
import { LINE_END } from '../../source/lines';

/** These count wherever in a comment they stand. */
const MARKS =
  /\$[A-Z][A-Z-]+(?:\d+)?\$|\bNO(?:PMD|SONAR|I18N|LINT|CHECKSTYLE|PSI)|\bCHECKSTYLE\b|\bCS(?:OFF|ON|IGNORE)\b|\bCPD-(?:OFF|ON)\b|@formatter:|\bGEN-[A-Z]+:/;
const DIRECTIVES =
  /^[\s/*]*(?:no(?:inspection|semgrep|pmd|sonar|lint|sec)\b|checkstyle[:.]|prettier-ignore|spotless:|catchfold-|(?:lgtm|codeql|coverity) ?\[|language=|#(?:\w+|\$)|<\/?editor-fold|(?:end)?region\b|(?:start|end) snippet|(?:tag|end)::)/i;
// As in `f(/* retry= */ true)`, which Error Prone checks.
const PARAMETER_NAME = /^\/\*\s*\w+(?:\.\.\.)?\s*=\s*\*\/$/;

/** It is about the `case` that follows. */
export const isFallThrough = (comment: string): boolean => /^[\s/*$]*fall(?:s|ing)?[ -]?thr/i.test(comment);

/** Whether a tool reads it, so that it must stay on its code with nothing in front. */
export const isForTool = (comment: string): boolean =>
  MARKS.test(comment) || DIRECTIVES.test(comment) || PARAMETER_NAME.test(comment) || isFallThrough(comment);

export const isBlockComment = (text: string): boolean => text.startsWith('/*');

const linesOf = (comment: string): string[] =>
  comment.split(LINE_END).map((line) => line.replace(/^\s*(?:\/\/|\/\*+|\*(?!\/))|\*\/\s*$/g, '').trim());

const CODE = /[{}]$|^\}|[\w)\]](?:\(.*\)|\s*=[^=].*|\+\+|--);$|^(?:return|throw|break|continue)\b.*;$|^catch\s*\(/;
const BANNER = /^([^\w\s])\1{3,}/;

export function isProse(comment: string): boolean {
  const lines = linesOf(comment);
  return (
    !isForTool(comment) &&
    lines.some((line) => /\p{L}/u.test(line)) &&
    !lines.some((line) => CODE.test(line) || BANNER.test(line))
  );
}

/** Words that fit any handler: what an IDE put there, or that it does nothing. */
const STOCK =
  /^(?:TODO:? (?:Auto-generated catch block|handle exception)|To change body of catch statement.*|(?:just |simply |silently )?(?:ignored?|swallow(?:ed)?)(?: (?:it|this|(?:the )?exceptions?|errors?))?|no-?op|empty|(?:do )?nothing(?: to do)?(?: here)?|intentionally (?:left )?(?:empty|blank))[.!]?$/i;

export const isStock = (comment: string): boolean => STOCK.test(linesOf(comment).join(' ').trim());

/**
 * `// text` as `// label: text`. Where that line would be too long the label gets a line of its own, and where that is
 * too long as well it is left off. A tag that people search for stays first: `// TODO text (label)`.
 * @param fits whether a line of the comment is short enough
 * @param lineBreak how a further line of the comment would start, if it may have one
 */
export function labelled(comment: string, label: string, fits: (line: string) => boolean, lineBreak?: string): string {
  if (!label || !isProse(comment)) return comment;
  const wordsStart = comment.search(/[^\s/*]/);
  const isTagged = /^(?:TODO|FIXME|XXX)\b/.test(comment.slice(wordsStart));
  const at = isTagged ? comment.search(/(?<!\s)\s*(?:\*+\/)?$/) : wordsStart;
  const [before, after] = [comment.slice(0, at), comment.slice(at)];
  const [front, back] = isTagged
    ? [before, `(${label})${after}`]
    : [`${before}${/\s$/.test(before) ? '' : ' '}${label}:`, after];
  const [frontLine, backLine] = [front.split(LINE_END).at(-1)?.trimStart() ?? '', back.split(LINE_END)[0]];
  if (fits(`${frontLine} ${backLine}`)) return `${front} ${back}`;
  const opener = isBlockComment(comment) ? ' *' : '//';
  return lineBreak !== undefined && fits(isTagged ? `${opener} ${backLine}` : frontLine)
    ? `${front}${lineBreak}${opener} ${back}`
    : comment;
}
