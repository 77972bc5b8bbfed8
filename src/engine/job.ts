/** What the engine is asked to do with a text. */
import type { Platform } from '../../transforms/platform';
import type { Description, Transform, TransformOptions } from '../../transforms/transform';
import type { Objection } from '../proofs/objections';
import type { PrintSettings } from '../rewrite/layout/header-printer';
import type { Range } from '../source/edits';
import type { Revision } from '../source/revision';
import type { Symbols } from '../symbols/symbols';

/** A change with its positions in the original text. */
export interface AppliedChange extends Description {
  transform: Transform;
  /** Its own within the text, and the same whichever other changes are made. */
  key: string;
  /** Counts from 0. */
  pass: number;
  /** The declarations that it lies in. */
  home: string;
  /** Where the node starts that the transform checked. */
  subjectStart: number;
  /** What the report points at. */
  range: Range;
  /** All that it edits or relies on, but for imports. */
  footprint: Range[];
  /** The imports that it needs and the original lacks, whichever change brings them in. */
  newImports: string[];
  /** The objections that were overruled. */
  unproven: Objection<string>[];
}

export interface Job extends TransformOptions {
  transforms: Transform[];
  screen: boolean;
  /** Whether to look for work at an offset of the original text. Without it, that is everywhere. */
  looksAt?(offset: number): boolean;
  symbolsOf(packageName: string): Symbols;
  printSettings(): PrintSettings;
  releaseOf(packageName: string): number;
  platformsOf(packageName: string): Platform[];
  /** Whether to keep a change, skip or warning at some place of the original text. By default all are kept. */
  isWanted?(place: Range): boolean;
  /** Awaited before each check, so that the caller can see to signals while a text takes long. */
  pause?(): Promise<void> | undefined;
  /** Asked before each change, with the text as it would be without and with it. */
  confirm?(change: AppliedChange, before: Revision<AppliedChange>, after: () => Promise<string>): Promise<boolean>;
}
