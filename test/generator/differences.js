/** Which differences between two runs of a resource statement its report allows. */

function parse(trace) {
  const [, events, outcome] = /^\[(.*?)\] (.*)$/.exec(trace);
  return { events: events.split(', '), outcome };
}

const count = ({ events }, event) => events.filter((each) => each === event).length;

/** Where the resource that event `i` is about was last closed, or -1 if that is no `step` on a closed resource. */
function closedAt(events, i, step) {
  const [action, name] = events[i]?.split(' ') ?? [];
  if (action !== step) return -1;
  const [opened, closed] = ['open', 'close'].map((each) => events.slice(0, i).lastIndexOf(`${each} ${name}`));
  return closed > opened ? closed : -1;
}

/** The uses of a closed resource, each with the events from its close on. */
const lateUses = ({ events }) =>
  events.flatMap((_, i) => {
    const closed = closedAt(events, i, 'use');
    return closed >= 0 ? { events: events.slice(closed, i) } : [];
  });

/** Where a run gets on with its work, as opposed to cleaning up. */
const advances = ({ events }) =>
  events.flatMap((event, i) => (/^(?:open|acquire|commit|log bypassed)/.test(event) ? i : []));

/** A run without the work that another never came to. */
const asFarAs = (other, run) => ({ events: run.events.slice(0, advances(run)[advances(other).length]) });

/** The most releases too many before the first acquire, or after any one. */
function unmatched({ events }) {
  let [held, least] = [0, 0];
  for (const event of events) {
    if (event === 'acquire') held = 1;
    if (event === 'release') least = Math.min(least, --held);
  }
  return -least;
}

const isSecondClose = (events, i) => closedAt(events, i, 'close') >= 0;

/** A run without its second closes, and without the repairs that their failures set off. */
const withoutSecondCloses = ({ events, outcome }) => ({
  outcome,
  events: events.filter((event, i) => !isSecondClose(events, event === 'repair' ? i - 1 : i)),
});

/** Whether a use comes in a later statement than the close, where the old code too still took the resource for open. */
const isInherited = (use, { events }) =>
  advances(use).length > 0 && events.some((event, i) => event === use.events[0] && isSecondClose(events, i));

/** The reasons that put a close before other steps. */
const MOVING = ['close-before-handlers', 'close-not-first', 'closed-earlier'];

/** For each reason, the steps at whose failure it changes the course of events. */
const LICENCES = {
  'close-before-handlers': /close/,
  'close-failure-swallowed': /close/,
  'close-order': /close/,
  'closed-earlier': /close/,
  'open-would-be-caught': /open/,
  'close-not-first': /close|release|use|pool/,
  'second-close': /close/,
  'cleanup-would-run': /open|close/,
};

const NULL_FAILURE = 'NullPointerException';
const SELF_SUPPRESSION = 'IllegalArgumentException';

const isClose = (event) => event.startsWith('close ');

/** What is wrong, unless another run does all that a run did before an exception stopped it, and its work in order. */
function faultBefore(exception, { events }, other) {
  const caughtAt = events.findIndex((event) => event.includes(exception));
  const done = caughtAt < 0 ? events : events.slice(0, caughtAt);
  const [work, otherWork] = [done, other.events].map((each) => each.filter((event) => !isClose(event)));
  const isSame =
    work.every((event, i) => event === otherWork[i]) && done.filter(isClose).every((each) => count(other, each) > 0);
  return isSame ? undefined : `the events before the ${exception} differ`;
}

/** Whether a list is some events in their order, with nothing between them but entries that are `isSpare`. */
function consistsOf(entries, events) {
  const found = entries.reduce((at, { event, isSpare }) => (event === events[at] ? at + 1 : isSpare ? at : NaN), 0);
  return found === events.length;
}

/** What is wrong where no failure may change the course of events. Closes may still move, or be added. */
function faultInSameCourse(failing, before, after, reasons) {
  // What comes before a close in `finally` may be the close of something that is not converted.
  const isReordered = reasons.includes('close-order') || reasons.includes('close-not-first');
  const mayMove = (event) => MOVING.concat('close-order').some((reason) => reasons.includes(reason)) && isClose(event);
  // If a statement between the opening and the `try` fails, the resource is now closed.
  const failedAt = after.events.findIndex((event) => failing.includes(event));
  const addsCloses = reasons.includes('statements-before-try') && failedAt >= 0;
  // A handler may have swallowed the exception from closing a null. No trace shows that, and it skipped later closes.
  const mendsLeak = (event) =>
    ['close-failure-swallowed', 'cleanup-would-run', 'second-close'].every((reason) => reasons.includes(reason)) &&
    count(before, event) < count(before, event.replace('close', 'open'));
  const isSpare = (event, i) => isClose(event) && ((addsCloses && i > failedAt) || mendsLeak(event));
  const parts = ({ events }) => {
    const entries = events.map((event, i) => ({ event, isSpare: isSpare(event, i) }));
    const moving = entries.filter(({ event }) => mayMove(event));
    return [
      entries.filter(({ event }) => !mayMove(event)),
      isReordered ? moving.sort((a, b) => a.event.localeCompare(b.event)) : moving,
    ];
  };
  const expected = parts(before).map((entries) => entries.map(({ event }) => event));
  if (!parts(after).every((entries, i) => consistsOf(entries, expected[i]))) return 'the events differ';
  // The construct's own difference: of two failures the first wins, and that of close is suppressed.
  const isSuppressed = /^throws .*: close/.test(before.outcome) && / suppressing close/.test(after.outcome);
  const outcome = (run) => (addsCloses ? run.outcome.replace(/ suppressing close \w+/g, '') : run.outcome);
  return outcome(before) === outcome(after) || isSuppressed ? undefined : 'the outcome differs';
}

