/** The options of the public API. This imports nothing, so its types need no others. */

/** A mistake in the options, or a tool that they need is not there. Nothing has been changed. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

/** What one string and a tree have in common. Each is the flag of the same name in docs/command-line.md. */
export interface RewriteOptions {
  /** Names, or `['all']`. */
  transforms?: string[];
  /** Jars and class folders. `dir/*` is every jar in `dir`. */
  classpath?: string[];
  /** Source folders and source jars. */
  sourcepath?: string[];
  /** The skip reasons to overrule. `unsafe` is all that can be. */
  allow?: string[];
  unsafe?: boolean;
  differentComments?: 'merge' | 'skip';
  encoding?: string;
  /** The project's source level, such as 8. */
  release?: number;
  /** The settings file to use in place of the nearest `catchfold.toml`, or `false` for none. */
  config?: string | false;
  /** `false` looks at every `try` statement. The result is the same and comes much later; tests use it to show that. */
  screen?: boolean;
}

export interface TreeOptions extends RewriteOptions {
  /** Replace the files. By default nothing is written. */
  write?: boolean;
  verify?: boolean;
  /** Also raise the source level in the build files, to 7 or to `release`. */
  raiseLevel?: boolean;
  /** Have Maven fetch the libraries that skips need. Nothing else uses the network. */
  download?: boolean;
  exclude?: string[];
  /** Keep only the places that touch a line changed since the merge base with this git revision. */
  since?: string;
  /** From 2 up, a second thread reads files ahead. By default it does from 2,000 files. The result is the same. */
  jobs?: number;
}
