/** The type check fails unless the compiler rejects a reason that the transform does not list. */
import { objection } from '../../../src/proofs/objections';
import { defineTransform, skip } from '../../../transforms/transform';

const rule = { name: '', summary: '', description: '', filter: { keywords: ['if'] }, fix: () => undefined };
const reasons = { listed: { remedy: '' } };

defineTransform({ ...rule, reasons, kinds: ['if'], check: (node) => skip(objection('listed', node, '')) });
defineTransform({ ...rule, kinds: ['if'], check: (node) => skip(objection('unknown-type', node, '')) });
// @ts-expect-error -- its list lacks this one
defineTransform({ ...rule, reasons, kinds: ['if'], check: (node) => skip(objection('unlisted', node, '')) });
// @ts-expect-error -- it has no list
defineTransform({ ...rule, kinds: ['if'], check: (node) => skip(objection('listed', node, '')) });
