import { gathering, Seams, type SecretMemory, SecretTable, type TableEntries } from '@logveil/stream/parts';
import { Spool } from '../io/spool';

/** A table of this many takes 23 MB. */
export const MOST_SECRETS = 512 * 1024;

/** Every labelled secret of one file. Whenever the table is full, its content is put aside. */
export class FileSecrets {
  /** The strings of the file that lost a part, as seamed text. */
  readonly seamed = new Spool({ holdsSecrets: true });
  private readonly table = new SecretTable(true);
  private readonly earlier = new Spool({ holdsSecrets: true });
  private readonly seams = new Seams();
  /** For the records that this thread reads. */
  readonly memory: SecretMemory = gathering((secret) => {
    this.table.add(secret);
    this.makeRoom();
  }, this.seams);

  constructor(private readonly most = MOST_SECRETS) {}

  /** The table, if it has every secret. */
  get all(): SecretTable | undefined {
    return this.earlier.size === 0 && this.isComplete ? this.table : undefined;
  }

  get isComplete(): boolean {
    return !this.earlier.hasFailed;
  }

  /** To be called after each block of the file. */
  putSeamsAside(): void {
    this.seamed.append(this.seams.take());
  }

  /** Takes what another thread gathered. */
  addAll(entries: TableEntries, seamed: string): void {
    this.table.addAll(entries, this.makeRoom);
    this.seamed.append(seamed);
  }

  /** One table, which is filled with each part of the secrets in turn, the oldest first. */
  *tables(): Generator<SecretTable, void> {
    const { table, earlier } = this;
    if (earlier.size > 0) earlier.appendValue(table.content);
    else if (table.size > 0) yield table;
    for (const entries of earlier.values<TableEntries>()) {
      table.clear();
      table.addAll(entries);
      yield table;
    }
  }

  /** The secrets that are still at hand. */
  get latest(): SecretTable {
    return this.table;
  }

  close(): void {
    this.earlier.close();
    this.seamed.close();
  }

  private readonly makeRoom = (): void => {
    if (this.table.size < this.most) return;
    this.earlier.appendValue(this.table.content);
    this.table.clear();
  };
}
