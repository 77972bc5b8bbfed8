/** Imports belong to no one change: a new one comes with any change that needs it, and an old one goes with its last use. */
import type { AppliedChange, Passes } from '../../engine/passes';
import type { JavaFile } from '../../java/reading/java-file';
import type { Import } from '../../java/tree/nodes';
import type { ConditionalEdit, Recipe } from '../../report/html/review';
import { removeImports, usesOf } from '../../rewrite/imports';
import type { Edit } from '../../source/edits';
import type { Piece } from './pieces';

/** Those that some choice of the changes may leave unused. */
export function importsAtStake({ first, changes }: Passes): Import[] {
  const ranges = new Map(
    changes.flatMap(({ footprint }) => footprint.map((each) => [`${each.start} ${each.end}`, each])),
  );
  const words = new Set<string>();
  for (const range of ranges.values()) for (const word of first.tokens.within(range)) words.add(word);
  return first.unit.imports.filter(
    (each) => each.form === 'single' && words.has(each.names.at(-1) as string) && usesOf(first, each).length > 0,
  );
}

export function removalsOf(file: JavaFile, imports: Import[]): Omit<Recipe, 'edits'> {
  // As if an import were added beside it, so that no blank line goes along.
  const alone = imports.map((each): Edit => removeImports(file, [each], [each.start])[0]);
  const groups: number[][] = [];
  for (const i of imports.keys()) {
    if (i > 0 && alone[i - 1].end >= alone[i].start) groups[groups.length - 1].push(i);
    else groups.push([i]);
  }
  return {
    imports: imports.map((each, i) => ({ uses: usesOf(file, each).length, removal: alone[i] })),
    importGroups: groups.map((members) => {
      const own = members.map((i) => imports[i]);
      return { members, together: removeImports(file, own, []) };
    }),
  };
}

/** One edit for each new line among the imports. A blank one comes with any import. */
export function additionsOf(pieces: Piece[], choiceOf: Map<AppliedChange, number>): ConditionalEdit[] {
  const needing = (name: string | undefined): number[] => {
    const own = [...choiceOf].filter(([{ newImports }]) => (name ? newImports.includes(name) : newImports.length > 0));
    return [...new Set(own.map(([, choice]) => choice))];
  };
  return pieces.flatMap(({ start, end, text }) =>
    Array.from(text.matchAll(/(?:import (.+);)?(?:\r\n|\r|\n)/g), ([line, name]) => ({
      start,
      end,
      text: line,
      ifAll: [],
      ifAny: needing(name),
    })),
  );
}
