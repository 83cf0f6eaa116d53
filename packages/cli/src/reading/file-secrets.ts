import type { Secret } from '@logveil/core/adapter';
import { SecretTable, type TableEntries } from '@logveil/stream/parts';
import { Spool } from '../io/spool';

/** A table of this many takes 23 MB. */
export const MOST_SECRETS = 512 * 1024;

/** Every labelled secret of one file. Whenever the table is full, its content is put aside. */
export class FileSecrets {
  private readonly table = new SecretTable(true);
  private readonly earlier = new Spool();

  constructor(private readonly most = MOST_SECRETS) {}

  /** The table, if it has every secret. */
  get all(): SecretTable | undefined {
    return this.earlier.size === 0 && this.isComplete ? this.table : undefined;
  }

  get isComplete(): boolean {
    return !this.earlier.hasFailed;
  }

  add(secret: Secret): void {
    this.table.add(secret);
    this.makeRoom();
  }

  addAll(entries: TableEntries): void {
    this.table.addAll(entries, this.makeRoom);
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
  }

  private readonly makeRoom = (): void => {
    if (this.table.size < this.most) return;
    this.earlier.appendValue(this.table.content);
    this.table.clear();
  };
}
