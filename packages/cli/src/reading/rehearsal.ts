import { completeUtf8Length } from '@logveil/stream/parts';
import { nextTurn } from '../io/pauses';
import { Spool } from '../io/spool';
import { FindingList, type Findings, replayFindings } from '../jobs/findings';
import type { Listeners } from './job';

const FINDINGS_AT_ONCE = 8192;
const BLOCK = 512 * 1024;
const LINE_FEED = 0x0a;

/** The results of a first reading, which are held back until it is known that they need no change. */
export class Rehearsal {
  readonly text = new Spool();
  /** To be given to the reading. */
  readonly listeners: Listeners;
  private readonly notices: string[] = [];
  private readonly earlierFindings = new Spool();
  private findings = new FindingList();

  constructor(wantsFindings: boolean) {
    const onFinding: Listeners['onFinding'] = (kind, line) => {
      if (this.findings.add(kind, line) < FINDINGS_AT_ONCE) return;
      this.earlierFindings.appendValue(this.findings.content);
      this.findings = new FindingList();
    };
    this.listeners = {
      write: (data) => this.text.append(data),
      onNotice: (notice) => this.notices.push(notice),
      onFinding: wantsFindings ? onFinding : undefined,
    };
  }

  get isComplete(): boolean {
    return !this.text.hasFailed && !this.earlierFindings.hasFailed;
  }

  async replay({ write, onFinding, onNotice }: Listeners, wantsText: boolean): Promise<void> {
    for (const notice of this.notices) onNotice(notice);
    if (onFinding) {
      for (const findings of this.earlierFindings.values<Findings>()) replayFindings(findings, onFinding);
      replayFindings(this.findings.content, onFinding);
    }
    const size = wantsText ? this.text.size : 0;
    const block = Buffer.allocUnsafe(Math.min(BLOCK, size));
    for (let at = 0; at < size; ) {
      const bytes = this.text.read(at, Math.min(at + BLOCK, size), block);
      // Each write is encoded, and cleaned for a terminal, by itself.
      const length = at + BLOCK >= size ? bytes.length : bytes.lastIndexOf(LINE_FEED) + 1 || completeUtf8Length(bytes);
      await write(bytes.subarray(0, length));
      at += length;
      if (at < size) await nextTurn();
    }
  }

  close(): void {
    this.text.close();
    this.earlierFindings.close();
  }
}
