/**
 * A rule with very many small changes, which a reviewer takes or leaves by file.
 *
 *     boxed(1)    →    1
 */
import { defineTransform, found, nothing } from '../../transforms/transform';

export default defineTransform({
  name: 'bulk',
  summary: 'A value needs no boxing by hand',
  description: 'The compiler does the same.',
  isBulk: true,
  kinds: ['call'],
  filter: { keywords: ['boxed'] },
  check: (call) => (call.name === 'boxed' ? found(call, { message: 'the boxing goes' }) : nothing),
  fix: (call, fix) => fix.replace(call, call.args[0]),
});
