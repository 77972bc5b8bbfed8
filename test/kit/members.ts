/**
 * A rule for members and for the header of a class.
 *
 *     transient int spare;    →    nothing
 *     native void spare();    →    nothing
 *     class A extends Vector  →    class A extends ArrayList
 *     flush();                →    prepare(); drain();
 */
import type { Fix } from '../../src/rewrite';
import { defineTransform, found, nothing } from '../../transforms/transform';

export default defineTransform({
  name: 'members',
  summary: 'What is spare can go',
  description: 'Its name says so.',
  kinds: ['variable', 'method', 'type', 'expression'],
  filter: { keywords: ['spare', 'Vector', 'flush'] },
  check(node, { file }) {
    const steps = (change: (fix: Fix) => void) => found(change, { message: 'the code changes' });
    if (node.kind === 'type')
      return node.names[0] === 'Vector' ? steps((fix) => fix.replace(node, 'ArrayList')) : nothing;
    if (node.kind !== 'expression') return node.name === 'spare' ? steps((fix) => fix.remove(node)) : nothing;
    if (file.textOf(node) !== 'flush();') return nothing;
    return steps((fix) => {
      fix.addAbove(node, 'prepare();');
      fix.replace(node, 'drain();');
    });
  },
  fix: (steps, fix) => steps(fix),
});
