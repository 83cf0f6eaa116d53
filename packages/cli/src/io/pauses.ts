/** Whether so much time passes before `pending` resolves. */
export async function isLate(pending: Promise<unknown>, milliseconds: number): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  // After a stall of this process, timers run before waiting input is read; the immediate lets the input go first.
  const timeout = new Promise<boolean>((resolve) => {
    timer = setTimeout(() => setImmediate(resolve, true), milliseconds);
  });
  return Promise.race([pending.then(() => false), timeout]).finally(() => clearTimeout(timer));
}

/** Signals and the messages of other threads arrive only between turns of the event loop, so long work gives way. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
