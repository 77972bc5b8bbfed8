/** What git ignores. Git itself is asked, as only it knows what is tracked; without it the ignore files are read. */
import type { Ignore } from 'ignore';
import path from 'node:path';
import type { Warn } from '../../classes/class-path';
import { memo, once } from '../../source/collections';
import { readSettings, statOf } from '../../source/files';
import { foldersUp, isInside, isWindows, relativeTo } from '../../source/paths';
import { askGit, fieldsOf } from './git';

/** The judge for one folder. */
export interface Ignorer {
  ignores(location: string, isFolder: boolean): boolean;
  withRulesOf(folder: string): Ignorer;
}

/** The rules of one ignore file, and the folder that they start from. */
interface Rules {
  folder: string;
  ignore: Ignore;
}

function rulesIn(folder: string, name = '.gitignore'): Rules[] {
  const text = readSettings(path.join(folder, name));
  if (!text) return [];
  const ignore = require('ignore') as typeof import('ignore');
  return [{ folder, ignore: ignore({ ignorecase: isWindows, allowRelativePaths: true }).add(text) }];
}

/** The deepest file with an opinion decides. */
function isIgnored(rules: Rules[], file: string, isFolder: boolean): boolean {
  for (const { folder, ignore } of rules.toReversed()) {
    const { ignored, unignored } = ignore.test(relativeTo(folder, file) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

export const byRules = (rules: Rules[] = [], onMatch?: () => void): Ignorer => ({
  ignores(location, isFolder) {
    const matches = isIgnored(rules, location, isFolder);
    if (matches) onMatch?.();
    return matches;
  },
  withRulesOf: (folder) => byRules([...rules, ...rulesIn(folder)], onMatch),
});

/** The files and folders of a working copy that are ignored and not tracked, or why git cannot tell. */
function ignoredIn(top: string): Set<string> | { cause: string } {
  const answer = askGit(top, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory']);
  return answer.kind === 'failure' ? answer : new Set(fieldsOf(answer.bytes).map((name) => path.resolve(top, name)));
}

export class WorkingCopies {
  private readonly ignoredIn = memo(ignoredIn);

  constructor(private readonly warn: Warn) {}

  /** For a folder that is named, or is the top of a working copy. Naming it overrules what ignores it whole. */
  ignorerAt(folder: string): Ignorer {
    const top = foldersUp(folder).find((each) => statOf(path.join(each, '.git')));
    if (!top) return byRules();
    const line = foldersUp(folder).filter((each) => isInside(top, each));
    const ignored = this.ignoredIn(top);
    if (ignored instanceof Set && !line.some((each) => ignored.has(each))) {
      const byGit: Ignorer = { ignores: (location) => ignored.has(location), withRulesOf: () => byGit };
      return byGit;
    }
    const above = line.slice(1).reverse();
    const rules = [...rulesIn(top, '.git/info/exclude'), ...above.flatMap((each) => rulesIn(each))];
    const mention = once(() => {
      if ('cause' in ignored)
        this.warn(
          top,
          `git cannot be asked (${ignored.cause}), so what .gitignore matches is left out even if it is tracked`,
        );
    });
    return byRules(
      rules.filter((each) => each.folder === folder || !isIgnored([each], folder, true)),
      mention,
    );
  }
}
