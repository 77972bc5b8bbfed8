/**
 * Since Java 7 the six standard charsets are constants, which cannot be misspelled or unsupported. A clause that then has
 * nothing to catch goes, and so does a `try` that is left bare.
 *
 *     try {
 *         return text.getBytes("UTF-8");            →    return text.getBytes(StandardCharsets.UTF_8);
 *     } catch (UnsupportedEncodingException e) {
 *         throw new AssertionError(e);
 *     }
 */
import type { Variable } from '../../src/java/tree/nodes';
import {
  changedTries,
  isLeftBare,
  objectionsToUnwrapping,
  removedClauses,
  type Removal,
} from '../../src/proofs/removal';
import { commentsRemovedWith, type Fix } from '../../src/rewrite';
import { lackedByPlatform } from '../platform';
import { defineTransform, found, nothing, skip, type Context } from '../transform';
import { needsOf, objectionsToNaming, objectionsToReceiver, objectionsToThrowing } from './checks';
import { deadClausesOf, objectionsToUnions } from './clauses';
import { filter } from './filter';
import { leftoversOf, type Leftovers } from './leftovers';
import { HOLDER, isImported } from './names';
import { FOR_NAME } from './overloads';
import { reasons } from './reasons';
import { useIn, type Use } from './uses';

interface Plan {
  use: Use;
  removal: Removal;
  constants: Variable[];
}

export const standardCharsets = defineTransform({
  name: 'standard-charsets',
  summary: 'The name of a standard charset can be a constant of StandardCharsets',
  description:
    'Since Java 7 the six charsets that every platform has are constants. The methods that take one throw no UnsupportedEncodingException, so a clause that has nothing left to catch is removed.',
  aliases: ['CharsetObjectCanBeUsed', 'PMD.UseStandardCharsets', 'java:S4719', 'squid:S4719'],
  reasons,
  kinds: ['call', 'new'],
  filter,

  check(call, context) {
    const { file } = context;
    // That package defines the constants.
    const use = file.unit.packageName === 'java.nio.charset' ? undefined : useIn(call, context);
    if (!use) return nothing;
    if ('reason' in use) return skip(use);
    const removal = deadClausesOf(use, context);
    const leftovers = leftoversOf(use, removal, context);
    return found(
      { use, removal, constants: leftovers.removed },
      {
        objections: [
          ...lackedByPlatform(needsOf(use), context),
          ...objectionsToNaming(use, context),
          ...objectionsToReceiver(use, context),
          ...objectionsToThrowing(use, context),
          ...removal.objections,
          ...objectionsToUnions(removal, context),
          ...objectionsToUnwrapping(removal, file),
        ],
        range: use.overload === FOR_NAME ? call : use.argument,
        reliesOn: [...removal.reliesOn, ...leftovers.reliesOn],
        alsoChanges: changedTries(removal),
        clausesRemoved: removedClauses(removal).length,
        message: messageFor(use, removal, context),
        notes: notesOn(removal, leftovers, context),
      },
    );
  },

  fix({ use, removal, constants }: Plan, fix, context) {
    fix.replace(use.overload === FOR_NAME ? use.call : use.argument, constantFor(use, fix, context));
    fix.removeCaught(removal);
    if (constants.length > 0) fix.remove(...constants);
  },
});

/** A file that imports the constant gets its simple name. */
function constantFor({ call, charset: { constant } }: Use, fix: Fix, { symbols }: Context): string {
  return isImported(constant, call, symbols) ? constant : `${fix.nameOf(HOLDER, call)}.${constant}`;
}

function messageFor({ argument, charset }: Use, removal: Removal, { file }: Context): string {
  const change = `\`${file.compactTextOf(argument)}\` becomes \`StandardCharsets.${charset.constant}\``;
  if (removal.alternatives.length === 0) return change;
  const types = [...new Set(removal.alternatives.map((type) => `\`${type.names.at(-1)}\``))].join(' or ');
  const isBare = changedTries(removal).some((statement) => isLeftBare(statement, removal));
  return `${change}, which leaves no ${types} to catch${isBare ? ' and no need for the `try`' : ''}`;
}

function notesOn(removal: Removal, { removed, unused }: Leftovers, { file }: Context): string[] {
  const comments = commentsRemovedWith(removal, file).map((comment) =>
    file.textOf(comment).replace(/\s+/g, ' ').trim(),
  );
  return [
    ...(comments.length > 0 ? [`these comments go with the handler: \`${comments.join('`, `')}\``] : []),
    ...removal.endings.map((each) => `only the handler led to \`${file.compactTextOf(each)}\`, which is removed`),
    ...removed.map(({ name }) => `the constant \`${name}\` has lost its last use, and is removed`),
    ...unused.map(({ name }) => `\`${name}\` has lost its last use; remove it if nothing else needs it`),
  ];
}
