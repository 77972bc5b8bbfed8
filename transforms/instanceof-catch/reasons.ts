import type { Objection } from '../../src/proofs/objections';
import { sharedReasons, typesNeeded, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  ...typesNeeded,
  'unproven-use': { remedy: 'store the parameter in a variable of its present type' },
  'not-a-subclass': { remedy: 'keep the test, as a catch clause cannot name that type' },
  'unreachable-branch': { remedy: 'remove the dead branch, or test for the subclass first' },
  'not-thrown': { remedy: 'remove the branch if it is dead; keep it if the exception arrives undeclared' },
  'not-a-plain-test': { remedy: 'give the type test an `if` of its own, as the first statement of the handler' },
  'two-names': { remedy: 'use only the pattern variable in the branch' },
} satisfies Reasons;

export type Reason = keyof typeof reasons;
export type Refusal = Objection<Reason>;
