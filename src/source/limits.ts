import fs from 'node:fs';

/** Bounds that keep time and memory finite on damaged or generated input. See docs/command-line.md. */
export const limits = {
  sourceBytes: 16 * 2 ** 20,
  /** Open brackets of any kind at one point that has to be parsed. */
  nesting: 200,
  /** Type arguments within each other, or casts in a row, in a statement that has to be parsed. */
  typesInStatement: 30,
  /** Brackets within each other in one such statement. `((` counts once. */
  operandNesting: 100,
  /** Tokens in one block or initializer that has to be parsed. */
  bodyTokens: 200_000,
  jarBytes: 512 * 2 ** 20,
  /** One class file, before or after inflating. */
  jarEntryBytes: 16 * 2 ** 20,
} as const;

export const inMegabytes = (bytes: number): string => `${Math.round(bytes / 2 ** 20)} MB`;

/** Whether `ulimit -v` is set. Only Linux enforces it. */
export function hasAddressLimit(): boolean {
  try {
    return /^Max address space\s+\d/m.test(fs.readFileSync('/proc/self/limits', 'latin1'));
  } catch {
    return false;
  }
}
