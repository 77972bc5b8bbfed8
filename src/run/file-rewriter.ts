/** The way of one file: read, screen, parse, transform, edit, parse again. Nothing here writes. */
import path from 'node:path';
import { transforms } from '../../transforms';
import type { Transform } from '../../transforms/transform';
import { defaultPrintSettings } from '../java/header-printer';
import { isInside } from '../project/layout';
import { Project } from '../project/project';
import { forTerminal, hunksBetween } from '../report/diff';
import type { Change, FileError, Patch, Skip, Warning } from '../report/report';
import { once } from '../source/collections';
import { decode, type Decoded } from '../source/encoding';
import { peekFile } from '../source/files';
import { locator } from '../source/lines';
import { SourceError } from '../source/source-error';
import type { Settings } from './settings';
import type { Job } from './passes';
import { checkAssumedEncoding, mayMention } from './reading';
import { rewriteText, type Rewritten } from './rewrite-text';
import { mayHoldWork } from './screening';

export interface FileResult {
  path: string;
  changes: Change[];
  skips: Skip[];
  error?: FileError;
  rewrite?: Rewrite;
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

/** A path as reports give it: from the current folder and with `/` if it is inside that, else absolute. */
export const reportedPath = (file: string, cwd: string): string =>
  isInside(cwd, file) ? path.relative(cwd, file).split(path.sep).join('/') || '.' : file;

export function fileError(error: unknown, file: string, text?: string): FileError {
  if (error instanceof SourceError) {
    const position = error.offset !== undefined && text !== undefined ? locator(text)(error.offset) : {};
    return { file, ...position, code: error.code, message: error.message };
  }
  const { message } = error as Error;
  if (/call stack/.test(message)) return { file, code: 'limit', message: 'the code nests too deeply' };
  return { file, code: 'internal', message: `a bug in catchfold, please report it: ${message}` };
}

export class FileRewriter {
  readonly project: Project;
  /** Grows as the project is read. */
  readonly warnings: Warning[] = [];
  private readonly transforms: Transform[];
  private readonly keywords: string[];

  constructor(
    private readonly settings: Settings,
    private readonly patchForm: PatchForm,
  ) {
    this.project = new Project(settings, (file, message, line) =>
      this.warnings.push({ file: reportedPath(file, settings.cwd), line, message }),
    );
    this.transforms = transforms.filter(({ name }) => settings.transforms.includes(name));
    this.keywords = [...new Set(this.transforms.map(({ keyword }) => keyword))];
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
      const bytes = given ?? peekFile(file);
      if (!(decoded = this.decodeIfRelevant(bytes, file))) return undefined;
      if (decoded.assumed) checkAssumedEncoding(bytes, decoded.text, this.transforms);
      return this.decodedFile(file, decoded, confirm).catch((error: unknown) => failed(error, decoded?.text));
    } catch (error) {
      return Promise.resolve(failed(error, decoded?.text));
    }
  }

  /** Whether `file` would give anything. It may say yes in vain, and does so for any trouble. */
  mayHoldWork(file: string): boolean {
    try {
      const decoded = this.decodeIfRelevant(peekFile(file), file);
      if (!decoded) return false;
      return (
        decoded.assumed ?? mayHoldWork(decoded.text, this.transforms, (name) => this.project.symbolsOf(file, name))
      );
    } catch {
      return true;
    }
  }

  /** @param file where the text is or would be on disk, if anywhere */
  async text(text: string, file: string | undefined, confirm?: Job['confirm']): Promise<Rewritten | undefined> {
    const { project, settings } = this;
    const rewritten = await rewriteText(text, file ? reportedPath(file, settings.cwd) : '<text>', {
      ...settings,
      transforms: this.transforms,
      symbolsOf: (packageName) => project.symbolsOf(file, packageName),
      printSettings: once(() => (file ? project.printSettingsOf(file) : Promise.resolve(defaultPrintSettings))),
      confirm,
    });
    if (file && rewritten?.changes.length) project.warnOfLowLevel(file, rewritten.packageName);
    return rewritten;
  }

  private decodeIfRelevant(bytes: Buffer, file: string): Decoded | undefined {
    const { screen, encoding = '' } = this.settings;
    const isWide = /^(?:utf-?(?:7|16|32)|ucs)/i.test(encoding);
    const isRelevant = !screen || isWide || this.keywords.some((keyword) => mayMention(bytes, keyword));
    return isRelevant ? decode(bytes, this.project.encodingOf(file)) : undefined;
  }

  private async decodedFile(file: string, { text, encode }: Decoded, confirm?: Job['confirm']): Promise<FileResult> {
    const rewritten = await this.text(text, file, confirm);
    const result = { path: file, changes: rewritten?.changes ?? [], skips: rewritten?.skips ?? [] };
    if (!rewritten?.changes.length) return result;
    const { output, packageName, linesRemoved } = rewritten;
    const [before, after] = [encode(text), encode(output)];
    const hunks =
      this.patchForm === 'bytes'
        ? hunksBetween(before.toString('latin1'), after.toString('latin1'))
        : this.patchForm === 'text'
          ? hunksBetween(forTerminal(text), forTerminal(output))
          : undefined;
    const patch = hunks === undefined ? undefined : { path: file, hunks };
    return { ...result, rewrite: { before, after, root: this.project.rootOf(file, packageName), linesRemoved, patch } };
  }
}
