import type { Finding } from '@logveil/core';
import {
  type Edit,
  type Engine,
  type Found,
  followSecrets,
  type PartOptions,
  type RecordPass,
  type SecretFollower,
} from '@logveil/core/adapter';
import { NOTICES } from '../losses';
import type { SecretMemory } from '../secrets/memory';
import { hasStrays, isOtherCodePage, Windows1252View } from '../stray-bytes';
import { indexAt, lineStarts } from './anchors';

/** Redacts one record, and tells `options.onEdit` of offsets in `text`. */
export type Read = (pass: RecordPass, text: string, options?: PartOptions) => string;

export const readJson: Read = (pass, text, options) => pass.json(text, options);
export const readText: Read = (pass, text, options) => pass.text(text, options);

/** What a finding is and where in its record. It never holds the value. */
export type FindingKind = Pick<Finding, 'detector' | 'category' | 'path' | 'confidence'>;

/** So many lines were taken out of a record's text at this offset. */
export interface Gap {
  readonly at: number;
  readonly lines: number;
}

/** Where a record's text is not simply a run of the input's lines. */
export interface Layout {
  readonly gap?: Gap | undefined;
  /** What the text says once its split lines are joined. */
  readonly joined?: string;
}

export interface Warning {
  readonly line: number;
  readonly problem: string;
  /** The output may lack text, or may hold something that a reading of the whole would have removed. */
  readonly isLoss: boolean;
}

export function messageOf({ line, problem }: Warning): string {
  return `line ${line}: ${problem}`;
}

export interface RecordsOptions {
  readonly engine: Engine;
  readonly secrets: SecretMemory;
  /** Told of each finding with the line on which it starts, in the order of the lines within a record. */
  readonly onFinding?: ((kind: FindingKind, line: number) => void) | undefined;
  /** Told of each problem once. */
  readonly onWarning: (warning: Warning) => void;
}

/** Where a reader sends the records of one input. */
export class Records {
  changed = false;
  /** Whether the input has shown bytes that are not UTF-8. Until then no line is searched for them. */
  mayHoldStrays = false;
  /** Whether the reader passes some text on unread, at the user's wish. */
  sparesText = false;
  readonly engine: Engine;
  secrets: SecretMemory;
  private readonly follower: SecretFollower;
  private readonly noticed = new Set<string>();
  private readonly partOptions: PartOptions | undefined;
  private edits: Edit[] = [];

  constructor(private readonly options: RecordsOptions) {
    this.engine = options.engine;
    this.secrets = options.secrets;
    this.follower = followSecrets(
      options.engine,
      (secret) => this.secrets.learn(secret),
      (text, start, end) => this.secrets.seams?.add(text, start, end),
    );
    this.partOptions = options.onFinding && { onEdit: (edit) => this.edits.push(edit) };
  }

  json(text: string, line: number): string {
    return this.read(text, line, readJson);
  }

  read(text: string, line: number, read: Read, layout?: Layout): string {
    // One letter stands for each stray byte, so offsets stay as they are.
    const view = this.mayHoldStrays && hasStrays(text) ? new Windows1252View(text) : undefined;
    if (view && isOtherCodePage(text)) this.notice(line, NOTICES.otherCodePage);
    const shown = view ? view.show(text) : text;
    const joined = layout?.joined;
    const pass = this.follower.begin(
      this.secrets.heldIn(joined === undefined ? shown : (view?.show(joined) ?? joined)),
    );
    const result = read(pass, shown, this.partOptions);
    pass.end();
    if (result === shown && this.edits.length === 0) return text;
    const redacted = view ? view.restore(result) : result;
    this.changed ||= redacted !== text;
    if (this.edits.length > 0) this.report(text, line, layout?.gap);
    return redacted;
  }

  /** Learns the secrets of a text before its records are read. */
  learn(text: string, found: readonly Found[]): void {
    this.follower.tellOf(this.mayHoldStrays && hasStrays(text) ? new Windows1252View(text).show(text) : text, found);
  }

  /** Tells the user about the first line with this problem. */
  notice(line: number, problem: string): void {
    this.tell({ line, problem, isLoss: false });
  }

  /** The same, for a problem that makes the run fail. */
  lose(line: number, problem: string): void {
    this.tell({ line, problem, isLoss: true });
  }

  tell(warning: Warning): void {
    if (this.isNew(warning.problem)) this.options.onWarning(warning);
  }

  private isNew(problem: string): boolean {
    return this.noticed.size < this.noticed.add(problem).size;
  }

  private report(text: string, firstLine: number, gap: Gap | undefined): void {
    const starts = lineStarts(text);
    const lineOf = ({ start }: Edit): number =>
      indexAt(starts.length, (index) => starts[index] ?? 0, start) + (gap && start >= gap.at ? gap.lines : 0);
    const edits = starts.length > 2 ? this.edits.sort((a, b) => a.start - b.start) : this.edits;
    this.edits = [];
    for (const edit of edits) {
      const { detector, category, path, confidence } = edit;
      this.options.onFinding?.({ detector, category, path, confidence }, firstLine + lineOf(edit));
    }
  }
}
