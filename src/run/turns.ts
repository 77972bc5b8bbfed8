const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Lets the handler of any signal that has arrived run. One turn of the event loop may start past the phase that does. */
export async function letSignalsIn(): Promise<void> {
  await nextTurn();
  await nextTurn();
}
