/**
 * What the review page is given. It cannot run a transform, so it gets each edit that any ticks may call for, with the
 * ticks that do. Bytes are strings with one character for each.
 */
import type { Edit } from '../../source/edits';

/** Some lines of a source as text. */
export interface Excerpt {
  firstLine: number;
  text: string;
}

export interface Comparison {
  before: Excerpt;
  after: string;
  /** Set where other changes are made in `before`: the number in the file of each of its lines, or 0 for a new one. */
  assumedLines?: number[];
}

/** What one box takes or leaves: a change, or all of a bulk transform in one file. Numbers are positions in the file's lists. */
export interface Choice {
  changes: number[];
  /** The choices without which it cannot be made as it is shown. They may require others, or this one in turn. */
  requires: number[];
  view: Comparison[];
  /** The imports that it frees only together with other choices. */
  sharedImports: string[];
}

/** An edit that is made if all, none and any of some choices are ticked. */
export interface ConditionalEdit extends Edit {
  ifAll: number[];
  ifNone?: number[];
  ifAny?: number[];
  /** Positions in the file's `imports`, each with how many more uses it has after the edit. */
  uses?: [imported: number, gain: number][];
}

/** Imports on adjacent lines, each of which goes once nothing uses it. */
export interface ImportGroup {
  /** Positions in the file's `imports`. */
  members: number[];
  /** For when they all go, which may take a blank line along. */
  together: Edit[];
}

/** Gives the edits to a file for any ticks that include their prerequisites. */
export interface Recipe {
  edits: ConditionalEdit[];
  imports: { uses: number; removal: Edit }[];
  importGroups: ImportGroup[];
}

/** Whole lines of a file, with all edits that may be made in them and the context that a patch needs. */
export interface Passage {
  start: number;
  firstLine: number;
  bytes: string;
}

export interface FileReview {
  /** As in the report. */
  file: string;
  /** Absolute. */
  path: string;
  /** The folder of its module, spelled as `file` is. */
  module: string;
  choices: Choice[];
  /** In the order of the file's skips in the report. */
  skips: Excerpt[][];
  /** Over the bytes of the file. */
  recipe: Recipe;
  passages: Passage[];
}
