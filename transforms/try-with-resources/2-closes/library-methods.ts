/** Methods whose source is not in sight, so that only a name says that they close their argument. */
import type { Call } from '../../../src/java/tree/nodes';
import { unitOf } from '../../../src/java/tree/walk';
import type { Symbols } from '../../../src/symbols/symbols';
import { thrownBy, thrownByClose } from '../../../src/symbols/thrown';
import { isSubtype } from '../../../src/types/hierarchy';
import { has } from '../../../src/types/types';

/** The names that libraries give to a method that closes and does nothing else. */
const CLOSE_HELPER =
  /^(?:(?:safe|quiet|silent)(?:ly)?)?close(?:Stream|Reader|Writer|Socket|Connection|Statement|ResultSet|Resource)?(?:Quietly|Silently|Safely)?$/i;

export const isOnClass = ({ target }: Call, symbols: Symbols): boolean =>
  (target?.kind === 'name' || target?.kind === 'select') &&
  ['type', 'package'].includes(symbols.attribution.meaningOf(target).kind);

/**
 * Libraries agree on what a static `closeQuietly` does, and a swallowed failure must be allowed in any case. Under
 * another name the method must be found in a class file, and is only presumed to close.
 */
export function libraryClose(
  call: Call,
  symbols: Symbols,
): { isSwallowed: boolean; isPresumed?: boolean; doubt?: string } | undefined {
  if (!CLOSE_HELPER.test(call.name) || call.args.length > 1) return undefined;
  const { targets } = symbols.attribution.resolve(call);
  const isStatic =
    targets.length > 0
      ? targets.every(({ method }) => has(method, 'static') && !method.declaration)
      : isOnClass(call, symbols) ||
        (!call.target && unitOf(call).imports.some(({ names }) => names.at(-1) === call.name));
  if (call.name === 'closeQuietly')
    return isStatic
      ? { isSwallowed: true }
      : { isSwallowed: false, doubt: `what \`${call.name}\` does cannot be seen` };
  if (!isStatic || targets.length === 0) return undefined;
  const declared = thrownBy(call, symbols);
  const isSwallowed =
    declared.length === 0 ||
    thrownByClose(symbols.attribution.typeOf(call.args[0]), call, symbols).some(
      (failure) => !declared.some((type) => isSubtype(failure, type) === 'yes'),
    );
  return { isSwallowed, isPresumed: true };
}
