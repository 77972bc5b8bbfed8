/** What all steps of one run share. */
import { BuildFiles } from '../project/build-files';
import type { Warning } from '../report/report';
import { isInside, realPath, relativeTo } from '../source/paths';

/** A path as reports give it: from the current folder and with `/` if it is inside that, else absolute. */
export const reportedPath = (file: string, cwd: string): string =>
  isInside(cwd, file) ? relativeTo(cwd, file) || '.' : file;

export class Surroundings {
  readonly cwd = realPath('.');
  /** Grows as the project is read. */
  readonly warnings: Warning[] = [];
  readonly warn = (file: string, message: string, line?: number): void =>
    void this.warnings.push({ file: reportedPath(file, this.cwd), line, message });
  readonly buildFiles = new BuildFiles(this.warn);
}
