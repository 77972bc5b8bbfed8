import { setImmediate } from 'node:timers/promises';

/** Lets the handler of any signal that has arrived run. One turn of the event loop may start past the phase that does. */
export async function letSignalsIn(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
