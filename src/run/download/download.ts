/**
 * `--download`. Trial runs that write nothing show what each module needs. What arrives for one module is seen by the
 * others, and can leave them short of a type that the shipped index had supplied, so trials repeat until none needs more.
 */
import path from 'node:path';
import { memo } from '../../source/collections';
import { FileRewriter } from '../one-file';
import type { RunSettings, Settings } from '../options/settings';
import { Surroundings } from '../surroundings';
import { letSignalsIn } from '../turns';
import { findMaven } from './maven';
import { Downloader, type DownloadProgress, type Needs } from './rounds';

interface Source {
  file: string;
  /** Set if they are not to be read from the file. */
  bytes?: Buffer;
}

interface Candidate extends Source {
  /** The changes of the trial before, and the source root that they are in. */
  earlier?: { changes: string[]; root: string };
}

export async function downloadFor(
  sources: Source[],
  { settings, warn }: Surroundings,
  progress: DownloadProgress,
): Promise<void> {
  const downloader = new Downloader(settings, findMaven(), progress);
  const needs: Needs = new Map();
  let candidates = await trial(sources, settings, needs);
  while (await downloader.fetch(needs)) candidates = await trial(candidates, settings, needs);
  downloader.warnOfFailures(warn);
}

/** Adds to `needs`, and resolves to the files whose modules may come to need more. */
async function trial(candidates: Candidate[], settings: RunSettings, needs: Needs): Promise<Candidate[]> {
  // A doubt that a flag would overrule is still worth settling.
  const strict = memo((own: Settings): Settings => ({ ...own, allowed: [] }));
  const rewriter = new FileRewriter(
    { ...settings, of: (file) => strict(settings.of(file)) },
    'none',
    new Surroundings(),
  );
  const open: Candidate[] = [];
  for (const { file, bytes, earlier } of candidates) {
    if (earlier && needs.get(earlier.root) === 'libraries') continue;
    const result = await rewriter.file(file, undefined, bytes);
    if (!result) continue;
    await letSignalsIn();
    const { rewrite, lackingRoot, skips } = result;
    const root = rewrite?.root ?? lackingRoot ?? earlier?.root ?? path.dirname(file);
    const changes = result.changes.map(({ line, column, message }) => `${line}:${column} ${message}`);
    const mayChange = changes.length > 0 || skips.some(({ reason }) => settings.of(file).allowed.includes(reason));
    if (lackingRoot || earlier?.changes.some((change) => !changes.includes(change))) needs.set(root, 'libraries');
    // A parent may state the source level and the platform.
    else if (mayChange && !needs.has(root)) needs.set(root, 'parents');
    if (changes.length + skips.length > 0) open.push({ file, bytes, earlier: { changes, root } });
  }
  return open;
}
