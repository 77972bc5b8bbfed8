/**
 * Since Java 7 `throw e;` in a catch clause throws just what the `try` block can. So a method need not declare the broad
 * type that it catches:
 *
 *     private void save() throws Exception {    →    private void save() throws IOException {
 *         try { write(); } catch (Exception e) { undo(); throw e; }
 *     }
 *
 * And old code with a clause that relies on the broad type needs a cast to go on compiling:
 *
 *     throw e;    →    throw (IOException) e;
 */
import type { Method, Try } from '../../src/java/tree/nodes';
import { objection } from '../../src/proofs/objections';
import type { Fix } from '../../src/rewrite';
import { needsOfNaming } from '../exception-needs';
import { lackedByPlatform } from '../platform';
import { defineTransform, found, nothing, skip, type Context, type Verdict } from '../transform';
import { filter, sitesToMend } from './filter';
import { breakageIn } from './mending';
import { narrowingOf } from './narrowing';
import { reasons, type Reason } from './reasons';

type Steps = (fix: Fix) => void;

function mend(statement: Try, { file, symbols }: Context): Verdict<Reason, Steps> {
  const breakage = breakageIn(statement, symbols);
  if (!breakage) return nothing;
  const { rethrow, source, unreachable } = breakage;
  const type = file.compactTextOf(source.types[0]);
  return found((fix) => fix.prefix(rethrow.expression, `(${type})`), {
    range: rethrow,
    message: `the rethrow is cast to \`${type}\`, without which Java 7 rejects the clause for \`${unreachable}\``,
  });
}

function narrow(method: Method, context: Context): Verdict<Reason, Steps> {
  const narrowing = narrowingOf(method, context.file, context.symbols);
  if (!narrowing) return nothing;
  if ('reason' in narrowing) return skip(narrowing);
  const { broad, dependents, spellings, types } = narrowing;
  const needs = types.flatMap((type) => needsOfNaming(type, broad));
  const steps: Steps = (fix) => {
    const names = spellings.map((each) => fix.use(each));
    fix.replaceThrown(method, broad, names);
  };
  return found(steps, {
    objections: lackedByPlatform(needs, context),
    range: broad,
    reliesOn: dependents,
    message: `\`${method.name}\` throws ${spellings.map(({ text }) => `\`${text}\``).join(', ') || 'nothing'} in place of \`${broad.names.at(-1)}\``,
  });
}

const about = {
  name: 'precise-rethrow',
  summary: 'A method that catches broadly and rethrows can declare just what it throws',
  description:
    'Since Java 7 a rethrown parameter throws only what the try block can. A private method then declares those types in place of Exception or Throwable. A rethrow that an old clause relies on gets a cast, without which Java 7 rejects it.',
  aliases: ['OverlyBroadThrowsClause', 'PMD.SignatureDeclareThrowsException', 'java:S112', 'squid:S00112'],
  reasons,
};

export const preciseRethrow = defineTransform({
  ...about,
  kinds: ['method', 'try'],
  filter,
  check: (node, context) => (node.kind === 'try' ? mend(node, context) : narrow(node, context)),
  fix: (steps, fix) => steps(fix),
});

/** Takes the place of the transform in a run without it, as the other changes will have the level raised to 7. */
export const rethrowWarning = defineTransform({
  ...about,
  kinds: ['try'],
  filter: { keywords: ['catch'], sites: sitesToMend },
  check(statement, { symbols }) {
    const breakage = breakageIn(statement, symbols);
    if (!breakage) return nothing;
    const detail = `from Java 7 on, this statement no longer throws \`${breakage.unreachable}\`, so javac rejects the clause for it; --transform precise-rethrow mends that`;
    return { warnings: [objection('rethrow', breakage.rethrow, detail)] };
  },
  fix: (steps: Steps, fix) => steps(fix),
});
