/** Whether a switch would do what a chain does. */
import { canCompleteNormally } from '../../src/flow/completion';
import { changedBy } from '../../src/flow/effects';
import { unlabeledBreaksOutOf } from '../../src/flow/jumps';
import type { Expression, Node } from '../../src/java/tree/nodes';
import { bindings } from '../../src/java/tree/scope';
import { ancestors, descendants, unparenthesized } from '../../src/java/tree/walk';
import { missingAmong, objection, unknownType } from '../../src/proofs/objections';
import type { Symbols } from '../../src/symbols/symbols';
import { isClass } from '../../src/types/types';
import type { Context } from '../transform';
import { bodiesOf, testsOf, type Chain } from './chain';
import type { NullGuard } from './null-guard';
import type { Refusal } from './reasons';

export interface Plan {
  chain: Chain;
  guard: NullGuard;
  addsDefault: boolean;
}

export function objectionsToSwitching(plan: Plan, context: Context): Refusal[] {
  const tests = testsOf(plan.chain);
  const [{ subject, isOnSubject }] = tests;
  // Its first value may be null where the one that a later test is called on is not.
  const mayGetPastNull = !isOnSubject && tests.some((test) => test.isOnSubject);
  return [
    ...asLabels(plan.chain, context),
    ...asCases(plan),
    ...asSelector(subject, context.symbols).map((each) => (mayGetPastNull ? firmly(each) : each)),
    ...forNull(subject, plan.guard, context),
  ];
}

const firmly = (refusal: Refusal): Refusal => ({
  ...refusal,
  isFirm: true,
  remedy: 'store the value in a variable if one reading is enough',
});

function forNull(subject: Expression, { kind }: NullGuard, { file }: Context): Refusal[] {
  if (kind === 'needless') return [];
  const detail = `these tests accept a null \`${file.compactTextOf(subject)}\`, so a \`switch\` needs a guard against it`;
  const refusal = objection('subject-may-be-null', subject, detail);
  return [kind === 'impossible' ? { ...refusal, isFirm: true, remedy: 'test for null first' } : refusal];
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
            : objection(
                'constant-unknown',
                label,
                `the value of \`${file.compactTextOf(label)}\` cannot be worked out from the sources`,
              ),
        ];
      }
      const isRepeated = seen.size === seen.add(constant.value).size;
      return isRepeated
        ? [objection('repeated-constant', label, `an earlier test has the value of \`${file.compactTextOf(label)}\``)]
        : [];
    });
}

function asCases({ chain, addsDefault }: Plan): Refusal[] {
  const bodies = bodiesOf(chain);
  const [jump] = bodies.flatMap(unlabeledBreaksOutOf);
  if (jump)
    return [
      objection('break-in-branch', jump, 'this `break` would leave the new `switch`, and not the statement around it'),
    ];
  const unclear = (addsDefault ? bodies : bodies.slice(0, -1)).find((body) => canCompleteNormally(body) === 'maybe');
  if (unclear)
    return [objection('unclear-end', unclear, 'cannot tell whether a `break` after this branch would be reachable')];
  const hasBreak = addsDefault || bodies.some((body) => canCompleteNormally(body) === 'yes');
  const bound = hasBreak ? ancestors(chain.branches[0].statement).flatMap(boundAfter).at(0) : undefined;
  return bound
    ? [objection('pattern-scope', bound, 'with a `break` in the loop, javac 17 no longer has this variable after it')]
    : [];
}

/** The pattern variables in scope after a loop with no `break` (JLS 6.3.2). javac 17 counts that of a switch too. */
const boundAfter = (node: Node): Node[] =>
  node.kind === 'while' || node.kind === 'do' || node.kind === 'for' ? bindings(node.condition, false) : [];

/** JLS 5.1.11: concatenation calls `toString()` on an operand that is an object. */
function callsToString(node: Node, symbols: Symbols): boolean {
  if (node.kind !== 'binary' || node.operator !== '+') return false;
  return [node.left, node.right]
    .map((operand) => symbols.attribution.typeOf(operand))
    .some((type) => type.kind !== 'primitive' && !isClass(type, 'java.lang.String'));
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
        ? [objection('subject-may-change', node, `\`${node.name}\` is volatile, and would be read only once`)]
        : [];
    }
    if (callsToString(node, symbols))
      return [firmly(objection('subject-may-change', node, 'each test calls `toString()` again'))];
    if (node.kind !== 'call')
      return changedBy(node) || node.kind === 'new'
        ? [firmly(objection('subject-may-change', node, 'each test evaluates this expression again'))]
        : [];
    const { targets, gap } = symbols.attribution.resolve(node);
    if (
      !gap &&
      targets.length > 0 &&
      targets.every(({ method }) => UNCHANGING.test(`${method.owner.name}.${method.name}`))
    )
      return [];
    const seemsToRead = /^(?:get\w*|to\w*String|name|\w+Name|\w+At|item)$/.test(node.name);
    const refusal = objection(
      'subject-may-change',
      node,
      `\`${node.name}\` would be called once, and not for each test`,
    );
    return [seemsToRead ? refusal : firmly(refusal)];
  });
}

/** JVMS 4.5. */
const VOLATILE = 0x40;
const UNCHANGING =
  /^java\.lang\.(?:String\.(?:trim|substring|to(?:Lower|Upper)Case)|Enum\.name|Object\.getClass|(?:Class|reflect\.Method)\.get(?:Simple)?Name)$/;
