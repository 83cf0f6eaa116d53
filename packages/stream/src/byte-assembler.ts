import type { Engine } from '@logveil/core/adapter';
import { Assembler } from './assembler';
import { messageOf, Records } from './records/records';
import { type Reach, RecentSecrets } from './secrets/recent';
import type { Sizes } from './sizes';
import { completeUtf8Length, decodeUtf8, encodeUtf8, hasStrays } from './stray-bytes';

const NO_BYTES = Buffer.alloc(0);

/** Nobody would hear of a repeat that was written already, and an application's memory is not ours to use. */
const QUIET_REACH: Reach = { secrets: 8192, output: 0 };

export interface ByteAssemblerOptions {
  readonly sizes?: Sizes | undefined;
  /** Default: `REACH` if there is an `onWarning`, and otherwise much less. */
  readonly reach?: Reach | undefined;
  /** Told of each loss and notice. A loss is also counted as an error. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** The assembler for UTF-8 that is cut anywhere. Bytes that are not UTF-8 come out as they went in. */
export class ByteAssembler {
  private readonly records: Records;
  private readonly assembler: Assembler;
  private readonly reach: Reach | undefined;
  private readonly looksBack: boolean;
  private secrets: RecentSecrets;
  private unfinished = NO_BYTES;

  constructor(engine: Engine, { sizes, reach, onWarning }: ByteAssemblerOptions) {
    this.looksBack = onWarning !== undefined;
    this.reach = this.looksBack ? reach : QUIET_REACH;
    this.secrets = new RecentSecrets(this.reach);
    this.records = new Records({
      engine,
      secrets: this.secrets,
      onWarning(warning) {
        if (warning.isLoss) engine.countError();
        onWarning?.(messageOf(warning));
      },
    });
    this.assembler = new Assembler(this.records, { sizes });
  }

  get patience(): number | undefined {
    return this.assembler.patience;
  }

  get isOpenEnded(): boolean {
    return this.assembler.isOpenEnded;
  }

  get holdsText(): boolean {
    return this.unfinished.length > 0 || this.assembler.holdsText;
  }

  get isAtRest(): boolean {
    return this.unfinished.length === 0 && this.assembler.isAtRest;
  }

  push(chunk: Buffer): Buffer {
    const bytes = this.unfinished.length > 0 ? Buffer.concat([this.unfinished, chunk]) : chunk;
    const length = completeUtf8Length(bytes);
    // Copied, because the caller may reuse its buffer.
    this.unfinished = length < bytes.length ? Buffer.from(bytes.subarray(length)) : NO_BYTES;
    return this.encode(this.read(bytes.subarray(0, length)));
  }

  release(): Buffer {
    return this.encode(this.assembler.release());
  }

  keepUp(now: number): Buffer {
    return this.encode(this.assembler.keepUp(now));
  }

  end(): Buffer {
    const { unfinished } = this;
    this.unfinished = NO_BYTES;
    const output = this.encode(this.read(unfinished) + this.assembler.end());
    this.secrets.end(this.records, this.assembler.line);
    this.records.secrets = this.secrets = new RecentSecrets(this.reach);
    return output;
  }

  private read(bytes: Buffer): string {
    const text = decodeUtf8(bytes);
    this.records.mayHoldStrays ||= hasStrays(text);
    return this.assembler.push(text);
  }

  private encode(text: string): Buffer {
    const bytes = this.records.mayHoldStrays ? encodeUtf8(text) : Buffer.from(text);
    if (this.looksBack) this.secrets.written(bytes, this.records, this.assembler.line);
    return bytes;
  }
}
