/** What a transform is given and what it gives back. It does no I/O. */
import type { HeaderPrinter } from '../src/java/printing/header-printer';
import type { JavaFile } from '../src/java/reading/java-file';
import type { RawCode } from '../src/java/reading/screen';
import type { Try } from '../src/java/tree/nodes';
import type { Objection } from '../src/proofs/objections';
import type { Edit, Range } from '../src/source/edits';
import type { Symbols } from '../src/symbols/symbols';
import type { Reasons } from './reasons';

export interface TransformOptions {
  unsafe: boolean;
  differentComments: 'merge' | 'skip';
}

export interface Context extends TransformOptions {
  file: JavaFile;
  symbols: Symbols;
  printer: HeaderPrinter;
}

export interface Change {
  /** What the report names. With the statement, it holds all the code that the edits rely on. */
  range: Range;
  edits: Edit[];
  message: string;
  clausesRemoved: number;
  /** The objections that `--unsafe` overruled. */
  unproven: Objection<string>[];
  /** Things that the user should look at, though behaviour is unchanged. */
  notes?: string[];
}

export interface Outcome {
  change?: Change;
  skips: Objection<string>[];
}

/** A `try`, `catch` or `finally` keyword whose statement may hold work. */
export interface Site {
  at: number;
  /** Whether to ask `isWorthParsing` first. */
  isTentative?: boolean;
}

export interface Transform {
  name: string;
  summary: string;
  /** A few sentences, for a reader who meets the rule in a report. */
  description: string;
  /** A file without this word holds no work. */
  keyword: 'catch' | 'finally';
  /** What other tools call this rule in `//noinspection` and `@SuppressWarnings`. */
  aliases: string[];
  reasons: Reasons;
  /** Finds sites in translated source, fast. It may find too many, but none that `run` would act on may be missing. */
  screen(code: RawCode): Site[];
  isWorthParsing?(offset: number, file: JavaFile, symbols: Symbols): boolean;
  run(statement: Try, context: Context): Promise<Outcome>;
}
