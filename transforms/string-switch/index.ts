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
import { chainsIn } from './chain';
import { objectionsToSwitching } from './checks';
import { filter } from './filter';
import { reasons } from './reasons';

function firstOfChain(statement: If): If {
  while (statement.parent?.kind === 'if' && statement.parent.otherwise === statement) statement = statement.parent;
  return statement;
}

export const stringSwitch = defineTransform({
  name: 'string-switch',
  summary: 'An if chain that compares one string with constants can be a switch',
  description:
    'Since Java 7 a switch takes a string. A chain of three or more equals tests becomes one where the constants differ, no branch has a break of its own, and null is handled as before.',
  aliases: ['IfCanBeSwitch'],
  reasons,
  kinds: ['if'],
  wholeOf: firstOfChain,
  filter,

  check(first, context) {
    const [chain, second] = chainsIn(first, context);
    if (!chain) return nothing;
    if (second) {
      const detail = 'other tests divide the chain, so this would be a switch within a default';
      return skip(objection('divided-chain', second.branches[0].statement, detail));
    }
    const tests = chain.branches.flatMap((branch) => branch.tests);
    return found(chain, {
      objections: objectionsToSwitching(chain, context),
      range: chain.branches[0].statement,
      message: `${tests.length} tests of ${context.file.compactTextOf(tests[0].subject)} become a switch`,
    });
  },

  fix(chain, fix, { file }) {
    const [{ statement, tests }] = chain.branches;
    fix.replaceWithSwitch(statement, tests[0].subject, casesOf(chain, file));
  },
});
