/** The way of one file: read, screen, parse, transform, edit, parse again. Nothing here writes. */
import type { Transform } from '../../transforms/transform';
import { defaultPrintSettings } from '../java/printing/header-printer';
import { Project } from '../project/project';
import { forTerminal, hunksBetween } from '../report/diff';
import type { Change, FileError, Patch, Skip } from '../report/report';
import { once } from '../source/collections';
import { decode, type Decoded } from '../source/encoding';
import { locator } from '../source/lines';
import { SourceError } from '../source/source-error';
import { checkAssumedEncoding, relevantBytes } from './2-read';
import type { Job } from './4-transform';
import { rewriteText, type Rewritten } from './5-edit';
import { transformsOf, type Settings } from './options/settings';
import { reportedPath, type Surroundings } from './surroundings';

export interface FileResult {
  path: string;
  changes: Change[];
  skips: Skip[];
  error?: FileError;
  rewrite?: Rewrite;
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
export type PatchForm = 'bytes' | 'text' | 'none';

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
  private readonly transforms: Transform[];
  private readonly bytesIfRelevant: ReturnType<typeof relevantBytes>;

  constructor(
    private readonly settings: Settings,
    private readonly patchForm: PatchForm,
    { buildFiles, warn }: Surroundings,
  ) {
    this.project = new Project(settings, buildFiles, warn);
    this.transforms = transformsOf(settings);
    this.bytesIfRelevant = relevantBytes(this.transforms, settings);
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
      error: fileError(error, reportedPath(file, this.settings.cwd), text),
    });
    let decoded: Decoded | undefined;
    try {
      const bytes = this.bytesIfRelevant(file, given);
      if (!bytes) return undefined;
      decoded = decode(bytes, this.project.encodingOf(file));
      if (decoded.assumed) checkAssumedEncoding(bytes, decoded.text, this.transforms);
      return this.decodedFile(file, decoded, confirm).catch((error: unknown) => failed(error, decoded?.text));
    } catch (error) {
      return Promise.resolve(failed(error, decoded?.text));
    }
  }

  /** @param file where the text is or would be on disk, if anywhere */
  async text(text: string, file: string | undefined, confirm?: Job['confirm']): Promise<Rewritten | undefined> {
    const { project, settings } = this;
    const rewritten = await rewriteText(text, file ? reportedPath(file, settings.cwd) : '<text>', {
      ...settings,
      transforms: this.transforms,
      symbolsOf: (packageName) => project.symbolsOf(file, packageName),
      printSettings: once(() => (file ? project.printSettingsOf(file) : defaultPrintSettings)),
      releaseOf: (packageName) => project.releaseOf(file, packageName),
      confirm,
    });
    if (file && rewritten?.changes.length) project.warnOfLowLevel(file, rewritten.packageName);
    return rewritten;
  }

  private async decodedFile(file: string, { text, encode }: Decoded, confirm?: Job['confirm']): Promise<FileResult> {
    const rewritten = await this.text(text, file, confirm);
    if (!rewritten) return { path: file, changes: [], skips: [] };
    const { output, packageName, changes, skips, linesRemoved } = rewritten;
    const root = this.project.sources.rootOf(file, packageName);
    const isLacking = skips.some(({ missing }) => missing) && this.project.missingAt(root).artifacts.length > 0;
    const result = { path: file, changes, skips, lackingRoot: isLacking ? root : undefined };
    if (changes.length === 0) return result;
    const [before, after] = [encode(text), encode(output)];
    const hunks =
      this.patchForm === 'bytes'
        ? hunksBetween(before.toString('latin1'), after.toString('latin1'))
        : this.patchForm === 'text'
          ? hunksBetween(forTerminal(text), forTerminal(output))
          : undefined;
    const patch = hunks === undefined ? undefined : { path: file, hunks };
    return {
      ...result,
      rewrite: { before, after, root, linesRemoved, patch },
    };
  }
}
