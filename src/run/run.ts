/** A whole run, over files and folders or over bytes that stand in for one file. */
import path from 'node:path';
import type { RunResult, Warning } from '../report/report';
import { statOf } from '../source/files';
import { isInside, realPath, reportedPath } from '../source/paths';
import { findFiles } from './find/files';
import type { Job } from '../engine/passes';
import { Collector } from './collector';
import { downloadFor } from './download/download';
import type { DownloadProgress } from './download/rounds';
import { FileRewriter, type PatchForm } from './one-file';
import { UsageError, type TreeOptions } from './options/public';
import { repositoriesOf, repositoryOfText, type Repository } from './repositories';
import { startScout } from './scout';
import { Surroundings } from './surroundings';
import { turnTaker } from './turns';

/** Someone who is asked about each change. */
export interface Reviewer {
  forFile(file: string): Job['confirm'];
  confirmLevel(file: string, message: string, before: string, after: string): Promise<boolean>;
  readonly hasQuit: boolean;
}

export interface Hooks extends DownloadProgress {
  patchForm: PatchForm;
  reviewer?: Reviewer;
  /** Is given what to warn of if the run is stopped half-way. */
  onStart?(lastWarnings: () => Warning[]): void;
}

export async function runOnPaths(paths: string[], options: TreeOptions, hooks: Hooks): Promise<RunResult> {
  const { patchForm, onProgress, reviewer } = hooks;
  if (options.jobs !== undefined && !(Number.isInteger(options.jobs) && options.jobs >= 1))
    throw new UsageError('--jobs takes a whole number from 1 up');
  const surroundings = new Surroundings(options);
  const { cwd, settings, topOf } = surroundings;
  const found = findFiles(paths, surroundings);
  const { files, failures } = found;
  const repositories = repositoriesOf(found, surroundings, options.since ?? undefined);
  if (options.download)
    await downloadFor(
      Array.from(files, (file) => ({ file })),
      surroundings,
      hooks,
    );
  const total = files.count();
  const scout = startScout(files, total, settings, options.jobs);
  const histories = new Map(repositories.map(({ top, history }) => [top, history]));
  const rewriter = new FileRewriter(settings, patchForm, surroundings, {
    readyScans: scout?.takeScan,
    historyOf: (file) => histories.get(topOf(path.dirname(file))),
  });
  const collector = new Collector(options, rewriter.project, repositories, surroundings);
  for (const failure of failures)
    collector.errors.push({ file: reportedPath(failure.path, cwd), code: 'read', message: failure.cause });

  hooks.onStart?.(() => collector.levelsInTheWay());
  const takeTurn = turnTaker();
  let done = 0;
  for (const file of files) {
    if (reviewer?.hasQuit) collector.leaveOut(file);
    done++;
    if (reviewer?.hasQuit || scout?.hasRuledOut(done - 1)) continue;
    const result = rewriter.file(file, reviewer?.forFile(reportedPath(file, cwd)));
    if (result) await collector.add(await result);
    if (reviewer) await collector.settle();
    const turn = takeTurn();
    if (!turn) continue;
    onProgress?.(done, total);
    await turn;
  }
  await scout?.stop();
  return collector.finish({ files, patchForm, confirm: reviewer?.confirmLevel.bind(reviewer) }, () =>
    warnOfIdleGlobs(repositories, surroundings),
  );
}

/** A glob of a settings file need not match in a run over a part of its project. */
function warnOfIdleGlobs(repositories: Repository[], { cwd, exclusions, named, warn }: Surroundings): void {
  for (const glob of exclusions.unmatched()) warn(cwd, `--exclude ${glob} matches nothing`);
  for (const config of new Set(repositories.flatMap(({ configs }) => configs)))
    if (named.some((folder) => isInside(folder, config.file)))
      for (const glob of exclusions.unmatched(config)) warn(config.file, `"${glob}" in exclude matches nothing`);
}

/** The real path of a file that need not exist. */
export function placeOnDisk(name: string): string {
  const file = path.resolve(name);
  return statOf(path.dirname(file)) ? path.join(realPath(path.dirname(file)), path.basename(file)) : file;
}

/** The output is the input itself where there is nothing to change, or an error. */
export async function runOnBytes(
  bytes: Buffer,
  name: string,
  options: TreeOptions,
  patchForm: PatchForm,
): Promise<RunResult & { output: Uint8Array }> {
  const [surroundings, file] = [new Surroundings(options), placeOnDisk(name)];
  const repository = repositoryOfText(file, surroundings);
  const isWanted = !surroundings.exclusions.coverFile(file);
  if (options.download && isWanted) await downloadFor([{ file, bytes }], surroundings, {});
  const rewriter = new FileRewriter(surroundings.settings, patchForm, surroundings);
  const collector = new Collector(options, rewriter.project, [repository], surroundings);
  const result = isWanted ? await rewriter.file(file, undefined, bytes) : undefined;
  if (result) await collector.add(result);
  const finished = await collector.finish({ files: [], patchForm });
  return { ...finished, output: (finished.report.changes.length > 0 && result?.rewrite?.after) || bytes };
}
