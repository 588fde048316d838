/** Looks through all of a list that stays as it is, for what still belongs to the old system. */
import { readings } from '../../text/numbers';
import type { CoordinateKind, Hints } from '../coordinates';
import type { Remark } from '../remarks';

const MAP_SYSTEM =
  /\bEPSG\W{0,3}\d{4,5}|(?<![a-z])(?:ETRS ?-?89|UTM(?![a-z])|DHDN|DB_REF|WGS ?84|Gau(?:ß|ss|.{1,2})\W?Kr|GK ?[2-5]?(?![a-z\d])|SWEREF|EUREF|DKTM|LV ?(?:95|03)\b|\+proj=)/i;
const LOCAL_SYSTEM =
  /\b(?:lo[ck]al\w*|örtlich\w*) (?:grid|system|[ck]oordinat)|planungssystem|baunetz|site grid/i;
/** With the marks that group it, if any. */
const LONG_NUMBER = /\d{5,}(?:[.,]\d+)?|\d{1,3}(?:([., '])\d{3})(?:\1\d{3})*(?:[.,]\d+)?/g;
/** Local coordinates show only by the names of their axes. */
const NAMED_PAIR =
  /\b(?:ost|nord|east|north|rechts|hoch|[xy]\b)[a-z]*[\s:=;,|]{1,3}-?\d+[.,]\d+[\s;,|/m]{1,5}(?:ost|nord|east|north|rechts|hoch|[xy]\b)[a-z]*[\s:=;,|]{1,3}-?\d/i;
/** Whoever names a system does so near the top. */
const NAMING_LINES = 500;

export class Audit {
  private named: { line: number; text: string } | undefined;
  private pairLine = 0;

  /** `isOld` is absent where old coordinates cannot be told by their size. */
  constructor(
    private readonly from: CoordinateKind,
    private readonly isOld?: Hints['isMap'],
  ) {}

  /** Whether the rest of a point's row is still worth showing. */
  get seeksPairs(): boolean {
    return this.isOld !== undefined && this.pairLine === 0;
  }

  /** A row that is no point. */
  row(text: string, line: number): void {
    if (line <= NAMING_LINES && (this.from === 'local' ? LOCAL_SYSTEM : MAP_SYSTEM).test(text))
      this.named ??= { line, text: text.trim() };
    if (this.from === 'local' && this.pairLine === 0 && NAMED_PAIR.test(text.slice(0, 300)))
      this.pairLine = line;
    this.rest(text, line);
  }

  /** What a point's row holds besides the cells that are converted. */
  rest(text: string, line: number): void {
    if (!this.seeksPairs) return;
    const plain = text.match(/\d{5,}(?:\.\d+)?/g) ?? [];
    const found = [plain, text.match(LONG_NUMBER) ?? []].some((numbers) => {
      const values = numbers
        .map((number) => Math.max(...readings(number).map(({ value }) => value)))
        .filter((value) => value > 1e4);
      return values.some((value, i) => i > 0 && this.isOld?.(values[i - 1] ?? 0, value));
    });
    if (found) this.pairLine = line;
  }

  /** A column that holds the zone, or the system, in each row. */
  cells(cells: readonly string[], line: number): void {
    const text = cells.find((cell) => /^\d\d ?[NSTUV]$/.test(cell) || MAP_SYSTEM.test(cell));
    if (text !== undefined && this.from !== 'local') this.named ??= { line, text };
  }

  remarks(): Remark[] {
    return [
      ...(this.pairLine > 0 ? [{ code: 'leftAtSite', line: this.pairLine } as const] : []),
      ...(this.named ? [{ code: 'oldSystemNamed', ...this.named } as const] : []),
    ];
  }
}
