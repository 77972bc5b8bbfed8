/** What `lombok.config` files say. The nearest one that sets a key decides. */
import path from 'node:path';
import { readSettings } from '../source/files';
import { foldersUp } from '../source/paths';

/** Its lines, with those of an imported file in place of the import. */
function linesOf(file: string, seen = new Set<string>()): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  return (readSettings(file) ?? '').split('\n').flatMap((line) => {
    const imported = /^\s*import\s+(.*\S)/.exec(line)?.[1];
    return imported ? linesOf(path.resolve(path.dirname(file), imported), seen) : line.trim();
  });
}

/** The name of the field that `@Slf4j` and its like give to the classes of a folder. */
export function loggerNameIn(folder: string): string {
  for (const each of foldersUp(folder)) {
    const lines = linesOf(path.join(each, 'lombok.config'));
    const setting = lines.findLast((line) => /^(?:clear\s+)?lombok\.log\.fieldName\b/i.test(line));
    if (setting) return /=\s*(.+)/.exec(setting)?.[1] ?? 'log';
    if (lines.some((line) => /^config\.stopBubbling\s*=\s*true$/i.test(line))) break;
  }
  return 'log';
}
