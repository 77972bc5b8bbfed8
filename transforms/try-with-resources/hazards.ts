/** What would make a named difference do harm. No flag overrules these. */
import { canCompleteNormally } from '../../src/java/tree/completion';
import type { Call, Catch, Node, Try } from '../../src/java/tree/nodes';
import { ancestors, descendants, runsLater } from '../../src/java/tree/walk';
import { isInert, onlyLogs, seemsToLog } from '../../src/proofs/logging';
import { objection, type Objection } from '../../src/proofs/objections';
import { once } from '../../src/source/collections';
import { contains } from '../../src/source/edits';
import { triesAround } from '../../src/symbols/exceptions';
import { Symbols } from '../../src/symbols/symbols';
import { thrownByClose } from '../../src/symbols/thrown';
import { ancestry, isSubtype, upperBounds } from '../../src/types/hierarchy';
import type { Type } from '../../src/types/types';
import { onlyCloses, type Close } from './cleanup';
import type { Conversion } from './resources';

export function hazards(conversion: Conversion, symbols: Symbols): Objection<string>[] {
  return [
    ...conversion.resources.flatMap(({ close }) => lostWork(close, symbols)),
    ...leftoverCleanup(conversion, symbols),
    ...lateHandlers(conversion, symbols),
    ...repeatedWork(conversion, symbols),
  ];
}

/** The code around a close is deleted, so it may do no more than log. */
function lostWork({ call, resource, handlers, doubt }: Close, symbols: Symbols): Objection<string>[] {
  if (doubt) return [objection('close-helper', call, doubt)];
  const isLost = handlers.some(({ body }) => !onlyLogs(body, symbols));
  return isLost
    ? [objection('close-handler-acts', call, `a failure to close ${resource.name} is handled by more than logging`)]
    : [];
}

const JUMPS = new Set(['return', 'break', 'continue', 'yield', 'throw']);

const nodesOf = (root: Node): Node[] => descendants(root, (node) => !runsLater(node));

/** What stays in `finally` comes to run after a failure to open or to close. */
function leftoverCleanup({ resources, rest }: Conversion, symbols: Symbols): Objection<string>[] {
  const early = resources.find(({ assignment }) => !assignment);
  const work = early && rest.find((each) => !onlyLogs(each, symbols, seemsToLog) && !onlyCloses(each, symbols));
  if (work)
    return [objection('cleanup-acts', work, `this would run although opening ${early.variable.name} has failed`)];
  const loud = resources.find(({ close }) => !close.isFollowedAlways && !close.isSwallowed);
  const jump = loud && rest.flatMap(nodesOf).find(({ kind }) => JUMPS.has(kind));
  return jump ? [objection('cleanup-acts', jump, `this would discard a failure to close ${loud.variable.name}`)] : [];
}

/** Values through which no resource can be reached. */
const VALUES =
  /^java\.(?:lang\.(?:String|Number|Boolean|Character|Throwable|Class|Enum)|io\.File|nio\.file\.Path|net\.UR[IL])$/;

/** The names of the objects that some code can reach. `this` stands for the fields, and for the methods that use them. */
function objectsIn(root: Node, symbols: Symbols): string[] {
  const isValue = (type: Type): boolean =>
    type.kind === 'array'
      ? isValue(type.element)
      : type.kind === 'primitive' ||
        upperBounds(type).classes.some(({ info }) =>
          [...ancestry(info).known.keys()].some((name) => VALUES.test(name)),
        );
  const isLog = (node: Node): boolean => node.kind === 'call' && seemsToLog(node, symbols);
  return descendants(root, (node) => !isLog(node)).flatMap((node) => {
    if (node.kind === 'variable') return isValue(symbols.attribution.variableType(node)) ? [] : [node.name];
    if (node.kind === 'this' || node.kind === 'super' || (node.kind === 'call' && !node.target && !isLog(node)))
      return ['this'];
    if (node.kind !== 'name' || isValue(symbols.attribution.typeOf(node))) return [];
    return symbols.attribution.meaningOf(node).kind === 'field' ? [node.name, 'this'] : [node.name];
  });
}

