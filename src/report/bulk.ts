/** Changes that come in thousands, all alike. For a person they are counted, so that the others stay in sight. */
import { transforms } from '../../transforms';
import { counted } from './messages';
import type { Change } from './report';

export const bulkTransforms = transforms.filter(({ isBulk }) => isBulk).map(({ name }) => name);

export const isBulk = ({ transform }: Change): boolean => bulkTransforms.includes(transform);

/** @param changes of one transform in one file */
export const bulkText = (changes: Change[]): string =>
  `${counted(changes.length, `${changes[0].transform} change`)} in this file`;
