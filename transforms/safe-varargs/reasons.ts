import type { Objection } from '../../src/proofs/objections';
import { sharedReasons, typesNeeded, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  ...typesNeeded,
  'array-written': { remedy: 'none is needed; the warning is right, unless you work on a copy' },
  'array-escapes': { remedy: 'copy the elements into a list, and pass that on' },
} satisfies Reasons;

export type Refusal = Objection<keyof typeof reasons>;
