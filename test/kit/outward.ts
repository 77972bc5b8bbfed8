/**
 * A rule whose fix reaches the statements around its node.
 *
 *     synchronized (a) { synchronized (b) { slowly(); } }    →    quickly();
 */
import { ancestors } from '../../src/java/tree/walk';
import { defineTransform, found, nothing } from '../../transforms/transform';

export default defineTransform({
  name: 'outward',
  summary: 'quickly needs no locks',
  description: 'It does the same as slowly.',
  kinds: ['call'],
  filter: { keywords: ['slowly'] },
  check: (call) => (call.name === 'slowly' ? found(call, { message: 'the locks go' }) : nothing),
  fix(call, fix) {
    fix.replace(call, 'quickly()');
    for (const node of ancestors(call).reverse()) if (node.kind === 'synchronized') fix.unwrap(node);
  },
});
