/** The lines of a patch, for the command and the review page alike. */

/** Only LF ends a line here, as for git. */
export const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export const marked = (sign: string, lines: string[]): string =>
  lines.map((line) => sign + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`)).join('');
