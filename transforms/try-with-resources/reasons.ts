import type { Objection } from '../../src/proofs/objections';
import { acceptable, sharedReasons, typesNeeded, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  ...typesNeeded,
  'not-closeable': { remedy: 'if the class is yours, make it implement `AutoCloseable`' },
  'resource-not-local': { remedy: 'open it right before the `try` statement, in the same block' },
  'resource-reassigned': { remedy: 'give each value a variable of its own' },
  'resource-used-outside': { remedy: 'move that use into the `try` block' },
  'resource-opened-elsewhere': {
    remedy: 'open it in a statement of its own, directly in the `try` block',
  },
  'name-clash': { remedy: 'rename the variable, or declare it before the resource is opened' },
  'close-not-plain': { remedy: 'close it in a statement of its own, under no condition but a null check' },
  'close-unhandled': { remedy: 'declare the exception, or add a catch clause for it' },
  'close-helper': { remedy: 'call `close()` directly' },
  'close-handler-acts': {
    remedy:
      'keep the `finally` block, or close the resource through an `AutoCloseable` of your own that has this handler',
  },
  'cleanup-acts': { remedy: 'move the rest of `finally` into a `try` statement of its own' },
  'handler-needs-resource': {
    remedy: 'move the catch clauses to a new `try` inside the one that closes the resource',
  },
  'handler-may-retry': { remedy: 'move the catch clause to a new `try` inside the one that closes the resource' },
  'library-close-helper': {
    remedy: 'pass --allow library-close-helper if the method does nothing but close its argument',
    overruledAs: 'doubt',
    risk: 'The method is no longer called, so whatever else it does, such as logging, is lost.',
  },
  'close-failure-swallowed': acceptable,
  'handler-after-close': acceptable,
  'close-before-handlers': acceptable,
  'open-would-be-caught': acceptable,
  'closed-earlier': acceptable,
  'close-not-first': acceptable,
  'close-order': acceptable,
  'cleanup-would-run': acceptable,
  'statements-before-try': acceptable,
  'second-close': acceptable,
  'initializer-skipped': acceptable,
} satisfies Reasons;

export type Reason = keyof typeof reasons;
export type Refusal = Objection<Reason>;
