/** Ctrl-C and SIGTERM. Their handler runs only between turns of the event loop, so long work has to make room for it. */

export type StopSignal = 'SIGINT' | 'SIGTERM';

export const STOP_SIGNALS: StopSignal[] = ['SIGINT', 'SIGTERM'];

/** On a shorter text no single call of the parser or of Prettier takes long. */
const LONG_TEXT = 100_000;

/** Only the command has one. A program that calls the API keeps its signals to itself. */
let handler: ((signal: StopSignal) => void) | undefined;
let isListening = false;

function listen(isWanted: boolean): void {
  if (!handler || isWanted === isListening) return;
  for (const signal of STOP_SIGNALS) process[isWanted ? 'on' : 'off'](signal, handler);
  isListening = isWanted;
}

export function handleStopSignals(stop: (signal: StopSignal) => void): void {
  handler = stop;
  listen(true);
}

const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Lets the handler of any signal that has arrived run. One turn of the event loop may start past the phase that does. */
export async function letSignalsIn(): Promise<void> {
  await nextTurn();
  await nextTurn();
}

/** Signals and progress get their turn this often. */
const MILLISECONDS_PER_TURN = 50;

/** Gives a function to call between steps of work. It lets signals in if their last turn was long enough ago. */
export function turnTaker(): () => Promise<void> | undefined {
  let last = Date.now();
  return () =>
    Date.now() - last < MILLISECONDS_PER_TURN ? undefined : letSignalsIn().then(() => void (last = Date.now()));
}

async function listenAfterTurn(isWanted: boolean): Promise<void> {
  // A signal that is still waiting for its handler would be lost with it.
  if (isListening && !isWanted) await letSignalsIn();
  listen(isWanted);
}

async function whileListening<T>(isWanted: boolean, work: () => Promise<T>): Promise<T> {
  const wasListening = isListening;
  await listenAfterTurn(isWanted);
  try {
    return await work();
  } finally {
    await listenAfterTurn(wasListening);
  }
}

/**
 * One call of the parser or of Prettier may take seconds on a long text, and cannot make room. So the handler is taken
 * away meanwhile, and a signal ends the process at once. The work must hold nothing that needs clearing away.
 */
export const stoppableAtOnce = <T>(text: string, work: () => Promise<T>): Promise<T> =>
  // The first process of a container gets no signal that it does not handle.
  text.length < LONG_TEXT || process.pid === 1 ? work() : whileListening(false, work);

/** For a step within `stoppableAtOnce` that does have something to put right on exit. */
export const withSignalsHandled = <T>(work: () => Promise<T>): Promise<T> => whileListening(true, work);
