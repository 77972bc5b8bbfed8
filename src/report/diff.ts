/** Unified diffs: exact bytes for `git apply` and `patch -p1`, or coloured text for a terminal. */
import type { Colors } from 'picocolors/types';
import { relativeTo } from '../source/paths';
import { isBulk } from './bulk';
import { printable } from './escape';
import { printPlaces } from './places';
import type { Change, RunResult } from './report';

/** So many changes of a bulk transform drown nothing. */
const FEW = 5;

export const forTerminal = (text: string): string => text.replace(/\r\n?/g, '\n');

/** As git writes a name: quoted with octal escapes if need be, and closed by a tab if it has a space. */
function headerName(name: string): string {
  const escaped = Buffer.from(name)
    .toString('latin1')
    .replace(/[^ -~]|["\\]/g, (byte) =>
      /["\\]/.test(byte) ? `\\${byte}` : `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
    );
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(' ') ? `${name}\t` : name;
}

/** There is no `diff --git` line: with one, git reads the paths from the top of the repository, not from here. */
export function patchHeader(base: string, file: string): string {
  const name = relativeTo(base, file);
  return `--- ${headerName(`a/${name}`)}\n+++ ${headerName(`b/${name}`)}\n`;
}

export function printPatch({ patches, patchBase }: RunResult): Buffer {
  return Buffer.from(patches.map((patch) => patchHeader(patchBase, patch.path) + patch.hunks).join(''), 'latin1');
}

export function colorHunks(hunks: string, colors: Colors): string {
  const styles: Record<string, (line: string) => string> = { '@': colors.cyan, '+': colors.green, '-': colors.red };
  return hunks.replace(/[^\n]+/g, (line) => (styles[line[0]] ?? String)(printable(line)));
}

/** The hunks that hold some changes, or an import that comes or goes with them. */
function hunksWith(changes: Change[], hunks: string): string {
  const edits = changes.flatMap((change) => [change, ...change.edits]);
  const holdsEdit = (hunk: string): boolean => {
    const [first, count] = (/^@@ -(\d+),(\d+)/.exec(hunk) as string[]).slice(1).map(Number);
    return edits.some(({ line, endLine }) => line <= first + count && endLine >= first);
  };
  return hunks
    .split(/^(?=@@ )/m)
    .filter(holdsEdit)
    .join('');
}

/** Among other changes, those of a bulk transform get a line for each file, ahead of the diff. */
export function printDiffForTerminal({ patches, patchBase, report, isVerbose }: RunResult, colors: Colors): string {
  const isCounted = (change: Change): boolean => !isVerbose && isBulk(change);
  const counted = report.changes.filter(isCounted);
  const hasCounts = counted.length > FEW && counted.length < report.changes.length;
  const files = patches.map(({ path, hunks, changes }) => {
    const shown = hasCounts
      ? hunksWith(
          changes.filter((each) => !isCounted(each)),
          hunks,
        )
      : hunks;
    const name = printable(relativeTo(patchBase, path));
    return shown && `${colors.bold(`--- a/${name}`)}\n${colors.bold(`+++ b/${name}`)}\n${colorHunks(shown, colors)}`;
  });
  const counts = hasCounts ? `${printPlaces(counted)}Add --verbose to see the changes above in the diff too.\n\n` : '';
  return counts + files.join('');
}
