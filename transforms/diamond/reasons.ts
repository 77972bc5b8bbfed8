import { typesNeeded, type Reasons } from '../reasons';

export const reasons = {
  ...typesNeeded,
  'commented-arguments': { remedy: 'move the comment out of the angle brackets' },
} satisfies Reasons;
