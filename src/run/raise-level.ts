/** `--raise-level`: changes to the build files of the source roots that have changed. */
import path from 'node:path';
import { defaultsTo7, raised } from '../project/levels';
import type { Project } from '../project/project';
import { propertiesEdit, valueEdit } from '../project/raising';
import type { Setting } from '../project/setting';
import type { Change } from '../report/report';
import { memo } from '../source/collections';
import { applyEdits, inOrder, type Edit } from '../source/edits';
import { decode } from '../source/encoding';
import { readFile, readSettings } from '../source/files';
import { LINE_END, locator } from '../source/lines';
import { isInside, realPath } from '../source/paths';
import { readable } from '../source/source-error';
import { regionIn } from './5-edit';
import { rewriteOf, type FileResult, type PatchForm } from './one-file';
import { inBytes } from './review/choices';
import { passagesAround, viewOf } from './review/excerpts';
import { reportedPath } from './surroundings';

export type Raise = Edit & { message: string };

export interface RaiseOptions {
  release: number;
  cwd: string;
  patchForm: PatchForm;
  /** Asked once for each build file, with its text before and after. */
  confirm?(file: string, message: string, before: string, after: string): Promise<boolean>;
}

/** Warns of each level that is out of reach. */
export async function raiseLevels(roots: string[], project: Project, options: RaiseOptions): Promise<FileResult[]> {
  const { release } = options;
  const decodedOf = memo((file: string) => readable(() => decode(readFile(file))));
  const raises = new Map<string, Map<number, Raise>>();
  for (const root of roots) {
    const settings = project.settingsAt(root);
    const { enclosing } = project.sources.moduleAt(root);
    const attempt = (file: string, message: string, edit: (text: string) => Edit | undefined): boolean => {
      const decoded =
        enclosing.some((folder) => isInside(folder, file)) && !file.endsWith('.pom') ? decodedOf(file) : undefined;
      const made = decoded && edit(decoded.text);
      if (made)
        raises.set(
          realPath(file),
          (raises.get(realPath(file)) ?? new Map<number, Raise>()).set(made.start, { ...made, message }),
        );
      return made !== undefined;
    };
    const isRaised = (setting: Setting): boolean => {
      const fresh = raised(setting.value, release);
      return (
        fresh !== undefined &&
        attempt(setting.file, `the level ${setting.value} becomes ${fresh}`, (text) =>
          valueEdit(setting, fresh, readSettings(setting.file) ?? '', text),
        )
      );
    };
    const levels = settings.levels.filter((setting) => !isRaised(setting));

    const { defaulted, unsetLevel } = settings;
    // A parent that is not here may set a higher level, and a new plugin defaults to one that will do.
    const isSettled =
      defaulted?.hasMissingParent || (unsetLevel !== undefined && release === 7 && defaultsTo7(unsetLevel.place.value));
    const names = isSettled ? [] : (defaulted?.names.map((name) => `maven.compiler.${name}`) ?? []);
    const needsDefault = names.length > 0 && (unsetLevel !== undefined || levels.length < settings.levels.length);
    const value = raised('1.1', release) as string;
    const isSet =
      needsDefault &&
      defaulted &&
      attempt(defaulted.file, `the level is set to ${value}`, (text) =>
        propertiesEdit(defaulted.file, text, names, value),
      );
    project.warnOfLowLevel(root, { levels, unsetLevel: isSet ? undefined : unsetLevel }, release);
  }

  const results: FileResult[] = [];
  for (const [file, own] of raises) {
    const decoded = decode(readFile(file));
    const { text } = decoded;
    const edits = inOrder([...own.values()]);
    const output = applyEdits(text, edits);
    const name = reportedPath(file, options.cwd);
    if (options.confirm && !(await options.confirm(name, edits[0].message, text, output))) continue;
    const region = regionIn(text);
    const changes = edits.map((edit): Change => ({
      file: name,
      ...region(edit),
      transform: 'raise-level',
      message: edit.message,
      clausesRemoved: 0,
      unsafe: false,
      unproven: [],
      notes: [],
      edits: [{ ...region(edit), text: edit.text }],
    }));
    const bytes = edits.map(inBytes(decoded));
    const review = options.patchForm === 'review' && {
      module: project.sources.moduleAt(path.dirname(file)).folder,
      changes: edits.map((edit) => viewOf(text, applyEdits(text, [edit]), (offset) => locator(text)(offset).line)),
      skips: [],
      clusters: [{ members: [[...edits.keys()]], outcomes: [[], bytes].map((each) => ({ edits: each, uses: [] })) }],
      imports: [],
      importGroups: [],
      passages: passagesAround(decoded.encode(text).toString('latin1'), bytes),
    };
    const linesRemoved = text.split(LINE_END).length - output.split(LINE_END).length;
    results.push({
      path: file,
      changes,
      skips: [],
      review: review || undefined,
      rewrite: { ...rewriteOf(file, decoded, output, options.patchForm), root: '', linesRemoved },
    });
  }
  return results;
}
