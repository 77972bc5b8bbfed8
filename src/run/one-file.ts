/** The way of one file: read, screen, parse, transform, edit, parse again. Nothing here writes. */
import { defaultPrintSettings } from '../rewrite/layout/header-printer';
import type { ReadyScans } from '../classes/source-reader';
import { Project } from '../project/project';
import { forTerminal } from '../report/diff';
import { hunksBetween } from '../report/hunks';
import type { Change, FileError, Patch, Skip } from '../report/report';
import { memo, once } from '../source/collections';
import { decode, type Decoded } from '../source/encoding';
import { locator } from '../source/lines';
import { SourceError } from '../source/source-error';
import { reportedPath } from '../source/paths';
import { namesOf, type FileNames } from './ids';
import { checkAssumedEncoding, relevantBytes } from './read';
import type { Job } from '../engine/passes';
import { rewriteText, type Rewritten } from './rewritten';
import type { History } from './find/history';
import { transformsOf, type RunSettings, type Settings } from './options/settings';
import { rewriteForReview, type Reviewed } from './review/file';
import type { Surroundings } from './surroundings';
import { stoppableAtOnce, turnTaker } from './turns';

export interface FileResult {
  path: string;
  changes: Change[];
  skips: Skip[];
  error?: FileError;
  rewrite?: Rewrite;
  /** With the folder of its module. */
  review?: Reviewed & { module: string };
  /** Its source root, if a skip lacks a class and the build names libraries that are not on this machine. */
  lackingRoot?: string;
}

export interface Rewrite {
  before: Uint8Array;
  after: Uint8Array;
  root: string;
  linesRemoved: number;
  patch?: Patch;
}

/** Which form of diff the caller will print, if any. */
export type PatchForm = 'bytes' | 'text' | 'review' | 'none';

const NO_ADDRESS_SPACE =
  'Prettier cannot reserve address space for WebAssembly; raise `ulimit -v`, or start Node with --disable-wasm-trap-handler';

export function fileError(error: unknown, file: string, text?: string): FileError {
  if (error instanceof SourceError) {
    const position = error.offset !== undefined && text !== undefined ? locator(text)(error.offset) : {};
    return { file, ...position, code: error.code, message: error.message };
  }
  const { message } = error as Error;
  if (/WebAssembly.*(?:memory|allocate)/i.test(message)) return { file, code: 'limit', message: NO_ADDRESS_SPACE };
  if (/call stack/.test(message)) return { file, code: 'limit', message: 'the code nests too deeply' };
  return { file, code: 'internal', message: `a bug in catchfold, please report it: ${message}` };
}

export class FileRewriter {
  readonly project: Project;
  private readonly takeTurn = turnTaker();
  private readonly toolsFor = memo((settings: Settings) => {
    const transforms = transformsOf(settings);
    return { transforms, bytesIfRelevant: relevantBytes(transforms, settings) };
  });

  constructor(
    private readonly settings: RunSettings,
    private readonly patchForm: PatchForm,
    private readonly surroundings: Surroundings,
    private readonly extras: { readyScans?: ReadyScans; historyOf?(file: string): History | undefined } = {},
  ) {
    this.project = new Project(settings, surroundings.buildFiles, surroundings.warn, extras.readyScans);
  }

  /**
   * Returns at once, with nothing, for most files.
   * @param given the bytes, if they are not to be read from the path
   */
  file(file: string, confirm?: Job['confirm'], given?: Buffer): Promise<FileResult> | undefined {
    const failed = (error: unknown, text?: string): FileResult => ({
      path: file,
      changes: [],
      skips: [],
      error: fileError(error, reportedPath(file, this.surroundings.cwd), text),
    });
    let decoded: Decoded | undefined;
    try {
      const { transforms, bytesIfRelevant } = this.toolsFor(this.settings.of(file));
      const bytes = bytesIfRelevant(file, given);
      if (!bytes) return undefined;
      decoded = decode(bytes, this.project.encodingOf(file));
      if (decoded.assumed) checkAssumedEncoding(bytes, decoded.text, transforms);
      const rewrite = this.decodedFile.bind(this, file, decoded, confirm);
      return stoppableAtOnce(decoded.text, rewrite).catch((error: unknown) => failed(error, decoded?.text));
    } catch (error) {
      return Promise.resolve(failed(error, decoded?.text));
    }
  }

