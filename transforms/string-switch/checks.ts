/** Whether a switch would do what a chain does. */
import { canCompleteNormally } from '../../src/flow/completion';
import { changedBy } from '../../src/flow/effects';
import { unlabeledBreaksOutOf } from '../../src/flow/jumps';
import type { Expression } from '../../src/java/tree/nodes';
import { descendants, unparenthesized } from '../../src/java/tree/walk';
import { missingAmong, objection, unknownType } from '../../src/proofs/objections';
import type { Symbols } from '../../src/symbols/symbols';
import type { Context } from '../transform';
import { bodiesOf, type Chain } from './chain';
import { isShownNotNull } from './not-null';
import type { Refusal } from './reasons';

export function objectionsToSwitching(chain: Chain, context: Context): Refusal[] {
  const { symbols, file } = context;
  const tests = chain.branches.flatMap((branch) => branch.tests);
  const [{ subject }] = tests;
  const isNullSafe =
    tests.some(({ isOnSubject }) => isOnSubject) || isShownNotNull(subject, chain.branches[0].statement, symbols);
  return [
    ...asLabels(chain, context),
    ...asCases(chain),
    ...asSelector(subject, symbols),
    ...(isNullSafe
      ? []
      : [
          objection(
            'subject-may-be-null',
            subject,
            `a switch would throw if ${file.compactTextOf(subject)} is null, which these tests accept`,
          ),
        ]),
  ];
}

function asLabels({ branches }: Chain, { file, symbols }: Context): Refusal[] {
  const seen = new Set<string>();
  return branches
    .flatMap(({ tests }) => tests)
    .flatMap(({ label, constant }): Refusal[] => {
      if (constant.kind === 'unknown') {
        const missing = missingAmong([symbols.attribution.typeOf(label)]);
        return [
          missing
            ? unknownType(missing, label)
            : objection('constant-unknown', label, `the value of ${file.compactTextOf(label)} is not in sight`),
        ];
      }
      const isRepeated = seen.size === seen.add(constant.value).size;
      return isRepeated
        ? [objection('repeated-constant', label, `an earlier test has the value of ${file.compactTextOf(label)}`)]
        : [];
    });
}

function asCases(chain: Chain): Refusal[] {
  const bodies = bodiesOf(chain);
  const [jump] = bodies.flatMap(unlabeledBreaksOutOf);
  if (jump)
    return [objection('break-in-branch', jump, 'this would leave the new switch, and not the statement around it')];
  const unclear = bodies.slice(0, -1).find((body) => canCompleteNormally(body) === 'maybe');
  return unclear
    ? [objection('unclear-end', unclear, 'cannot tell whether a break after this would be reachable')]
    : [];
}

/** A switch reads its subject once. With no code between the tests, only a call or a volatile field can tell. */
function asSelector(subject: Expression, symbols: Symbols): Refusal[] {
  return descendants(unparenthesized(subject)).flatMap((node): Refusal[] => {
    if (node.kind === 'name' || node.kind === 'select') {
      const meaning = symbols.attribution.meaningOf(node);
      const mayBeVolatile =
        meaning.kind === 'field' &&
        (meaning.field.declaration?.modifiers.keywords.includes('volatile') ?? (meaning.field.flags & VOLATILE) !== 0);
      return mayBeVolatile
        ? [objection('subject-may-change', node, `${node.name} is volatile, and would be read only once`)]
        : [];
    }
    if (node.kind !== 'call')
      return changedBy(node) || node.kind === 'new'
        ? [{ ...objection('subject-may-change', node, 'each test does this again'), isFirm: true }]
        : [];
    const { targets, gap } = symbols.attribution.resolve(node);
    if (
      !gap &&
      targets.length > 0 &&
      targets.every(({ method }) => UNCHANGING.test(`${method.owner.name}.${method.name}`))
    )
      return [];
    const seemsToRead = /^(?:get\w*|to\w*String|name|\w+Name|\w+At|item)$/.test(node.name);
    return [
      {
        ...objection('subject-may-change', node, `${node.name} would be called once, and not for each test`),
        isFirm: !seemsToRead,
        remedy: seemsToRead ? undefined : 'store the result in a variable if one call is enough',
      },
    ];
  });
}

/** JVMS 4.5. */
const VOLATILE = 0x40;
const UNCHANGING =
  /^java\.lang\.(?:String\.(?:trim|substring|to(?:Lower|Upper)Case)|Enum\.name|Object\.getClass|(?:Class|reflect\.Method)\.get(?:Simple)?Name)$/;
