import type { Objection } from '../../src/proofs/objections';
import { acceptable, sharedReasons, typesNeeded, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  ...typesNeeded,
  'not-closeable': { remedy: 'make the type implement AutoCloseable' },
  'resource-not-local': { remedy: 'open it right before the try statement, in the same block' },
  'resource-reassigned': { remedy: 'give each value a variable of its own' },
  'resource-used-outside': { remedy: 'move that use into the try block' },
  'resource-opened-elsewhere': {
    remedy: 'open it right before the try statement, or in a statement of its own inside the block',
  },
  'name-clash': { remedy: 'rename the variable, or declare it before the resource is opened' },
  'close-not-plain': { remedy: 'close it in a statement of its own, under no condition but a null check' },
  'close-unhandled': { remedy: 'declare the exception, or add a catch clause for it' },
  'close-helper': { remedy: 'make the method static or private, or call close directly' },
  'close-handler-acts': { remedy: 'none is needed; a resource header cannot handle a failure to close by itself' },
  'cleanup-acts': { remedy: 'move the rest of finally into a try statement of its own' },
  'handler-needs-resource': {
    remedy: 'open the resource before the try statement, and move the handlers to a try inside it',
  },
  'handler-may-retry': { remedy: 'none is needed; the handler must not see a failure to close' },
  'library-close-helper': {
    remedy: 'pass --allow library-close-helper if the method does nothing but close its argument',
    overruledAs: 'doubt',
  },
  'initializer-skipped': acceptable,
  'close-before-handlers': acceptable,
  'handler-after-close': acceptable,
  'open-would-be-caught': acceptable,
  'closed-earlier': acceptable,
  'close-order': acceptable,
  'close-not-first': acceptable,
  'second-close': acceptable,
  'statements-before-try': acceptable,
  'close-failure-swallowed': acceptable,
  'cleanup-would-run': acceptable,
} satisfies Reasons;

export type Reason = keyof typeof reasons;
export type Refusal = Objection<Reason>;
