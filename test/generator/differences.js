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
  'statements-before-try': /./,
  'second-close': /close/,
  'cleanup-would-run': /open|close/,
};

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
  // That is a failure of the program's own, which no step is named for. The construct does not close a null.
  if (was.includes('NullPointerException')) return undefined;
  // A failure to close used to hide it.
  if (is.includes('NullPointerException') && failing.some((step) => step.startsWith('close'))) return undefined;
  const isLicensed = (reason) => reasons.includes(reason) && failing.some((step) => LICENCES[reason].test(step));
  if (!Object.keys(LICENCES).some(isLicensed)) {
    // What comes before a close in `finally` may be the close of something that is not converted.
    const isReordered = reasons.includes('close-order') || reasons.includes('close-not-first');
    const mayMove = (event) =>
      (isReordered || MOVING.some((reason) => reasons.includes(reason))) && event.startsWith('close ');
    const closes = (events) => (isReordered ? events.filter(mayMove).sort() : events.filter(mayMove));
    const course = ({ events }) => [events.filter((event) => !mayMove(event)), closes(events)].join(' / ');
    if (course(before) !== course(after)) return 'the events differ';
    // The construct's own difference: of two failures the first wins, and that of close is suppressed.
    const isSuppressed = /^throws .*: close/.test(before.outcome) && / suppressing close/.test(after.outcome);
    return before.outcome === after.outcome || isSuppressed ? undefined : 'the outcome differs';
  }
  // A failure that now surfaces ends the method before its later statements, and their cleanup.
  const fewer = ['repair', 'pool'].find(
    (event) => count(after, event) < count(before, event) && advances(after).length >= advances(before).length,
  );
  if (fewer) return `${fewer} is lost`;
  // Where the old code was stopped by the failure, a handler that now takes it lets the method go on.
  const wasStopped = !before.outcome.startsWith('returns');
  const isCaught = ['close-before-handlers', 'open-would-be-caught'].some(isLicensed);
  // A run that its own null cut short does not show how much work there is.
  const work = isCaught && unharmed.includes('NullPointerException') ? Infinity : count(parse(unharmed), 'commit');
  if (count(after, 'commit') > Math.max(count(before, 'commit'), work)) return 'work is done again';
  if (
    failing.length === 1 &&
    unmatched(after) > Math.max(unmatched(before), unmatched(parse(unharmed))) &&
    !(isCaught && count(before, 'release') > 0)
  )
    return 'what was not acquired is released';
  return wasStopped && after.outcome.startsWith('returns') && !isCaught ? 'a failure is lost' : undefined;
}

module.exports = { resourceFault };