const closesOf = (events) => events.filter(isClose).sort().join();

/** Whether a handler that does work finds other resources closed than it did. */
function isHandledLater(before, after) {
  const [was, is] = [before, after].map(({ events }) => events.slice(0, Math.max(events.indexOf('handle'), 0)));
  return was.length > 0 && is.length > 0 && closesOf(was) !== closesOf(is);
}

/** Whether the same work ends with a close that a failure used to skip. */
const closesMore = (before, after) =>
  advances(before).length === advances(after).length &&
  after.events.some((event) => isClose(event) && count(before, event) === 0);

/**
 * What is wrong, if anything.
 * @param failing the steps that were made to fail
 * @param unharmed the old run in which nothing fails
 * @param reasons those that the report names as overruled
 */
function resourceFault(failing, was, is, reasons, unharmed = was) {
  const [before, after] = [was, is]
    .map(parse)
    .map((run) => (reasons.includes('second-close') ? withoutSecondCloses(run) : run));
  if (lateUses(before).length === 0 && lateUses(asFarAs(before, after)).some((use) => !isInherited(use, parse(was))))
    return 'a closed resource is used';
  const isNamed = (...some) => some.some((reason) => reasons.includes(reason));
  const addsCloses = isNamed('statements-before-try', 'close-not-first') || was.includes(NULL_FAILURE);
  if (!addsCloses && !isNamed('cleanup-would-run') && closesMore(before, after)) return 'a close is no longer skipped';
  if (
    !addsCloses &&
    !failing.some(isClose) &&
    !isNamed('handler-after-close', 'closed-earlier', 'second-close') &&
    isHandledLater(before, after)
  )
    return 'a handler does its work after a close';
  const isLicensed = (reason) => reasons.includes(reason) && failing.some((step) => LICENCES[reason].test(step));
  if (!Object.keys(LICENCES).some(isLicensed)) {
    // The construct does not close a null, so the new run may go on where the old one was stopped.
    if (was.includes(NULL_FAILURE)) return faultBefore(NULL_FAILURE, before, after);
    // The program has a null of its own, which a failure to close used to hide.
    const wasHidden = failing.some(isClose) && is.includes(NULL_FAILURE) && unharmed.includes(NULL_FAILURE);
    if (wasHidden) return faultBefore(NULL_FAILURE, after, before);
    // A step throws the same exception each time, and the construct cannot suppress an exception by itself.
    const failsTwice = failing.some((step) => isClose(step) && count(after, step) > 1);
    if (failsTwice && is.includes(SELF_SUPPRESSION)) return faultBefore(SELF_SUPPRESSION, after, before);
    return faultInSameCourse(failing, before, after, reasons);
  }
  // A failure that now surfaces ends the method before its later statements, and their cleanup.
  const fewer = ['repair', 'pool'].find(
    (event) => count(after, event) < count(before, event) && advances(after).length >= advances(before).length,
  );
  if (fewer) return `${fewer} is lost`;
  // Where the old code was stopped by the failure, a handler that now takes it lets the method go on.
  const wasStopped = !before.outcome.startsWith('returns') && !before.outcome.includes(NULL_FAILURE);
  const isCaught = ['close-before-handlers', 'open-would-be-caught'].some(isLicensed);
  // A run that its own null cut short does not show how much work there is.
  const isCutShort = was.includes(NULL_FAILURE) || (isCaught && unharmed.includes(NULL_FAILURE));
  const work = isCutShort ? Infinity : count(parse(unharmed), 'commit');
  if (count(after, 'commit') > Math.max(count(before, 'commit'), work)) return 'work is done again';
  if (
    failing.length === 1 &&
    // That the rest of `finally` runs after a failure to close is the very difference that this reason names.
    !(isClose(failing[0]) && isNamed('cleanup-would-run')) &&
    unmatched(after) > Math.max(unmatched(before), unmatched(parse(unharmed))) &&
    !(isCaught && count(before, 'release') > 0)
  )
    return 'what was not acquired is released';
  return wasStopped && after.outcome.startsWith('returns') && !isCaught ? 'a failure is lost' : undefined;
}

module.exports = { resourceFault };
