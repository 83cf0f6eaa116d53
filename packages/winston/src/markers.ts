/** For a value that must go from printed text, where no detector's marker is known for it. */
export const PLAIN_MARKER = '[REDACTED]';
/** What core writes for a value that it cannot read. */
export const ERROR_MARKER = '[REDACTED:error]';
/** What core writes where it stops at a limit. */
export const TRUNCATED = '[TRUNCATED]';
