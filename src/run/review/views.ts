/** What the card of a choice shows: the file with no more than its prerequisites, and with the choice too. */
import type { AppliedChange } from '../../engine/passes';
import { closureOf, follow } from '../../report/html/recipe';
import type { Choice } from '../../report/html/review';
import { append, memo } from '../../source/collections';
import type { Range } from '../../source/edits';
import type { Choices } from './choices';
import { pointAt, type Excerpts } from './excerpts';

const spokenOf = ({ range, unproven }: AppliedChange): Range[] => [range, ...unproven.map(({ at }) => pointAt(at))];

export function viewsOf(
  { choices, recipe, importNames }: Choices,
  excerpts: Excerpts,
): Pick<Choice, 'view' | 'sharedImports'>[] {
  const editsOf = new Map<number, number[]>();
  for (const [i, { ifAll, ifAny = [] }] of recipe.edits.entries())
    for (const choice of [...ifAll, ...ifAny]) append(editsOf, choice, i);
  const outcomeOf = (ticked: Set<number>): ReturnType<typeof follow> => {
    const own = [...new Set([...ticked].flatMap((choice) => editsOf.get(choice) ?? []))].sort((a, b) => a - b);
    return follow({ ...recipe, edits: own.map((i) => recipe.edits[i]) }, (choice) => ticked.has(choice));
  };
  const withPrerequisites = memo((choice: number) => closureOf([choice], (each) => choices[each].requires));
  const all = follow(recipe, () => true);

  return choices.map(({ changes }, choice) => {
    const needed = withPrerequisites(choice);
    const assumed = new Set([...needed].filter((other) => !withPrerequisites(other).has(choice)));
    const [before, after] = [outcomeOf(assumed), outcomeOf(needed)];
    return {
      view: excerpts.comparisons(before.edits, after.edits, changes.flatMap(spokenOf), changes[0].transform.isBulk),
      sharedImports: importNames.filter(
        (_, i) => all.uses[i] === 0 && after.uses[i] > 0 && after.uses[i] < before.uses[i],
      ),
    };
  });
}
