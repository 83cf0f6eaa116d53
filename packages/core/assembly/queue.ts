// V8 keeps a loop's values in registers only if it calls nothing. So the loops over all edges queue the few places
// that pass a filter, and a second loop walks the tries from there.
import { BITMAPS_END } from './bitmaps';

/** Room for a place every other byte of a stretch. */
export const QUEUE_END = BITMAPS_END + 4096;

/** `queued` counts bytes, and the new count is returned. */
/** @inline */
export function enqueue(queued: i32, at: i32): i32 {
  store<i32>(queued, at, BITMAPS_END);
  return queued + 4;
}

/** @inline */
export function queuedAt(next: i32): i32 {
  return load<i32>(next, BITMAPS_END);
}
