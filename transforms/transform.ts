/** What a transform is given and what it gives back. It does no I/O. */
import type { HeaderPrinter } from '../src/rewrite/layout/header-printer';
import type { JavaFile } from '../src/java/reading/java-file';
import type { RawCode } from '../src/java/reading/screen';
import type { Node } from '../src/java/tree/nodes';
import type { Objection } from '../src/proofs/objections';
import type { Edit, Range } from '../src/source/edits';
import type { Symbols } from '../src/symbols/symbols';
import type { Platform } from './platform';
import type { Reasons } from './reasons';

export interface TransformOptions {
  /** The skip reasons that are overruled. */
  allowed: string[];
  differentComments: 'merge' | 'skip';
}

export interface Context extends TransformOptions {
  file: JavaFile;
  symbols: Symbols;
  printer: HeaderPrinter;
  /** The source level that the result may use: 7 unless more is known. */
  release(): number;
  /** Each that the result must run on. None where the build sets no limit. */
  platforms(): Platform[];
}

export interface Change {
  /** What the report names. */
  range: Range;
  /** Code elsewhere that the edits are made in or rely on, beside the range and the subject. */
  elsewhere?: Range[];
  edits: Edit[];
  message: string;
  clausesRemoved: number;
  /** The objections that were overruled. */
  unproven: Objection<string>[];
  /** Things that the user should look at, though behaviour is unchanged. */
  notes?: string[];
}

export interface Outcome {
  change?: Change;
  skips: Objection<string>[];
  warnings?: Objection<string>[];
}

/** A token in a subject that may hold work. */
export interface Site {
  at: number;
  /** Whether to ask `isWorthParsing` first. */
  isTentative?: boolean;
}

/** @template Subject the kind of statement or declaration that it works on, one at a time */
export interface Transform<Subject extends Node = Node> {
  name: string;
  summary: string;
  /** A few sentences, for a reader who meets the rule in a report. */
  description: string;
  /** A file without the first of these tokens holds no work. Without the screen, each place of any is a site. */
  keywords: string[];
  /** How often that first token must be there, if more than once. */
  fewest?: number;
  /** What other tools call this rule in `//noinspection` and `@SuppressWarnings`. */
  aliases: string[];
  reasons: Reasons;
  /** Finds sites in translated source, fast. It may find too many, but none that `run` would act on may be missing. */
  screen(code: RawCode): Site[];
  isWorthParsing?(offset: number, file: JavaFile, symbols: Symbols): boolean;
  /** Nothing where the token is in none. */
  subjectAt(offset: number, file: JavaFile): Subject | undefined;
  run(subject: Subject, context: Context): Promise<Outcome>;
}
