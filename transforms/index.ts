import { multiCatch } from './multi-catch';
import type { Transform } from './transform';

/** Where two would change the same code in one pass, the earlier goes first. */
export const transforms: readonly Transform[] = [multiCatch];

export const defaultTransforms = [multiCatch.name];
