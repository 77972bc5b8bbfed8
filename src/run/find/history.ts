/** `--since`: what has changed in one working copy since the merge base with a revision, committed or not. */
import path from 'node:path';
import { differencesOf } from '../../report/differences';
import { lastAtMost } from '../../source/edits';
import { LINE_END } from '../../source/lines';
import { SourceError } from '../../source/source-error';
import { askGit, fieldsOf } from './git';

/** Whether any of the lines from `first` to `last` has changed, or lines between them were removed. */
export type Touches = (first: number, last: number) => boolean;

const DEEPEN = 'run `git fetch --unshallow`, or in GitHub Actions check out with `fetch-depth: 0`';

const failure = (message: string): SourceError => new SourceError('history', message);

export class History {
  /** The id of what each changed file held at the merge base. A new file has none. */
  private readonly oldBlobs = new Map<string, string | undefined>();

  /** Throws a `SourceError` if git cannot tell. */
  constructor(
    private readonly top: string,
    private readonly revision: string,
  ) {
    // The raw form gives the ids. It also lists files that only look changed by their dates, which the counts leave out.
    const diff = ['diff-index', '-z', '--raw', '--numstat', '--no-abbrev', '--find-renames', '--ignore-submodules'];
    const fields = fieldsOf(this.git([...diff, this.mergeBase(revision), '--', '*.java'], this.withoutFilters()));
    const blobs = new Map<string, string | undefined>();
    for (let i = 0; i < fields.length; i++) {
      const [, blob, status] = /^:\d+ \d+ (\w+) \w+ (\w)/.exec(fields[i]) ?? [];
      if (blob) blobs.set(fields[(i += status === 'R' ? 2 : 1)], /^0+$/.test(blob) ? undefined : blob);
      else {
        // The two names of a renamed file are fields of their own.
        const name = fields[i].replace(/^\S+\t\S+\t/, '') || fields[(i += 2)];
        this.oldBlobs.set(path.resolve(top, name), blobs.get(name));
      }
    }
    for (const name of fieldsOf(this.git(['ls-files', '-z', '--others', '--exclude-standard', '--', '*.java'])))
      this.oldBlobs.set(path.resolve(top, name), blobs.get(name));
  }

  hasChanged(file: string): boolean {
    return this.oldBlobs.has(file);
  }

  /** The texts are compared here, not by git, which takes UTF-16 for binary and a new kind of line end for a change. */
  touchesIn(file: string, text: string, decode: (bytes: Buffer) => string): Touches {
    const blob = this.oldBlobs.get(file);
    if (!blob) return () => true;
    const old = decode(this.git(['cat-file', 'blob', blob]));
    // Removed lines count as the half line between their neighbours.
    const spans = differencesOf(old.split(LINE_END), text.split(LINE_END)).map(({ fresh: [from, to] }) =>
      from === to ? [from + 0.5, to + 0.5] : [from + 1, to],
    );
    const starts = spans.map(([start]) => start);
    return (first, last) => starts[0] <= last && spans[lastAtMost(starts, last)][1] >= first;
  }

  private mergeBase(revision: string): string {
    const isShallow = (): boolean => this.line(['rev-parse', '--is-shallow-repository']) === 'true';
    const commitOf = (name: string): string | undefined =>
      name.startsWith('-') ? undefined : this.line(['rev-parse', '--quiet', '--verify', `${name}^{commit}`]);
    if (!commitOf('HEAD')) throw failure('--since finds no commit in this repository; commit first, or leave it out');
    const commit = commitOf(revision);
    if (!commit)
      throw failure(
        `--since finds no revision '${revision}'; ` +
          (isShallow()
            ? `this clone is shallow, so ${DEEPEN}, and fetch that branch`
            : 'check its spelling, or `git fetch` it and name it with its remote, as in origin/main'),
      );
    // While a merge waits for its commit, what it brings in is already in the files.
    const base = this.line(['merge-base', commit, 'HEAD', ...[commitOf('MERGE_HEAD') ?? []].flat()]);
    if (base) return base;
    throw failure(
      `--since finds no merge base with '${revision}'; ` +
        (isShallow() ? `this clone is shallow, so ${DEEPEN}` : 'name a branch that shares history with this one'),
    );
  }

  /** To compare a file, git would pipe it through the filter that the repository names for it. */
  private withoutFilters(): Record<string, string> {
    const names = this.line(['config', '--name-only', '--get-regexp', '^filter\\..*\\.(clean|process|required)$']);
    if (names?.includes('=')) throw failure("--since cannot turn off a git filter that has '=' in its name; rename it");
    return Object.fromEntries((names?.split('\n') ?? []).map((name) => [name, '']));
  }

  /** Nothing if git's answer is no. */
  private line(args: string[]): string | undefined {
    const answer = askGit(this.top, args);
    if (answer.kind === 'output') return answer.bytes.toString().trim();
    if (!answer.isNo) throw failure(`--since cannot ask git (${answer.cause})`);
    return undefined;
  }

  private git(args: string[], settings?: Record<string, string>): Buffer {
    const answer = askGit(this.top, args, settings);
    if (answer.kind === 'output') return answer.bytes;
    if (!this.line(['config', '--get-regexp', '^remote\\..*\\.promisor$']))
      throw failure(`--since cannot ask git (${answer.cause})`);
    throw failure(
      '--since needs old versions of files that this partial clone lacks, and fetches nothing itself; ' +
        `run \`git diff --stat --merge-base ${this.revision}\` first, which fetches them`,
    );
  }
}
