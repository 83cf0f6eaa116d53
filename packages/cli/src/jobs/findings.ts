import type { FindingKind } from '@logveil/stream/parts';

/** For each finding, its kind and its line. Equal kinds are one object, which is then sent or stored once. */
export interface Findings {
  readonly kinds: readonly FindingKind[];
  readonly lines: readonly number[];
}

export class FindingList {
  readonly content = { kinds: [] as FindingKind[], lines: [] as number[] };
  private readonly byPath = new Map<string, FindingKind>();

  /** Returns how many there are now. */
  readonly add = (kind: FindingKind, line: number): number => {
    const known = this.byPath.get(kind.path);
    const isSame = known?.detector === kind.detector && known.confidence === kind.confidence;
    if (!isSame) this.byPath.set(kind.path, kind);
    this.content.kinds.push(isSame ? known : kind);
    return this.content.lines.push(line);
  };
}

export function replayFindings(
  { kinds, lines }: Findings,
  onFinding: (kind: FindingKind, line: number) => void,
  linesBefore = 0,
): void {
  for (const [index, kind] of kinds.entries()) onFinding(kind, linesBefore + (lines[index] as number));
}
