/** Sorts the places of all changed sources into those to raise and those to name. */
import { placeKeyOf } from '../setting';
import type { Levels } from './levels';
import type { Place, Raise, Repair, Source } from './place';
import { isBelow } from './spelling';

/** A place that is in the way, or may be. */
export interface Obstruction {
  place: Place;
  repair: Repair;
}

/** Each place once. One that governs some source is not listed as in doubt for another. */
export function obstructionsTo(sources: Iterable<Source>, levels: Levels): Obstruction[] {
  const { goal, options } = levels;
  const found = new Map<string, Obstruction>();
  const rankOf = ({ place, repair }: Obstruction): number =>
    repair.raises.length > 0 ? 3 : place.doubt ? 0 : place.role === 'compiler' ? 2 : 1;
  for (const source of sources) {
    const places = levels.placesOf(source);
    const compilers = places.filter(({ role }) => role === 'compiler');
    const isReady = compilers.length > 0 && compilers.every(({ level }) => level !== 'unknown' && level >= goal);
    const isInTheWay = ({ role, level }: Place): boolean => {
      // Without `--raise-level`, `--release` states what the build files leave open.
      if (level === 'unknown') return (options.raiseLevel || !options.release) && (role === 'compiler' || !isReady);
      // A signature that stays is a platform, and nothing that it lacks is written.
      return isBelow(level, goal) && (role !== 'signature' || options.raiseLevel || !isReady);
    };
    for (const place of places.filter(isInTheWay)) {
      const key = `${placeKeyOf(place.setting)} ${place.setting.offset === undefined || place.finding ? place.tool : ''}`;
      const known = found.get(key);
      if (known && rankOf(known) === 3 && known.repair.raises.every(({ kind }) => kind === 'literal')) continue;
      const fresh = { place, repair: levels.repairOf(place, source) };
      // Modules that share a parent may each need a property of their own.
      const raises =
        known && rankOf(known) === 3
          ? [...new Map([...known.repair.raises, ...fresh.repair.raises].map((each) => [keyOf(each), each])).values()]
          : undefined;
      if (known && raises) known.repair = { ...known.repair, raises };
      else if (!known || rankOf(fresh) > rankOf(known)) found.set(key, fresh);
    }
  }
  return [...found.values()];
}

export const keyOf = (raise: Raise): string =>
  raise.kind === 'literal' ? placeKeyOf(raise.setting) : `${raise.file} ${raise.name}`;
