import type { Objection } from '../../src/proofs/objections';
import { sharedReasons, typesNeeded, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  ...typesNeeded,
  'thrown-unknown': { remedy: 'narrow the `throws` clause by hand, and let javac check it' },
  'callers-out-of-sight': { remedy: 'narrow the `throws` clause by hand, and let javac check it' },
  'caller-clause-unreachable': { remedy: 'remove that clause if it is dead' },
  'type-not-accessible': { remedy: 'declare an accessible supertype by hand' },
} satisfies Reasons;

export type Reason = keyof typeof reasons;
export type Refusal = Objection<Reason>;
