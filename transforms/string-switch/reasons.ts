import type { Objection } from '../../src/proofs/objections';
import { acceptable, sharedReasons, typesNeeded, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  ...typesNeeded,
  'constant-unknown': {
    remedy: 'pass the source of the constant with --sourcepath if it is in a jar, or write its value as a literal',
  },
  'repeated-constant': { remedy: 'remove the test that can never hold' },
  'break-in-branch': { remedy: 'give that statement a label, and `break` to the label' },
  'unclear-end': { remedy: 'end the branch with a plain statement, or move it into a method' },
  'divided-chain': {
    remedy: 'move these tests into a method, or the others to the end if their order does not matter',
  },
  'long-tail': { remedy: 'move the other tests into a method' },
  'pattern-scope': { remedy: 'move the chain into a method, or bind the variable after the loop' },
  'subject-may-be-null': acceptable,
  'subject-may-change': acceptable,
} satisfies Reasons;

export type Refusal = Objection<keyof typeof reasons>;
