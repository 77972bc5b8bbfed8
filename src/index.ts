/** The public API. See docs/api.md. */
import { printPatch } from './report/diff';
import type { Change, FileError, Report, Skip, Warning } from './report/report';
import { settleLevels } from './run/level/settle';
import { fileError, FileRewriter } from './run/one-file';
import { checkOptions } from './run/options/check';
import { UsageError, type RewriteOptions, type TreeOptions } from './run/options/public';
import { repositoryOfText } from './run/repositories';
import { placeOnDisk, runOnPaths } from './run/run';
import { Surroundings } from './run/surroundings';
import { tooLarge } from './source/files';
import { limits } from './source/limits';

export type {
  Change,
  FileError,
  Finding,
  Region,
  Report,
  RepositoryReport,
  Skip,
  Summary,
  TextEdit,
  Warning,
} from './report/report';
export { UsageError };
export type { RewriteOptions, TreeOptions };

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
  if (typeof source !== 'string') throw new UsageError('the source must be a string');
  checkOptions(options);
  // The options of a tree mean nothing for a text.
  const surroundings = new Surroundings({ ...options, raiseLevel: false, exclude: [] });
  const file = options.filename ? placeOnDisk(options.filename) : undefined;
  repositoryOfText(file, surroundings);
  const rewriter = new FileRewriter(surroundings.settings, 'none', surroundings);
  const mark = source.startsWith('\ufeff') ? '\ufeff' : '';
  const text = source.slice(mark.length);
  const unchanged: SourceResult = {
    output: source,
    changes: [],
    skips: [],
    errors: [],
    warnings: surroundings.warnings,
  };
  if (file && surroundings.exclusions.coverFile(file)) return unchanged;
  try {
    if (text.length > limits.sourceBytes) throw tooLarge();
    const rewritten = await rewriter.text(text, file);
    const { project } = rewriter;
    const changed = file && rewritten?.changes.length ? [project.sourceAt(file, rewritten.packageName)] : [];
    await settleLevels(changed, project, surroundings, { files: [], patchForm: 'none' });
    return rewritten
      ? { ...unchanged, output: mark + rewritten.output, changes: rewritten.changes, skips: rewritten.skips }
      : unchanged;
  } catch (error) {
    return { ...unchanged, errors: [fileError(error, options.filename ?? '<text>', text)] };
  }
}

/** Rewrites files and folders as the command line does. Nothing is written unless `write` is set. */
export async function rewriteTree(paths: string | string[], options: TreeOptions = {}): Promise<TreeResult> {
  if (![paths].flat().every((each) => typeof each === 'string'))
    throw new UsageError('the paths must be a string or an array of strings');
  checkOptions(options);
  const result = await runOnPaths([paths].flat(), options, { patchForm: 'bytes' });
  return { ...result.report, diff: printPatch(result) };
}
