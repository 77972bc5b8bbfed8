import type { Range } from '../source/edits';
import { ancestry, upperBounds } from '../types/hierarchy';
import { describe, has, partsOf, type Ancestry, type Type } from '../types/types';

export type ObjectionReason =
  'parameter-assigned' | 'overload' | 'member' | 'type-mismatch' | 'rethrow' | 'unknown-type' | 'unproven-use';

/** Why a change is not shown to be safe. */
export interface Objection<Reason extends string = ObjectionReason> {
  reason: Reason;
  at: number;
  detail: string;
  /** The class that would settle it. */
  missing?: string;
  /** In place of the one that its reason has. */
  remedy?: string;
  /** Set where no flag overrules it, though one may its reason elsewhere. */
  isFirm?: boolean;
  /** The differences that stand in the way, this among them, if nothing else does. */
  allow?: string[];
}

/** @param detail a sentence that has all code in backticks, as a variable may be called `is` or `error` */
export const objection = <Reason extends string>(
  reason: Reason,
  at: Range,
  detail: string,
  remedy?: string,
): Objection<Reason> => ({ reason, at: at.start, detail, ...(remedy && { remedy }) });

/** The first class that cannot be found among some types and their ancestors. */
export function missingAmong(types: Type[]): string | undefined {
  const gaps = types.flatMap(partsOf).flatMap((type) => upperBounds(type).unknown);
  return gaps.find((gap) => gap.missing)?.missing;
}

/** The class to blame for a doubt: one that is missing, or else one whose indexed versions have different superclasses. */
export function unsettledAmong(types: Type[]): string | undefined {
  const classes = types.flatMap(partsOf).flatMap((type) => upperBounds(type).classes);
  const varies = ({ known, optional }: Ancestry): boolean =>
    [...known].some(([name, { info }]) => optional.has(name) && !has(info, 'interface'));
  return missingAmong(types) ?? classes.find(({ info }) => varies(ancestry(info)))?.info.name;
}

/** @param missing the name of a class, or words for what no jar would supply */
export const unknownType = (missing: string, at: Range): Objection =>
  missing.includes(' ')
    ? objection('unknown-type', at, `cannot find ${missing}`, 'pass complete or generated sources with --sourcepath')
    : { ...objection('unknown-type', at, `cannot find \`${missing}\``), missing };

/** An objection for want of knowledge: a missing class among `types` if there is one, else a limit of ours. */
export function lacking(types: Type[], at: Range, role: string): Objection {
  const missing = unsettledAmong(types);
  return missing
    ? unknownType(missing, at)
    : objection('unproven-use', at, `cannot tell what another type would change where the value is ${role}`);
}

/** JLS 11.2.3: a clause for a checked type needs something to catch. */
export const unreachableClause = (at: Range, type: Type): Objection =>
  objection(
    'rethrow',
    at,
    `a clause for \`${describe(type)}\` further out may have nothing left to catch`,
    'remove that clause if it is dead',
  );
