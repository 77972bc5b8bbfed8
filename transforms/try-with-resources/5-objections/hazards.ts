/** What would make a named difference do harm. No flag overrules these. */
import { canCompleteNormally } from '../../../src/flow/completion';
import { changedBy } from '../../../src/flow/effects';
import { breaksAndContinuesIn, jumpsAndThrowsIn, jumpsIn, mayBeCutShort } from '../../../src/flow/jumps';
import type { Call, Catch, Expression, Node, Statement, Try } from '../../../src/java/tree/nodes';
import { ancestors, descendants, runsLater } from '../../../src/java/tree/walk';
import { isInert, onlyLogs, seemsToLog } from '../../../src/proofs/logging';
import { objection } from '../../../src/proofs/objections';
import { once } from '../../../src/source/collections';
import { contains } from '../../../src/source/edits';
import { triesAround } from '../../../src/symbols/exceptions';
import { Symbols } from '../../../src/symbols/symbols';
import { thrownByClose } from '../../../src/symbols/thrown';
import { asSupertype, isSubtype } from '../../../src/types/hierarchy';
import { onlyCloses, type Close } from '../2-closes';
import { outlasting } from '../4-layers';
import type { Conversion } from '../conversion';
import { withinHandlers, type Resource } from '../conversion';
import type { Refusal } from '../reasons';
import { linkedTo, objectsIn } from './links';

export function hazards(conversion: Conversion, symbols: Symbols): Refusal[] {
  return [
    ...conversion.resources.flatMap(({ close }) => lostWork(close, symbols)),
    ...leftoverCleanup(conversion, symbols),
    ...workAfterClose(conversion, symbols),
    ...conversion.resources.flatMap((resource) => outlivedUse(resource, conversion, symbols)),
    ...repeatedWork(conversion, symbols),
  ];
}

/** The code around a close is deleted, so it may do no more than log. */
function lostWork({ call, resource, handlers, doubt }: Close, symbols: Symbols): Refusal[] {
  if (doubt) return [objection('close-helper', call, doubt)];
  const isLost = handlers.some(({ body }) => !onlyLogs(body, symbols));
  return isLost
    ? [
        objection(
          'close-handler-acts',
          call,
          `the handler for a failure of \`${resource.name}.close()\` does more than log`,
        ),
      ]
    : [];
}

const nodesOf = (root: Node): Node[] => descendants(root, (node) => !runsLater(node));

/** What stays in `finally` comes to run after a failure to open or to close. */
function leftoverCleanup({ resources, before, rest }: Conversion, symbols: Symbols): Refusal[] {
  const early = resources.find(({ opening, isOpenedInBody }) => opening && !isOpenedInBody);
  const work = early && rest.find((each) => !onlyLogs(each, symbols, seemsToLog) && !onlyCloses(each, symbols));
  if (work)
    return [
      objection('cleanup-acts', work, `this statement would run even if opening \`${early.variable.name}\` fails`),
    ];
  const loud = resources.some(({ close }) => close.skipsNext);
  const [jump] = [...before, ...(loud || before.length > 0 ? rest : [])].flatMap(jumpsAndThrowsIn);
  return jump
    ? [objection('cleanup-acts', jump, 'this jump would run after the close, and could discard a failure of it')]
    : [];
}

/** `file.getName()` and the like, as messages use them. */
const isDescribing = ({ name, args, target }: Call): boolean =>
  args.length === 0 && target?.kind === 'name' && /^(?:get\w*(?:Name|Path|Location)|to\w*String)$/.test(name);

/** The calls of a handler that do work. Building an exception to throw is none, nor is reading for that. */
function workIn(body: Node, symbols: Symbols): Call[] {
  const isWork = (node: Node): node is Call =>
    node.kind === 'call' && !seemsToLog(node, symbols) && !isInert(node, symbols) && !isDescribing(node);
  const isWrapping = (node: Node): boolean => node.kind === 'throw' && node.expression.kind === 'new';
  return descendants(body, (node) => !isWrapping(node) && !(node.kind === 'call' && !isWork(node))).filter(isWork);
}

/** Such a call may find its resource through a thread-local or a container, where no name leads. */
const endsTransaction = ({ name }: Call): boolean => /roll_?back|commit|abort/i.test(name);

/** A stream that is read has nothing to pass on when it is closed, so what it wraps may be closed before it. */
const onlyClosesInput = (statement: Statement, symbols: Symbols): boolean =>
  onlyCloses(statement, symbols, (resource) =>
    ['java.io.InputStream', 'java.io.Reader'].some((name) => asSupertype(symbols.attribution.typeOf(resource), name)),
  );