  /** @param file where the text is or would be on disk, if anywhere */
  text(text: string, file: string | undefined, confirm?: Job['confirm']): Promise<Rewritten | undefined> {
    return this.withJob(text, file, confirm, (names, job) => rewriteText(text, names, job));
  }

  private async withJob<Result extends Rewritten>(
    text: string,
    file: string | undefined,
    confirm: Job['confirm'],
    rewrite: (names: FileNames, job: Job) => Promise<Result | undefined>,
  ): Promise<Result | undefined> {
    const [{ project }, { cwd, warn }, settings] = [this, this.surroundings, this.settings.of(file)];
    const rewritten = await rewrite(file ? namesOf(file, cwd, project) : { file: '<text>', lasting: '' }, {
      allowed: settings.allowed,
      differentComments: settings.differentComments,
      screen: settings.screen,
      transforms: this.toolsFor(settings).transforms,
      symbolsOf: (packageName) => project.symbolsOf(file, packageName),
      printSettings: once(() => (file ? project.printSettingsOf(file) : defaultPrintSettings)),
      releaseOf: (packageName) => project.releaseOf(file, packageName),
      platformsOf: (packageName) => project.platformsOf(file, packageName),
      isWanted: file ? this.newWorkIn(file, text) : undefined,
      pause: this.takeTurn,
      confirm,
    });
    for (const { message, line } of rewritten?.warnings ?? []) warn(file ?? '<text>', message, line);
    return rewritten;
  }

  private newWorkIn(file: string, text: string): Job['isWanted'] {
    const history = this.extras.historyOf?.(file);
    if (!history) return undefined;
    const { declared } = this.project.encodingOf(file);
    const encoding = once(() => this.settings.of(file).encoding ?? declared?.());
    // The old text may be in another encoding than the user states for today's, which is no error.
    const touches = once(() => history.touchesIn(file, text, (bytes) => decode(bytes, { declared: encoding }).text));
    const locate = once(() => locator(text));
    return ({ start, end }) => touches()(locate()(start).line, locate()(end).line);
  }

  private async decodedFile(file: string, decoded: Decoded, confirm?: Job['confirm']): Promise<FileResult> {
    const { project, patchForm } = this;
    const rewritten: (Rewritten & { review?: Reviewed }) | undefined =
      patchForm === 'review'
        ? await this.withJob(decoded.text, file, confirm, (names, job) => rewriteForReview(decoded, names, job))
        : await this.text(decoded.text, file, confirm);
    if (!rewritten) return { path: file, changes: [], skips: [] };
    const { output, packageName, changes, skips, linesRemoved, review } = rewritten;
    const root = project.sources.rootOf(file, packageName);
    const isLacking = skips.some(({ missing }) => missing) && project.missingAt(root).artifacts.length > 0;
    return {
      path: file,
      changes,
      skips,
      lackingRoot: isLacking ? root : undefined,
      review: review && { ...review, module: project.sources.moduleAt(root).folder },
      rewrite: changes.length > 0 ? { ...rewriteOf(file, decoded, output, patchForm), root, linesRemoved } : undefined,
    };
  }
}

export function rewriteOf(
  file: string,
  { text, encode }: Decoded,
  output: string,
  form: PatchForm,
): Pick<Rewrite, 'before' | 'after' | 'patch'> {
  const [before, after] = [encode(text), encode(output)];
  if (form === 'none') return { before, after };
  const hunks =
    form === 'review'
      ? ''
      : form === 'bytes'
        ? hunksBetween(before.toString('latin1'), after.toString('latin1'))
        : hunksBetween(forTerminal(text), forTerminal(output));
  return { before, after, patch: { path: file, hunks } };
}
