/** `--since`: what has changed in one working copy since the merge base with a revision, committed or not. */
import path from 'node:path';
import { differencesOf } from '../../report/differences';
import { groupBy } from '../../source/collections';
import { lastAtMost } from '../../source/edits';
import { LINE_END } from '../../source/lines';
import { SourceError } from '../../source/source-error';
import { askGit, fieldsOf } from './git';

/** Whether any of the lines from `first` to `last` has changed, or lines between them were removed. */
export type Touches = (first: number, last: number) => boolean;

/** @param what a remote and a refspec, after a space */
const deepening = (what = ''): string =>
  `this clone is shallow, so run \`git fetch --unshallow${what}\`, or in GitHub Actions check out with \`fetch-depth: 0\``;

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
    const removed: string[] = [];
    for (let i = 0; i < fields.length; i++) {
      const [, blob, status] = /^:\d+ \d+ (\w+) \w+ (\w)/.exec(fields[i]) ?? [];
      if (blob) blobs.set(fields[(i += status === 'R' ? 2 : 1)], /^0+$/.test(blob) ? undefined : blob);
      if (status === 'D') removed.push(fields[i]);
      if (!blob) {
        // The two names of a renamed file are fields of their own.
        const name = fields[i].replace(/^\S+\t\S+\t/, '') || fields[(i += 2)];
        this.oldBlobs.set(path.resolve(top, name), blobs.get(name));
      }
    }
    // git sees a move only once it is staged. Until then a file is known by its name, which is that of its class.
    const namesakes = groupBy(removed, (name) => path.basename(name));
    for (const name of fieldsOf(this.git(['ls-files', '-z', '--others', '--exclude-standard', '--', '*.java']))) {
      const earlier = namesakes.get(path.basename(name));
      this.oldBlobs.set(path.resolve(top, name), blobs.get(earlier?.length === 1 ? earlier[0] : name));
    }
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
    if (!this.commitOf('HEAD'))
      throw failure('--since finds no commit in this repository; commit first, or leave it out');
    const commit = this.commitOf(revision);
    if (!commit) throw failure(`--since finds no revision '${revision}'; ${this.wayToFind(revision)}`);
    // While a merge waits for its commit, what it brings in is already in the files.
    const base = this.line(['merge-base', commit, 'HEAD', ...[this.commitOf('MERGE_HEAD') ?? []].flat()]);
    if (base) return base;
    throw failure(
      `--since finds no merge base with '${revision}'; ` +
        (this.isShallow() ? deepening() : 'name a branch that shares history with this one'),
    );
  }

  private wayToFind(revision: string): string {
    const [start, end] = revision.split(/\.{2,3}/) as [string, string?];
    if (start && end !== undefined) return `name one revision and not a range, as in --since ${start}`;
    const remotes = this.line(['remote'])?.split('\n').filter(Boolean) ?? [];
    const fetched = remotes.find((remote) => this.commitOf(`${remote}/${revision}`));
    if (fetched) return `did you mean ${fetched}/${revision}?`;
    const remote = remotes.find((each) => revision.startsWith(`${each}/`));
    if (!remote || !/^\w[\w./-]*$/.test(revision))
      return this.isShallow()
        ? `${deepening()}, and name a branch with its remote, as in origin/main`
        : 'check its spelling, or `git fetch` it and name it with its remote, as in origin/main';
    // A clone of one branch, as a shallow one is by default, keeps no other branch unless the refspec says where.
    const what = ` ${remote} ${revision.slice(remote.length + 1)}:refs/remotes/${revision}`;
    return this.isShallow() ? deepening(what) : `check its spelling, or run \`git fetch${what}\``;
  }

  private isShallow(): boolean {
    return this.line(['rev-parse', '--is-shallow-repository']) === 'true';
  }

  private commitOf(name: string): string | undefined {
    return name.startsWith('-') ? undefined : this.line(['rev-parse', '--quiet', '--verify', `${name}^{commit}`]);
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
