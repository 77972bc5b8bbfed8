/** The public API. See docs/api.md. */
import { printPatch } from './report/diff';
import type { Change, FileError, Report, Skip, Warning } from './report/report';
import { fileError } from './run/file-rewriter';
import type { RewriteOptions, TreeOptions } from './run/options';
import { placeOnDisk, runOnPaths, start } from './run/run';
import { tooLarge } from './source/files';
import { limits } from './source/limits';

export { UsageError } from './run/options';
export type { RewriteOptions, TreeOptions };
export type { Change, FileError, Finding, Region, Report, Skip, Summary, TextEdit, Warning } from './report/report';

export interface SourceOptions extends RewriteOptions {
  /** Where the text is or would be on disk. Its project is then consulted; the file itself is not written. */
  filename?: string;
}

export interface SourceResult {
  /** The text itself if there is nothing to change, or an error. */
  output: string;
  changes: Change[];
  skips: Skip[];
  errors: FileError[];
  warnings: Warning[];
}

export interface TreeResult extends Report {
  /** A patch for `git apply`. It is bytes, as the files may be in any encoding. */
  diff: Uint8Array;
}

/** Rewrites the text of one Java file. Rejects only with a `UsageError`; faults in the text are in `errors`. */
export async function rewriteSource(source: string, options: SourceOptions = {}): Promise<SourceResult> {
  const { rewriter } = start(options, [], 'none');
  const mark = source.startsWith('\ufeff') ? '\ufeff' : '';
  const text = source.slice(mark.length);
  const unchanged: SourceResult = { output: source, changes: [], skips: [], errors: [], warnings: rewriter.warnings };
  try {
    if (text.length > limits.sourceBytes) throw tooLarge();
    const rewritten = await rewriter.text(text, options.filename && placeOnDisk(options.filename));
    return rewritten
      ? { ...unchanged, output: mark + rewritten.output, changes: rewritten.changes, skips: rewritten.skips }
      : unchanged;
  } catch (error) {
    return { ...unchanged, errors: [fileError(error, options.filename ?? '<text>', text)] };
  }
}

/** Rewrites files and folders as the command line does. Nothing is written unless `write` is set. */
export async function rewriteTree(paths: string | string[], options: TreeOptions = {}): Promise<TreeResult> {
  const result = await runOnPaths([paths].flat(), options, { patchForm: 'bytes' });
  return { ...result.report, diff: printPatch(result) };
}