/** The resources, and all that meets one of them in a statement and so may hold it, or be held by it. */
function linkedObjects({ statement, resources }: Conversion, symbols: Symbols): Set<string> {
  const isStep = ({ kind }: Node): boolean =>
    kind === 'expression' || kind === 'variable' || kind === 'call' || kind === 'assignment';
  const steps = [
    ...resources.map(({ variable }) => variable),
    ...descendants(statement.body, (node) => !isStep(node)).filter(isStep),
  ];
  const meetings = steps.map((step) => objectsIn(step, symbols));
  const linked = new Set(resources.map(({ variable }) => variable.name));
  for (const name of linked)
    for (const names of meetings) if (names.includes(name)) names.forEach((other) => linked.add(other));
  return linked;
}

/** The calls of a handler that do work. Building an exception to throw is none, nor is reading for that. */
function workIn({ body }: Catch, symbols: Symbols): Call[] {
  const isWork = (node: Node): node is Call =>
    node.kind === 'call' && !seemsToLog(node, symbols) && !isInert(node, symbols);
  const isWrapping = (node: Node): boolean => node.kind === 'throw' && node.expression.kind === 'new';
  return descendants(body, (node) => !isWrapping(node) && !(node.kind === 'call' && !isWork(node))).filter(isWork);
}

/** Such a call may find its resource through a thread-local or a container, where no name leads. */
const endsTransaction = ({ name }: Call): boolean => /roll_?back|commit|abort/i.test(name);

/** The handlers come to run after the resources are closed. */
function lateHandlers(conversion: Conversion, symbols: Symbols): Objection<string>[] {
  const linked = once(() => linkedObjects(conversion, symbols));
  const call = conversion.statement.catches
    .flatMap((clause) => workIn(clause, symbols))
    .find((each) => endsTransaction(each) || objectsIn(each, symbols).some((name) => linked().has(name)));
  return call
    ? [objection('handler-needs-resource', call, `${call.name} may need a resource that would be closed by then`)]
    : [];
}

/** A failure to close comes when the work is done. A handler that is new to it must not take it for a failure of the work. */
function repeatedWork({ statement, resources }: Conversion, symbols: Symbols): Objection<string>[] {
  return resources.flatMap(({ variable, close }) => {
    const failures = [
      ...thrownByClose(symbols.attribution.variableType(variable), statement, symbols),
      symbols.lang('RuntimeException'),
    ];
    const takesFailure = ({ types }: Catch): boolean =>
      types.some((type) => failures.some((failure) => isSubtype(failure, symbols.names.type(type)) !== 'no'));
    const clause = [statement, ...(close.isSwallowed ? triesAround(statement) : [])]
      .flatMap(({ catches }) => catches.filter(takesFailure))
      .find((each) => mayRetry(each, symbols));
    return clause
      ? [
          objection(
            'handler-may-retry',
            clause,
            `this handler would get a failure to close ${variable.name}, and may redo or undo finished work`,
          ),
        ]
      : [];
  });
}

function mayRetry(clause: Catch, symbols: Symbols): boolean {
  const statement = clause.parent as Try;
  const outer = ancestors(statement);
  const owner = outer.find((node) => node.kind === 'method' || runsLater(node));
  const tried = nodesOf(statement.body);
  const steps = [...tried, ...(owner ? [owner] : [])].flatMap((node) =>
    node.kind === 'call' || node.kind === 'method' ? node.name : [],
  );
  if (workIn(clause, symbols).some((call) => endsTransaction(call) || steps.includes(call.name))) return true;
  const resumes =
    canCompleteNormally(clause.body) !== 'no' ||
    nodesOf(clause.body).some(({ kind }) => kind === 'continue' || kind === 'break');
  // Success leaves by a jump and failure goes on to another attempt; or a loop decides by what the handler has done.
  const isInLoop = ancestors(statement, owner).some(({ kind }) => kind === 'while' || kind === 'do' || kind === 'for');
  const leavesEarly = tried.some(({ kind }) => JUMPS.has(kind) && kind !== 'throw');
  const isRepeatable = (node: Node): boolean =>
    (node.kind === 'for-each' && contains(node, statement)) ||
    (node.start >= statement.end && node.kind === 'call' && steps.includes(node.name));
  return resumes && (isInLoop || (leavesEarly && descendants(owner ?? statement).some(isRepeatable)));
}
