/** Whether an entry is about one project, judged by `subprojects`, `project(':a')` and the like. */
import path from 'node:path';
import type { Answer } from '../../source/answer';
import { FUNCTION, LIST, type Step } from './script';
import { is, stringsIn, tokensIn } from './tokens';

export interface Subject {
  /** The folders of the project, of the one whose script has the entry, and of the build. */
  folder: string;
  owner: string;
  top: string;
  /** Whether the settings give projects other names or folders than the usual ones. */
  isRenamed: boolean;
}

/** `path` is what is left without the steps that choose projects. */
export function selectionBy(steps: Step[], subject: Subject): { applies: Answer; path: Step[] } {
  const answers = steps.map((step, i) => (i < steps.length - 1 ? chooses(step, subject) : undefined));
  return {
    applies: answers.findLast(Boolean) ?? (subject.folder === subject.owner ? 'yes' : 'no'),
    path: steps.filter((_, i) => !answers[i]),
  };
}

/** Nothing for a step that chooses no projects. */
function chooses({ name, args }: Step, subject: Subject): Answer | undefined {
  const { folder, owner, top } = subject;
  if (name === 'allprojects') return 'yes';
  if (name === 'subprojects') return folder === owner ? 'no' : 'yes';
  if (name === 'rootProject') return folder === top ? 'yes' : 'no';
  if (name === FUNCTION) return 'maybe';
  const names = stringsIn(args).map(({ text }) => text);
  if (name === 'project' && args.length > 0) return isAmong(names, subject);
  const words = tokensIn(args)
    .filter(({ kind }) => kind === 'word')
    .map(({ text }) => text);
  const isAboutTasksOrTypes = words.some((word) => /^compile|^tasks$|^javadoc$|^[A-Z]/.test(word));
  if ((name !== 'configure' && name !== LIST) || words.length === 0 || isAboutTasksOrTypes) return undefined;
  if (args.length === 1 && is(args[0], 'allprojects', 'subprojects'))
    return chooses({ name: words[0], args: [] }, subject);
  return words.every((word) => word === 'project' || word === 'listOf') ? isAmong(names, subject) : 'maybe';
}

function isAmong(names: string[], { folder, owner, top, isRenamed }: Subject): Answer {
  if (names.some((name) => path.join(name.startsWith(':') ? top : owner, ...name.split(':')) === folder)) return 'yes';
  return names.length === 0 || isRenamed || names.some((name) => name.includes('$')) ? 'maybe' : 'no';
}
