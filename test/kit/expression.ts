/**
 * A rule for an expression, which needs one import and frees another.
 *
 *     Compare.same(a, b)    →    Objects.equals(a, b)
 */
import { dottedName, isNull } from '../../src/java/tree/walk';
import { objection } from '../../src/proofs/objections';
import { acceptable } from '../../transforms/reasons';
import { defineTransform, found, nothing } from '../../transforms/transform';

export default defineTransform({
  name: 'expression',
  summary: 'Compare.same can be Objects.equals',
  description: 'Since Java 7 the JDK compares values that may be null.',
  aliases: ['OwnEquals'],
  reasons: { 'null-operand': acceptable },
  kinds: ['call'],
  filter: { keywords: ['same'] },
  check(call) {
    if (call.name !== 'same' || !call.target || dottedName(call.target)?.join() !== 'Compare') return nothing;
    const objections = call.args.filter(isNull).map((each) => objection('null-operand', each, 'this is a null check'));
    return found(call, { objections, message: 'the call becomes Objects.equals' });
  },
  fix: (call, fix) =>
    fix.replace(call, fix.nameOf('java.util.Objects', call), '.equals(', call.args[0], ', ', call.args[1], ')'),
});
