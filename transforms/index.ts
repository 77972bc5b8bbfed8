import { instanceofCatch } from './instanceof-catch';
import { multiCatch } from './multi-catch';
import type { Transform } from './transform';
import { tryWithResources } from './try-with-resources';

/** Where two would change the same code in one pass, the earlier goes first. */
export const transforms: readonly Transform[] = [multiCatch, instanceofCatch, tryWithResources];

export const defaultTransforms = [multiCatch.name];
