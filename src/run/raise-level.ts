/** `--raise-level`: changes to the build files of the source roots that have changed. */
import path from 'node:path';
import type { Project } from '../project/project';
import { Raises } from '../project/level/raising';
import type { Change } from '../report/report';
import { applyEdits, inOrder } from '../source/edits';
import { decode } from '../source/encoding';
import { readFile } from '../source/files';
import { LINE_END, locator } from '../source/lines';
import { regionIn } from './5-edit';
import { rewriteOf, type FileResult, type PatchForm } from './one-file';
import { inBytes } from './review/choices';
import { passagesAround, viewOf } from './review/excerpts';
import { reportedPath } from './surroundings';

export interface RaiseOptions {
  release: number;
  cwd: string;
  patchForm: PatchForm;
  /** Asked once for each build file, with its text before and after. */
  confirm?(file: string, message: string, before: string, after: string): Promise<boolean>;
}

/** Warns of each level that is out of reach. */
export async function raiseLevels(roots: string[], project: Project, options: RaiseOptions): Promise<FileResult[]> {
  const raises = new Raises(options.release);
  for (const root of roots)
    project.warnOfLowLevel(raises.raise(project.settingsAt(root), project.sources.moduleAt(root)), options.release);

  const results: FileResult[] = [];
  for (const [file, own] of raises.byFile) {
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
