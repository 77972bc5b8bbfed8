import type { Objection } from '../../src/proofs/objections';
import { sharedReasons, typesNeeded, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  ...typesNeeded,
  'array-written': { remedy: 'copy the elements into a list, and change that' },
  'array-escapes': { remedy: 'copy the elements into a list, and use the list in place of the array' },
} satisfies Reasons;

export type Refusal = Objection<keyof typeof reasons>;
