/** What the review page is given. Bytes are strings with one character for each. */
import type { Edit } from '../../source/edits';

/** Some lines of a source as text. */
export interface Excerpt {
  firstLine: number;
  text: string;
}

export interface ChangeView {
  before: Excerpt;
  after: string;
}

/** Changes that touch each other, and so have a result for each choice among them. */
export interface Cluster {
  /** Positions in the file's changes. Those of one list are made or left together. */
  members: number[][];
  /** By the number that has a bit for each ticked member, the first lowest. */
  outcomes: {
    /** Over the bytes of the file. */
    edits: Edit[];
    /** For each of the file's `imports`, how many more uses it has. */
    uses: number[];
  }[];
}

/** Imports on adjacent lines, each of which goes once nothing uses it. */
export interface ImportGroup {
  /** Positions in the file's `imports`. */
  members: number[];
  /** For when they all go, which may take a blank line along. */
  together: Edit[];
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
  /** In the order of the file's changes and skips in the report. */
  changes: ChangeView[];
  skips: Excerpt[];
  clusters: Cluster[];
  imports: { uses: number; removal: Edit }[];
  importGroups: ImportGroup[];
  passages: Passage[];
}
