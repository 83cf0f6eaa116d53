/** A labelled value that is shorter is not looked for elsewhere: another copy could be a coincidence. */
export const SHORTEST_REPEAT = 8;
