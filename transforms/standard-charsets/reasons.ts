import type { Objection } from '../../src/proofs/objections';
import { acceptable, bareTry, sharedReasons, typesNeeded, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  ...typesNeeded,
  ...bareTry,
  'thrown-unknown': { remedy: 'make the change by hand, and let javac check the clause' },
  'unreachable-code': { remedy: 'make the change by hand, and remove the code that only the handler leads to' },
  'undeclared-exception': acceptable,
  'throws-more': { remedy: 'catch or declare `IOException`' },
  'name-obscured': { remedy: 'rename the variable' },
  overridable: {
    remedy: 'pass --allow overridable if no such subclass can get here',
    overruledAs: 'doubt',
    risk: 'The call goes to the overload that takes a `Charset`, so an override of the other one no longer runs.',
  },
} satisfies Reasons;

export type Reason = keyof typeof reasons;
export type Refusal = Objection<Reason>;
