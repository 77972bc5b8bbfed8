import { sharedReasons, type Reasons } from '../reasons';

export const reasons = {
  ...sharedReasons,
  'handler-in-between': { remedy: 'none is needed; to share the code, move it into a method' },
  'different-comments': { remedy: 'make the comments equal, or pass --different-comments merge' },
} satisfies Reasons;
