/** What all steps of one run share. */
import path from 'node:path';
import { BuildFiles } from '../project/build-files';
import { repositoryOf } from '../project/layout/layout';
import type { Warning } from '../report/report';
import { memo } from '../source/collections';
import { realPath, reportedPath } from '../source/paths';
import { Exclusions } from './find/patterns';
import type { Config } from './options/config-file';
import { Configs } from './options/configs';
import type { TreeOptions } from './options/public';
import { checkValues, settingsFrom, type RunSettings } from './options/settings';

export class Surroundings {
  readonly cwd = realPath('.');
  /** The real paths of the folders that the user named. Grows as the files are found. */
  readonly named: string[] = [];
  /** Grows as the project is read. */
  readonly warnings: Warning[] = [];
  readonly warn = (file: string, message: string, line?: number): void =>
    void this.warnings.push({ file: reportedPath(file, this.cwd), line, message });
  readonly buildFiles = new BuildFiles(this.warn, {
    // A build file may be above the folders that the user named, so a glob may start from the top of its project too.
    isExcluded: (file, top) => this.exclusions.coverBuildFile(file, [...this.named, top]),
    nameOf: (file) => reportedPath(file, this.cwd),
  });
  readonly configs: Configs;
  readonly exclusions: Exclusions;
  readonly settings: RunSettings;

  /** The top of the repository that a folder is in. A project with a settings file counts as one without git. */
  readonly topOf = memo(
    (folder: string): string => repositoryOf(folder, this.buildFiles.folders) ?? this.configs.topOf(folder) ?? this.cwd,
  );

  constructor(options: TreeOptions = {}) {
    checkValues(options);
    this.configs = new Configs(options.config ?? undefined, () => [this.cwd, ...this.named], this.buildFiles.folders);
    this.exclusions = new Exclusions(options.exclude ?? [], this.cwd, this.configs);
    const under = memo((config: Config | undefined) => settingsFrom(options, config?.options ?? {}, this.warn));
    this.settings = {
      folders: this.named,
      raiseLevel: options.raiseLevel ?? false,
      of: (file) => under(file ? this.configs.at(path.dirname(file)) : this.configs.named),
    };
  }
}
