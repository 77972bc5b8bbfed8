import type { Objection } from '../../src/proofs/objections';
import { sharedReasons, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  'handler-in-between': { remedy: 'to share the code, move it into a method' },
  'different-comments': { remedy: 'make the comments equal, or pass --different-comments merge' },
} satisfies Reasons;

export type Reason = keyof typeof reasons;
export type Refusal = Objection<Reason>;
