import { CLEAR_LINE } from '../terminal';
import type { Source } from './files';

const QUIET_START_MS = 1000;
const INTERVAL_MS = 200;

function megabytes(bytes: number): string {
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

/** One line on standard error, once a run has gone on for a while. */
export class Progress {
  private readonly started = Date.now();
  private total: number | undefined;
  private due = this.started + QUIET_START_MS;
  private done = 0;
  private shown = false;

  constructor(
    sources: readonly Source[],
    private readonly enabled: boolean,
  ) {
    const sized = sources.every(({ stats }) => stats);
    this.total = sized ? sources.reduce((sum, { stats }) => sum + (stats?.size ?? 0), 0) : undefined;
  }

  /** Counts the bytes of one source. A second reading of it adds to the total. */
  counterFor({ stats }: Source): (bytes: number) => void {
    let left = stats?.size ?? 0;
    return (bytes) => {
      if (left <= 0 && stats && this.total) {
        left = stats.size;
        this.total += left;
      }
      left -= bytes;
      this.advance(bytes);
    };
  }

  advance(bytes: number): void {
    this.done += bytes;
    const now = Date.now();
    if (!this.enabled || now < this.due) return;
    this.due = now + INTERVAL_MS;
    this.shown = true;
    const { done, total } = this;
    const share = total ? ` of ${megabytes(total)} (${Math.min(100, Math.floor((100 * done) / total))}%)` : '';
    process.stderr.write(
      `${CLEAR_LINE}${megabytes(done)}${share}, ${megabytes((1000 * done) / (now - this.started))}/s`,
    );
  }

  clear(): void {
    if (this.shown) process.stderr.write(CLEAR_LINE);
    this.shown = false;
  }
}
