/** What to tell a user whose build may not take the rewritten code. */
import { groupBy } from '../../source/collections';
import type { Levels } from './levels';
import { STATE_IT } from './place';
import type { Obstruction } from './survey';

export interface LevelWarning {
  file: string;
  line: number;
  message: string;
  /** The other places that it stands for. */
  others?: { file: string; line: number }[];
}

/** Up to this many places of one kind get a warning each. Of those with no known level, only one does. */
const MOST_OF_A_KIND = 3;

export function warningsOf(obstructions: Obstruction[], levels: Levels): LevelWarning[] {
  const kindOf = ({ place, repair }: Obstruction): string =>
    [place.tool, place.doubt !== undefined, repair.raises.length > 0, place.level === 'unknown'].join();
  return [...groupBy(obstructions, kindOf).values()].flatMap((kind) => {
    const all = kind.map((each) => {
      const { file, line } = each.repair.at ?? each.place.setting;
      return { file: levels.options.nameOf(file), line, message: messageOf(each, levels) };
    });
    // Two values in one line, such as a task's source and target, may give the same words.
    const [first, ...rest] = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()].sort((a, b) =>
      a.file < b.file ? -1 : a.file > b.file ? 1 : a.line - b.line,
    );
    if (rest.length < (kind[0].place.level === 'unknown' ? 1 : MOST_OF_A_KIND)) return [first, ...rest];
    const others = rest.map(({ file, line }) => ({ file, line }));
    const named = others.slice(0, MOST_OF_A_KIND).map(({ file, line }) => `${file}:${line}`);
    const end = others.length > named.length ? ', and those that --format json lists' : '';
    const count = `${others.length} more place${others.length > 1 ? 's' : ''}`;
    return { ...first, message: `${first.message}. The same goes for ${count}: ${named.join(', ')}${end}`, others };
  });
}

function messageOf({ place, repair, goal }: Obstruction, { options }: Levels): string {
  const { tool, setting, level, doubt, finding } = place;
  const needs = `the rewritten code needs Java ${goal}`;
  if (level === 'unknown') {
    const cause = finding ?? `the level of ${tool} cannot be found, as ${setting.value} has no known value`;
    const general = options.raiseLevel ? `set it here if it is below ${goal}` : 'state it with --release';
    return `${needs}, and ${cause}; ${finding ? repair.advice.replace(STATE_IT, general) : general}`;
  }
  const found = finding ?? `${tool} is set to ${setting.value}`;
  if (doubt) return `${needs}, and ${found}, which may apply (${doubt}); if it does, ${repair.advice}`;
  if (repair.raises.length > 0 && !options.raiseLevel)
    return `${needs}, and ${found}; pass --raise-level, or ${repair.advice}`;
  return `${needs}, and ${found}${repair.obstacle ? ` (to be changed by hand, as ${repair.obstacle})` : ''}; ${repair.advice}`;
}
