/** A diamond fits more parameters than written type arguments do, so another overload may be chosen (JLS 15.12.2). */
import type { Symbols } from '../../src/symbols/symbols';
import { isSubtype } from '../../src/types/hierarchy';
import { mentions } from '../../src/types/inference';
import type { Candidate } from '../../src/types/members';
import { resolveOverloads, type Target } from '../../src/types/overloads';
import { erasure, primitive, type Type } from '../../src/types/types';
import { boxed } from './arguments';

/** All that may take some arguments, whatever the type arguments on either side come to be. */
export function possibleTargets(candidates: Candidate[], args: Type[], symbols: Symbols): Target[] {
  // No candidate displaces another unless it is certain.
  const erased = candidates
    .filter(({ isAccessible }) => isAccessible !== 'no')
    .map((each): Candidate => ({
      ...each,
      parameters: each.parameters.map((type) => erasure(type)),
      isAccessible: 'maybe',
    }));
  const { targets } = resolveOverloads({ candidates: erased }, args, (name) => boxed(primitive(name), symbols));
  return targets.flatMap(({ method, isVariableArity }) =>
    candidates.filter((each) => each.method === method).map((each) => ({ ...each, isVariableArity })),
  );
}

/**
 * The constructors that javac may pick, if it picks the same with and without a diamond.
 * @param possible in terms of the class's variables
 * @param withWritten puts the written type arguments in their place
 */
export function sharedChoice(
  possible: Target[],
  args: Type[],
  variables: Type[],
  withWritten: (type: Type) => Type,
): Target[] | undefined {
  if (possible.length === 1) return possible;
  // Boxing and varargs are tried only if no constructor takes the arguments as they are.
  const strict = possible.filter(
    ({ parameters, isVariableArity }) =>
      !isVariableArity && args.every((type, i) => isSubtype(type, erasure(parameters[i])) !== 'no'),
  );
  const best = strict.find(
    (each) =>
      each.isAccessible === 'yes' &&
      args.every((type, i) => isSubtype(type, withWritten(each.parameters[i])) === 'yes') &&
      strict.every((other) => other === each || isAlwaysMoreSpecific(each, other)),
  );
  if (best) return [best];
  const isIndifferent = possible.every(({ parameters }) => !parameters.some((type) => mentions(type, variables)));
  return isIndifferent && possible.length > 0 ? possible : undefined;
}

/** JLS 15.12.2.5, for any type arguments of the class. */
const isAlwaysMoreSpecific = ({ parameters: these }: Target, { parameters: those }: Target): boolean =>
  these.every((type, i) => isSubtype(type, those[i]) === 'yes') &&
  those.some((type, i) => isSubtype(erasure(type), erasure(these[i])) === 'no');
