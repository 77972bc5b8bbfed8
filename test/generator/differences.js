/** Which differences between two runs of a resource statement its report allows. */

function parse(trace) {
  const [, events, outcome] = /^\[(.*?)\] (.*)$/.exec(trace);
  return { events: events.split(', '), outcome };
}

const count = ({ events }, event) => events.filter((each) => each === event).length;

const usesClosed = ({ events }) =>
  events.some(
    (event, i) =>
      event.startsWith('use ') &&
      events.lastIndexOf(`close ${event.slice(4)}`, i) > events.lastIndexOf(`open ${event.slice(4)}`, i),
  );

/** For each reason, the steps at whose failure it changes the course of events. */
const LICENCES = {
  'close-before-handlers': /close/,
  'close-failure-swallowed': /close/,
  'open-would-be-caught': /open/,
  'cleanup-would-run': /open|close/,
};

/**
 * What is wrong, if anything.
 * @param failing the steps that were made to fail
 * @param reasons those that the report names as overruled
 */
function resourceFault(failing, was, is, reasons) {
  const [before, after] = [was, is].map(parse);
  if (usesClosed(after) && !usesClosed(before)) return 'a closed resource is used';
  const isLicensed = (reason) => reasons.includes(reason) && failing.some((step) => LICENCES[reason].test(step));
  if (!Object.keys(LICENCES).some(isLicensed)) {
    const mayMove = (event) => reasons.includes('close-before-handlers') && event.startsWith('close ');
    const course = ({ events }) => [events.filter((event) => !mayMove(event)), events.filter(mayMove)].join(' / ');
    if (course(before) !== course(after)) return 'the events differ';
    // The construct's own difference: of two failures the first wins, and that of close is suppressed.
    const isSuppressed = /^throws .*: close/.test(before.outcome) && / suppressing close/.test(after.outcome);
    return before.outcome === after.outcome || isSuppressed ? undefined : 'the outcome differs';
  }
  const fewer = ['repair', 'pool'].find(
    (event) => count(after, event) < count(before, event) && count(after, 'commit') === count(before, 'commit'),
  );
  if (fewer) return `${fewer} is lost`;
  // Where the old code was stopped by the failure, a handler that now takes it lets the method go on.
  const wasStopped = !before.outcome.startsWith('returns');
  const isCaught = ['close-before-handlers', 'open-would-be-caught'].some(isLicensed);
  if (count(after, 'commit') > count(before, 'commit')) return 'work is done again';
  const unmatched = (run) => count(run, 'release') - count(run, 'acquire');
  if (
    failing.length === 1 &&
    unmatched(after) > Math.max(0, unmatched(before)) &&
    !(isCaught && count(before, 'release') > 0)
  )
    return 'what was not acquired is released';
  return wasStopped && after.outcome.startsWith('returns') && !isCaught ? 'a failure is lost' : undefined;
}

module.exports = { resourceFault };
