import { sharedReasons, type Reasons } from '../reasons';

const accept = { remedy: 'pass --unsafe if that is acceptable', isOverruledByUnsafe: true } as const;

export const reasons = {
  ...sharedReasons,
  // Without the type there is no telling whether the result compiles.
  'unknown-type': { remedy: sharedReasons['unknown-type'].remedy },
  'not-closeable': { remedy: 'make the type implement AutoCloseable' },
  'resource-not-local': { remedy: 'declare it in the same block, right before the try statement' },
  'resource-reassigned': { remedy: 'give each value a variable of its own' },
  'resource-used-outside': { remedy: 'move that use into the try block' },
  'resource-opened-elsewhere': {
    remedy: 'open it right before the try statement, or in a statement of its own inside the block',
  },
  'close-order': { remedy: 'close the resources in the reverse order of opening' },
  'close-unhandled': { remedy: 'declare the exception, or add a catch clause for it' },
  'close-helper': { remedy: 'make the method static or private, or call close directly' },
  'close-handler-acts': { remedy: 'none is needed; a resource header cannot handle a failure to close by itself' },
  'cleanup-acts': { remedy: 'move the rest of finally into a try statement of its own' },
  'handler-needs-resource': {
    remedy: 'open the resource before the try statement, and move the handlers to a try inside it',
  },
  'handler-may-retry': { remedy: 'none is needed; the handler must not see a failure to close' },
  'initializer-skipped': accept,
  'close-before-handlers': accept,
  'open-would-be-caught': accept,
  'close-failure-swallowed': accept,
  'cleanup-would-run': accept,
} satisfies Reasons;
