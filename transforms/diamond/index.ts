/**
 * Leaves out the type arguments of a `new` where javac infers those very types, and picks the same constructor.
 *
 *     Map<String, List<Order>> open = new HashMap<String, List<Order>>();    →    … open = new HashMap<>();
 *
 * Java 7 and Java 8 infer by different rules, and a project moves on. So at release 7 both must agree.
 */
import { objection, unknownType } from '../../src/proofs/objections';
import { defineTransform, found, nothing, skip } from '../transform';
import { anonymousClassesAllow } from './anonymous';
import { filter, typeArgumentsAt } from './filter';
import { infersTheSame } from './inference';
import { reasons } from './reasons';

export const diamond = defineTransform({
  name: 'diamond',
  summary: 'Type arguments that javac infers can be a diamond',
  description:
    'Since Java 7 `new ArrayList<>()` takes its type arguments from the code around it. They are left out where javac infers the same ones and picks the same constructor, at this release and every later one.',
  aliases: ['Convert2Diamond', 'java:S2293', 'squid:S2293', 'PMD.UseDiamondOperator'],
  isBulk: true,
  reasons,
  kinds: ['new'],
  filter,

  check(creation, context) {
    const { file } = context;
    const written = typeArgumentsAt(creation.type.start, file);
    // JLS 15.9: a constructor's own type arguments rule out a diamond.
    if (!written || creation.typeArguments.length > 0) return nothing;
    if (!anonymousClassesAllow(creation, context)) return nothing;

    const outcome = infersTheSame(creation, context);
    if (outcome.kind === 'unknown') return outcome.missing ? skip(unknownType(outcome.missing, creation)) : nothing;
    if (outcome.kind === 'refuted') return nothing;

    const [comment] = file.tokens.commentsIn(written);
    if (comment) return skip(objection('commented-arguments', comment, 'this comment is about a type argument'));
    return found(written, {
      range: creation.type,
      message: `\`new ${file.compactTextOf(creation.type)}\` becomes \`new ${creation.type.names.join('.')}<>\``,
    });
  },

  fix: (written, fix) => fix.replace(written),
});
