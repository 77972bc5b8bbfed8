/** Sorts the places of all changed sources into those to raise and those to name. */
import { groupBy } from '../../source/collections';
import { placeKeyOf } from '../setting';
import { NEEDED, type Levels } from './levels';
import type { Place, Repair, Source } from './place';
import { isBelow } from './spelling';

/** A place that is in the way, or may be. */
export interface Obstruction {
  place: Place;
  repair: Repair;
  /** The release that it must reach. */
  goal: number;
}

/**
 * What is known of a place for one source wins over what is less sure for another, or for another tool.
 * @param neighbours gives a source of each source root in the project, whether or not it changes
 */
export function obstructionsTo(sources: Source[], neighbours: () => Source[], levels: Levels): Obstruction[] {
  const found = new Map<string, Obstruction>();
  const note = (place: Place, source: Source): void => {
    // How a place is repaired may depend on the module, and takes a search to find out.
    const goal = levels.goalOf(source);
    const key = [spellingOf(place), place.tool, place.doubt, source.module.folder, goal].join();
    if (!found.has(key)) found.set(key, { place, repair: levels.repairOf(place, source), goal });
  };
  for (const source of sources) for (const place of placesInTheWay(source, levels)) note(place, source);

  // Unchanged code that shares a raised source level needs its target raised with it.
  const raised = new Set(
    [...found.values()].flatMap(({ place, repair }) => (repair.raises.length > 0 ? spellingOf(place) : [])),
  );
  for (const source of levels.options.raiseLevel && raised.size > 0 ? neighbours() : []) {
    const goal = levels.goalOf(source);
    const low = levels.placesOf(source).filter(({ level }) => level === 'unknown' || isBelow(level, goal));
    if (low.some((place) => place.half === 'source' && raised.has(spellingOf(place))))
      for (const place of low) if (place.half === 'target') note(place, source);
  }

  return [...groupBy(found.values(), ({ place }) => spellingOf(place)).values()].flatMap((same) => {
    const raisable = same.filter(({ repair }) => repair.raises.length > 0);
    return raisable.length > 0 ? raisable : (same.find(({ place }) => !place.doubt) ?? same[0]);
  });
}

/** The same for the places that one literal serves. A place with a finding of its own is about more than its literal. */
const spellingOf = ({ setting, finding }: Place): string => `${placeKeyOf(setting)} ${finding ?? ''}`;

function placesInTheWay(source: Source, levels: Levels): Place[] {
  const [goal, { options }] = [levels.goalOf(source), levels];
  const isReady = levels.isOn(goal, source);
  return levels.placesOf(source).filter((place) => {
    const { role, level, isFaint } = place;
    // Without `--raise-level`, `--release` states what the build files leave open.
    if (level === 'unknown')
      return (options.raiseLevel || !options.statedFor(source)) && (role === 'compiler' || !isReady);
    // A signature that stays is a platform, and nothing that it lacks is written.
    if (role === 'signature') return levels.isOutdated(place, source);
    return isBelow(level, goal) && !(isFaint && levels.isOn(NEEDED, source));
  });
}
