/**
 * Since Java 7 `throw e;` in a catch clause throws just what the `try` block can. So a method need not declare the broad
 * type that it catches; and old code whose clauses rely on the broad type needs a cast to go on compiling.
 */
import type { JavaFile } from '../../src/java/reading/java-file';
import { occurrences, rawCode, type Clause, type RawCode } from '../../src/java/reading/screen';
import type { Method, Try } from '../../src/java/tree/nodes';
import { objection } from '../../src/proofs/objections';
import { insertion } from '../../src/source/edits';
import { needsOfNaming } from '../exception-needs';
import { lackedByPlatform } from '../platform';
import { obstacleAmong } from '../reasons';
import type { Context, Outcome, Transform } from '../transform';
import { breakageIn } from './mending';
import { narrowingOf } from './narrowing';
import { reasons } from './reasons';
import { render } from './render';
import { rethrowsIn, sitesToMend } from './screen';

/** The method that a `throws` belongs to, or else the statement of a clause. */
function subjectAt(offset: number, file: JavaFile): Method | Try | undefined {
  const node = file.nodeAt(offset);
  return node.kind === 'method' ? node : file.tryAt(offset);
}

async function mend(statement: Try, { file, symbols, printer }: Context): Promise<Outcome> {
  const breakage = breakageIn(statement, symbols);
  if (!breakage) return { skips: [] };
  const { rethrow, source, starved } = breakage;
  const type = file.compactTextOf(source.types[0]);
  const change = {
    range: rethrow,
    edits: await printer.conform([insertion(rethrow.expression.start, `(${type}) `)]),
    message: `the rethrow is cast to ${type}, without which Java 7 rejects the clause for ${starved}`,
    clausesRemoved: 0,
    unproven: [],
  };
  return { change, skips: [] };
}

async function narrow(method: Method, context: Context): Promise<Outcome> {
  const narrowing = narrowingOf(method, context.file, context.symbols);
  if (!narrowing || 'reason' in narrowing) return { skips: narrowing ? [narrowing] : [] };
  const { broad, dependents, types } = narrowing;
  const needs = types.flatMap((type) => needsOfNaming(type, broad));
  const objections = lackedByPlatform(needs, context);
  const obstacle = obstacleAmong(objections, reasons, context.allowed);
  if (obstacle) return { skips: [obstacle] };
  const { edits, imports, names } = render(narrowing, context);
  const header = { start: 0, end: context.file.unit.classes[0].start };
  const change = {
    range: broad,
    elsewhere: [...dependents, ...(imports.length > 0 ? [header] : [])],
    edits: [...imports, ...(await context.printer.conform(edits))],
    message: `${method.name} throws ${names.join(', ') || 'nothing'} in place of ${broad.names.at(-1)}`,
    clausesRemoved: 0,
    unproven: objections,
  };
  return { change, skips: [] };
}

const broadRethrowsIn = (code: RawCode): Clause[] =>
  rethrowsIn(code).filter(({ header }) => /^(?:Exception|Throwable)$/.test(header.at(-2) ?? ''));

export const preciseRethrow: Transform<Method | Try> = {
  name: 'precise-rethrow',
  summary: 'A method that catches broadly and rethrows can declare just what it throws',
  description:
    'Since Java 7 a rethrown parameter throws only what the try block can. A private method then declares those types in place of Exception or Throwable. A rethrow that an old clause relies on gets a cast, without which Java 7 rejects it.',
  keywords: ['catch', 'throws'],
  aliases: ['OverlyBroadThrowsClause', 'PMD.SignatureDeclareThrowsException', 'java:S112', 'squid:S00112'],
  reasons,

  screen(code) {
    const broad = broadRethrowsIn(code);
    const declarations =
      broad.length > 0 ? occurrences(code.text, 'throws').filter((at) => at < broad[broad.length - 1].start) : [];
    return [...sitesToMend(code), ...declarations.map((at) => ({ at, isTentative: true }))];
  },

  isWorthParsing(offset, file) {
    const member = file.memberAt(offset);
    return (
      member.kind !== 'method' ||
      (member.thrown.some(({ names }) => /^(?:Exception|Throwable)$/.test(names[names.length - 1])) &&
        broadRethrowsIn(rawCode(file.tokens.within(member).join(' '))).length > 0)
    );
  },

  subjectAt,
  run: (subject, context) => (subject.kind === 'try' ? mend(subject, context) : narrow(subject, context)),
};

/** Takes the place of the transform in a run without it, as the other changes will have the level raised to 7. */
export const rethrowWarning: Transform<Try> = {
  ...preciseRethrow,
  keywords: ['catch'],
  screen: sitesToMend,
  subjectAt: (offset, file) => file.tryAt(offset),
  async run(statement, { symbols }) {
    const breakage = breakageIn(statement, symbols);
    const detail = `from Java 7 on this no longer throws ${breakage?.starved}, so javac rejects the clause for it; --transform precise-rethrow mends that`;
    return { skips: [], warnings: breakage && [objection('rethrow', breakage.rethrow, detail)] };
  },
};
