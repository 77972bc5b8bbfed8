import { diamond } from './diamond';
import { instanceofCatch } from './instanceof-catch';
import { multiCatch } from './multi-catch';
import { needlessCatch } from './needless-catch';
import { preciseRethrow, rethrowWarning } from './precise-rethrow';
import { safeVarargs } from './safe-varargs';
import { standardCharsets } from './standard-charsets';
import { stringSwitch } from './string-switch';
import type { Transform } from './transform';
import { tryWithResources } from './try-with-resources';

/** Where two would change the same code in one pass, the earlier goes first. */
export const transforms: readonly Transform[] = [
  multiCatch,
  instanceofCatch,
  tryWithResources,
  preciseRethrow,
  stringSwitch,
  safeVarargs,
  diamond,
  standardCharsets,
  needlessCatch,
];

export const defaultTransforms = [multiCatch.name];

/** Each only warns, in a run without the transform of its name. */
export const advisers: readonly Transform[] = [rethrowWarning];
