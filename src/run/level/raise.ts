/** `--raise-level`: the changes to build files. */
import path from 'node:path';
import type { Raise } from '../../project/level/place';
import { editsFor, type LevelEdit } from '../../project/level/raising';
import type { Project } from '../../project/project';
import type { Change } from '../../report/report';
import { groupBy } from '../../source/collections';
import { applyEdits } from '../../source/edits';
import { decodeSettings, type Decoded } from '../../source/encoding';
import { readFile } from '../../source/files';
import { LINE_END, lineStart } from '../../source/lines';
import { realPath, reportedPath } from '../../source/paths';
import { SourceError } from '../../source/source-error';
import { regionIn } from '../rewritten';
import { fileError, rewriteOf, type FileResult, type PatchForm } from '../one-file';
import { idsFor, namesOf, type FileNames } from '../ids';
import { reviewOfBuildFile } from '../review/file';
import type { Surroundings } from '../surroundings';

export interface RaiseOptions {
  patchForm: PatchForm;
  /** Asked once for each build file, with its text before and after. */
  confirm?(file: string, message: string, before: string, after: string): Promise<boolean>;
}

/** `declined` are the raises that the user did not want. */
export async function resultsOf(
  raises: Raise[],
  project: Project,
  { cwd, buildFiles }: Surroundings,
  { patchForm, confirm }: RaiseOptions,
): Promise<{ results: FileResult[]; declined: Raise[] }> {
  const [results, declined]: [FileResult[], Raise[]] = [[], []];
  for (const [file, own] of groupBy(raises, (raise) => realPath(raise.file))) {
    const name = reportedPath(file, cwd);
    try {
      const decoded = decodeSettings(readFile(file));
      const { text } = decoded;
      if (own.some((raise) => buildFiles.text(raise.file) !== text))
        throw new SourceError('write', 'the file changed since it was read; run again');
      const edits = editsFor(own, file, text);
      const isWanted =
        edits.length > 0 && (await confirm?.(name, edits[0].message, text, applyEdits(text, edits))) !== false;
      if (isWanted) results.push(resultOf(file, namesOf(file, cwd, project), decoded, edits, project, patchForm));
      else declined.push(...own);
    } catch (error) {
      results.push({ path: file, changes: [], skips: [], error: fileError(error, name) });
    }
  }
  return { results, declined };
}

function resultOf(
  file: string,
  { file: name, lasting }: FileNames,
  decoded: Decoded,
  edits: LevelEdit[],
  project: Project,
  patchForm: PatchForm,
): FileResult {
  const { text } = decoded;
  const output = applyEdits(text, edits);
  const region = regionIn(text);
  const idOf = idsFor(lasting);
  const changes = edits.map((edit): Change => ({
    id: idOf('raise-level', text.slice(lineStart(text, edit.start), edit.end).trim()),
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
  const review = patchForm === 'review' && {
    module: project.sources.moduleAt(path.dirname(file)).folder,
    ...reviewOfBuildFile(decoded, edits),
  };
  const linesRemoved = text.split(LINE_END).length - output.split(LINE_END).length;
  return {
    path: file,
    changes,
    skips: [],
    review: review || undefined,
    rewrite: { ...rewriteOf(file, decoded, output, patchForm), root: '', linesRemoved },
  };
}
