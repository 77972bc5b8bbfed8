/** The one result type behind every format and the API. Its fields are documented in docs/json.md. */
import type { Position } from '../source/lines';
import type { ErrorCode } from '../source/source-error';
import type { FileReview } from './html/review';

export interface Region extends Position {
  endLine: number;
  /** Of the character after the region. */
  endColumn: number;
}

export interface TextEdit extends Region {
  text: string;
  /** Removes an import that several changes free together, so it is only right along with all of them. */
  isShared?: true;
}

export interface Finding extends Position {
  reason: string;
  message: string;
}

export interface Change extends Region {
  /** Its own within the report, and the same after edits elsewhere in the file. */
  id: string;
  file: string;
  transform: string;
  message: string;
  clausesRemoved: number;
  /** Whether only `--unsafe` or `--allow` allowed it. `unproven` says why. */
  unsafe: boolean;
  unproven: Finding[];
  notes: string[];
  edits: TextEdit[];
}

export interface Skip extends Finding {
  id: string;
  file: string;
  transform: string;
  remedy: string;
  /** The class that could not be found. */
  missing?: string;
  /** The reasons that `--allow` must name for the change to be made, where all are differences. */
  allow?: string[];
}

export interface Warning extends Partial<Position> {
  file: string;
  message: string;
  /** The other places that it stands for, where many of one kind have become one warning. */
  others?: { file: string; line: number }[];
}

export interface FileError extends Warning {
  code: ErrorCode;
}

export interface Summary {
  filesScanned: number;
  filesChanged: number;
  changes: number;
  clausesRemoved: number;
  linesRemoved: number;
  skipsByReason: Record<string, number>;
  /** The skips that hang on just these differences, the most first. */
  freedBy: { allow: string[]; skips: number }[];
  /** Those that block the most changes first. */
  missingPackages: { name: string; skips: number }[];
}

export interface RepositoryReport {
  /** Its top folder. */
  path: string;
  /** The settings files that were used for its sources. */
  configs: string[];
  /** How many of the run's errors are its own. */
  errors: number;
  summary: Summary;
}

export interface Report {
  version: 1;
  /** Whether the changes are on disk. */
  written: boolean;
  changes: Change[];
  skips: Skip[];
  errors: FileError[];
  warnings: Warning[];
  summary: Summary;
  repositories: RepositoryReport[];
}

/** The difference between two versions of a file. */
export interface Patch {
  /** Absolute. */
  path: string;
  /** Unified hunks: over the bytes, one character for each, or for a terminal over the decoded text. */
  hunks: string;
}

/** What the script of the review page gets. */
export interface PageData {
  report: Omit<Report, 'changes'> & { changes: Omit<Change, 'edits'>[] };
  files: (Omit<FileReview, 'path'> & { patchHeader: string })[];
  /** Tells this report from all that differ, so that decisions are kept for it alone. */
  digest: string;
  project: string;
  command: string;
  /** The name of the folder in which the patch applies, and of something in it that the patch changes. */
  base: { name: string; entry: string };
  lowLevels: Warning[];
  /** By reason, what may behave differently. */
  risks: Record<string, string | undefined>;
  bulkTransforms: string[];
}

/** What printers get. */
export interface RunResult {
  report: Report;
  patches: (Patch & { changes: Change[] })[];
  /** Only for the review page. */
  reviews: FileReview[];
  /** The name of the working copy, or else of the folder that the run was given. */
  project: string;
  /** The warnings of levels that the changes need raised, and that the run does not raise. */
  lowLevels: Warning[];
  /** As the user would type it. Only for the review page. */
  command?: string;
  /** Whether a report for people gives each change of a bulk transform. */
  isVerbose?: boolean;
  /** Whether `--download` may free a skip. */
  mayDownload: boolean;
  /** The reasons that `allow` overrules in the settings files of the run. */
  storedAllow: string[];
  /** The folder that the paths in the diff start from. */
  patchBase: string;
  /** A reported path as a code host knows it. */
  fromRepositoryTop(file: string): string;
}
