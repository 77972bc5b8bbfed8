/**
 * Turns an `if` chain that compares one string with constants into a `switch`, which takes strings since Java 7. It names
 * the string once, and javac rejects a constant that comes twice.
 *
 *     if (unit.equals("s")) seconds();                      →    switch (unit) {
 *     else if (unit.equals("m") || unit.equals("min")) …             case "s": seconds(); break;
 *                                                                    case "m": case "min": …
 *                                                                }
 */
import type { If } from '../../src/java/tree/nodes';
import { objection } from '../../src/proofs/objections';
import { defineTransform, found, nothing, skip } from '../transform';
import { casesOf } from './cases';
import { chainFrom, isWithinRun, laterChainIn, linksFrom, rangeOf, testsOf } from './chain';
import { objectionsToSwitching } from './checks';
import { filter } from './filter';
import { nullGuardFor, selectorOf } from './null-guard';
import { reasons } from './reasons';

/** How many `else if`s may go on under `default`. */
const LONGEST_TAIL = 1;

function firstOfChain(statement: If): If {
  while (statement.parent?.kind === 'if' && statement.parent.otherwise === statement) statement = statement.parent;
  return statement;
}

export const stringSwitch = defineTransform({
  name: 'string-switch',
  summary: 'An if chain that compares one string with constants can be a switch',
  description:
    'Since Java 7 a switch takes a string. A chain of three or more equals tests, or a run of ifs that each leave, becomes one where the constants differ, no branch has a break of its own, and null is handled as before.',
  aliases: ['IfCanBeSwitch'],
  reasons,
  kinds: ['if'],
  wholeOf: firstOfChain,
  filter,

  check(first, context) {
    const chain = chainFrom(first, context);
    if (!chain) {
      const later = laterChainIn(first, context);
      const detail = 'other tests come first, so the `switch` would stand within an `else`';
      return later ? skip(objection('divided-chain', later, detail)) : nothing;
    }
    if (isWithinRun(chain, context))
      return skip(objection('divided-chain', first, 'other tests of this string come before and after these'));
    const tail = [...linksFrom(chain.otherwise)];
    if (tail.length > LONGEST_TAIL)
      return skip(objection('long-tail', tail[0], `${tail.length} other branches would be buried under \`default\``));
    const plan = {
      chain,
      guard: nullGuardFor(chain, context),
      addsDefault: !chain.otherwise && context.needsDefault(),
    };
    const tests = testsOf(chain);
    return found(plan, {
      objections: objectionsToSwitching(plan, context),
      range: rangeOf(chain),
      message: `${tests.length} tests of \`${context.file.compactTextOf(tests[0].subject)}\` become a \`switch\``,
    });
  },

  fix({ chain, guard, addsDefault }, fix, { file }) {
    const [{ statement, tests }] = chain.branches;
    const selector = selectorOf(chain, guard, file.compactTextOf(tests[0].subject), fix);
    fix.replaceWithSwitch(statement, { selector, cases: casesOf(chain, file), addsDefault });
  },
});
