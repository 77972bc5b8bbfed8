/** What all steps of one run share. */
import { BuildFiles } from '../project/build-files';
import type { Warning } from '../report/report';
import { realPath, reportedPath } from '../source/paths';
import { Exclusions } from './find/patterns';

export class Surroundings {
  readonly cwd = realPath('.');
  /** Grows as the project is read. */
  readonly warnings: Warning[] = [];
  readonly warn = (file: string, message: string, line?: number): void =>
    void this.warnings.push({ file: reportedPath(file, this.cwd), line, message });
  readonly exclusions: Exclusions;
  readonly buildFiles = new BuildFiles(this.warn, {
    isExcluded: (file, top) => this.exclusions.coverBuildFile(file, top),
    nameOf: (file) => reportedPath(file, this.cwd),
  });

  /** @param exclude the globs of `--exclude` */
  constructor(exclude: string[] = []) {
    this.exclusions = new Exclusions(exclude, this.cwd);
  }
}