/** The handlers, and what came first in `finally`, come to run after the resources of the body are closed. */
function workAfterClose(conversion: Conversion, symbols: Symbols): Refusal[] {
  const { statement, before } = conversion;
  const linked = once(() => linkedTo(withinHandlers(conversion), conversion, symbols));
  const call = (
    withinHandlers(conversion).length > 0
      ? [...statement.catches.map(({ body }) => body), ...before.filter((each) => !onlyClosesInput(each, symbols))]
      : []
  )
    .flatMap((code) => workIn(code, symbols))
    .find((each) => endsTransaction(each) || objectsIn(each, symbols).some((name) => linked().has(name)));
  const names = withinHandlers(conversion)
    .map(({ variable }) => `\`${variable.name}\``)
    .join(' or ');
  return call
    ? [
        objection(
          'handler-needs-resource',
          call,
          `this call of \`${call.name}\` may need ${names}, which would be closed by then`,
        ),
      ]
    : [];
}

function outlivedUse(resource: Resource, conversion: Conversion, symbols: Symbols): Refusal[] {
  const linked = once(() => linkedTo([resource], conversion, symbols));
  const user = outlasting(resource, conversion.statement).find(
    (each) =>
      objectsIn(each, symbols).some((name) => linked().has(name)) || workIn(each, symbols).some(endsTransaction),
  );
  return user
    ? [
        objection(
          'resource-used-outside',
          user,
          `this statement may need \`${resource.variable.name}\`, which would be closed by then`,
          'move the statement into the block in which the resource is opened',
        ),
      ]
    : [];
}

/** A failure to close comes when the work is done. A handler that is new to it must not take it for a failure of the work. */
function repeatedWork(conversion: Conversion, symbols: Symbols): Refusal[] {
  const { statement, resources, isFlat } = conversion;
  return resources.flatMap(({ variable, close, isOpenedInBody }) => {
    const failures = [
      ...thrownByClose(symbols.attribution.variableType(variable), statement, symbols),
      symbols.lang('RuntimeException'),
    ];
    const takesFailure = ({ types }: Catch): boolean =>
      types.some((type) => failures.some((failure) => isSubtype(failure, symbols.names.type(type)) !== 'no'));
    const clause = [
      ...(isOpenedInBody || isFlat ? [statement] : []),
      ...(close.isSwallowed ? triesAround(statement) : []),
    ]
      .flatMap(({ catches }) => catches.filter(takesFailure))
      .find((each) => mayRetry(each, symbols));
    return clause
      ? [
          objection(
            'handler-may-retry',
            clause,
            `this handler would get a failure to close \`${variable.name}\`, and may redo or undo finished work`,
          ),
        ]
      : [];
  });
}

/** Whether a loop takes the same rounds whatever happens in them, as one over the items of a list does. */
function runsThrough(loop: Extract<Node, { kind: 'for' }>): boolean {
  const { condition, update, body } = loop;
  const deciding = condition ? descendants(condition) : [];
  const isDeciding = (target: Expression | undefined): boolean =>
    deciding.some((node) => 'name' in node && target && 'name' in target && node.name === target.name);
  const steers = (node: Node): boolean => isDeciding(changedBy(node));
  const isCounting =
    condition?.kind === 'binary' &&
    /^[<>]=?$/.test(condition.operator) &&
    deciding.every((node) => node.kind !== 'call' || /^(?:size|length)$/.test(node.name));
  return isCounting && update.length > 0 && !mayBeCutShort(loop) && !nodesOf(body).some(steers);
}

function mayRetry(clause: Catch, symbols: Symbols): boolean {
  const statement = clause.parent as Try;
  const outer = ancestors(statement);
  const owner = outer.find((node) => node.kind === 'method' || runsLater(node));
  const tried = nodesOf(statement.body);
  const steps = [...tried, ...(owner ? [owner] : [])].flatMap((node) =>
    node.kind === 'call' || node.kind === 'method' ? node.name : [],
  );
  if (
    workIn(clause.body, symbols).some(
      (call) => endsTransaction(call) || (steps.includes(call.name) && !call.name.startsWith('print')),
    )
  )
    return true;
  const resumes = canCompleteNormally(clause.body) !== 'no' || breaksAndContinuesIn(clause.body).length > 0;
  // Success leaves by a jump and failure goes on to another attempt; or a loop decides by what the handler has done.
  const isInLoop = ancestors(statement, owner).some(
    (node) => node.kind === 'while' || node.kind === 'do' || (node.kind === 'for' && !runsThrough(node)),
  );
  const leavesEarly = jumpsIn(statement.body).length > 0;
  const isRepeatable = (node: Node): boolean =>
    (node.kind === 'for-each' && contains(node, statement)) ||
    (node.start >= statement.end && node.kind === 'call' && steps.includes(node.name));
  return resumes && (isInLoop || (leavesEarly && descendants(owner ?? statement).some(isRepeatable)));
}
