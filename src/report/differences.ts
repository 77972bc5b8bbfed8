/**
 * Which lines of two texts differ. Myers's search finds the fewest edits, but takes the square of their number, so each
 * search stops after a fixed number and hands over the way that got furthest. The `diff` package can only give up there.
 */
import { groupBy } from '../source/collections';

/** Lines of the old text and those that take their place, each from the first index up to the second. */
export interface Difference {
  old: [number, number];
  fresh: [number, number];
}

/** The index of a line in the old text, and of one in the new. */
type Place = [old: number, fresh: number];

/** Up to this many removed and added lines, the result is the shortest there is. */
const EDITS_PER_SEARCH = 1000;

export function differencesOf(old: string[], fresh: string[]): Difference[] {
  // A line that only one text has is sure to differ, so no search spends an edit on it.
  const [left, right] = [indexesOfShared(old, fresh), indexesOfShared(fresh, old)];
  const matches = matchesOf(
    left.map((a) => old[a]),
    right.map((b) => fresh[b]),
  ).map(([a, b]): Place => [left[a], right[b]]);
  const found: Difference[] = [];
  let [oldDone, freshDone] = [0, 0];
  for (const [a, b] of [...matches, [old.length, fresh.length]]) {
    if (a > oldDone || b > freshDone) found.push({ old: [oldDone, a], fresh: [freshDone, b] });
    [oldDone, freshDone] = [a + 1, b + 1];
  }
  return found;
}

function indexesOfShared(lines: string[], others: string[]): number[] {
  const known = new Set(others);
  return [...lines.keys()].filter((index) => known.has(lines[index]));
}

/** The lines that stay, in order. */
function matchesOf(old: string[], fresh: string[]): Place[] {
  const end: Place = [old.length, fresh.length];
  const whole = search(old, fresh, [0, 0], end);
  if (!isShortOf(whole.reached, end)) return whole.matches;
  const stretches: Place[][] = [];
  let at: Place = [0, 0];
  for (const goal of [...landmarks(old, fresh), end]) {
    // A line that has moved up is already behind us.
    if (goal[1] < at[1]) continue;
    while (isShortOf(at, goal)) {
      const { matches, reached } = search(old, fresh, at, goal);
      stretches.push(matches);
      at = reached;
    }
    at = goal;
  }
  return stretches.flat();
}

/** Whether both texts have lines left, so that some may match. */
const isShortOf = (at: Place, goal: Place): boolean => at[0] < goal[0] && at[1] < goal[1];

/** The lines that each text has exactly once. They keep the two in step where one change is longer than a search. */
function landmarks(old: string[], fresh: string[]): Place[] {
  const [inOld, inFresh] = [old, fresh].map((lines) => groupBy(lines.keys(), (index) => lines[index]));
  return [...inOld].flatMap(([line, indexes]): Place[] => {
    const others = inFresh.get(line);
    return indexes.length === 1 && others?.length === 1 ? [[indexes[0], others[0]]] : [];
  });
}

/** The equal lines on the way from `start` towards `goal`, and where that way ends. */
function search(old: string[], fresh: string[], start: Place, goal: Place): { matches: Place[]; reached: Place } {
  // By the number of edits and then of removals among them: the furthest old line, or -1 if a text is too short.
  const furthest: number[][] = [];
  const freshAt = (line: number, edits: number, removals: number): number =>
    start[1] + line - start[0] + edits - 2 * removals;
  const endsWithRemoval = (edits: number, removals: number): boolean =>
    removals === edits || (removals > 0 && furthest[edits - 1][removals - 1] >= furthest[edits - 1][removals]);
  const afterLastEdit = (edits: number, removals: number): number => {
    if (edits === 0) return start[0];
    const step = Number(endsWithRemoval(edits, removals));
    const line = furthest[edits - 1][removals - step];
    return line < 0 ? -1 : line + step;
  };

  let best = { edits: 0, removals: 0, lines: -1 };
  for (let edits = 0; edits <= EDITS_PER_SEARCH && best.lines < goal[0] + goal[1]; edits++) {
    furthest.push(new Array<number>(edits + 1).fill(-1));
    for (let removals = 0; removals <= edits; removals++) {
      let a = afterLastEdit(edits, removals);
      let b = freshAt(a, edits, removals);
      if (a < 0 || a > goal[0] || b > goal[1]) continue;
      for (; a < goal[0] && b < goal[1] && old[a] === fresh[b]; b++) a++;
      furthest[edits][removals] = a;
      // Of two ways that get equally far, the better leaves the texts' remainders closer in length.
      const isBetter = a + b > best.lines || (a + b === best.lines && goal[0] - a >= goal[1] - b);
      if (isBetter) best = { edits, removals, lines: a + b };
    }
  }

  const matches: Place[] = [];
  for (let { edits, removals } = best; edits >= 0; edits--) {
    const first = afterLastEdit(edits, removals);
    for (let a = furthest[edits][removals] - 1; a >= first; a--) matches.push([a, freshAt(a, edits, removals)]);
    if (endsWithRemoval(edits, removals)) removals--;
  }
  const last = furthest[best.edits][best.removals];
  return { matches: matches.reverse(), reached: [last, best.lines - last] };
}
