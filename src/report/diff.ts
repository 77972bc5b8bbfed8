/** Unified diffs: exact bytes for `git apply` and `patch -p1`, or coloured text for a terminal. */
import type { Colors } from 'picocolors/types';
import { relativeTo } from '../source/paths';
import { printable } from './escape';
import type { RunResult } from './report';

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

export function printDiffForTerminal({ patches, patchBase }: RunResult, colors: Colors): string {
  const files = patches.map((patch) => {
    const name = printable(relativeTo(patchBase, patch.path));
    return `${colors.bold(`--- a/${name}`)}\n${colors.bold(`+++ b/${name}`)}\n${colorHunks(patch.hunks, colors)}`;
  });
  return files.join('');
}
