/** Ids and codes as a format can hold them. What has to change is counted, so that none changes in silence. */
import { startsLikeFormula } from '../../text/inert-text';
import { Refusal } from '../../text/refusal';
import type { Remark } from '../remarks';

/** A line code of the field, such as `-EP` or `+EP`, has no operator or bracket that a spreadsheet could run. */
const LINE_CODE = /^[+-][\p{L}\d_.]*(?: [+-]?[\p{L}\d_.]+)*$/u;

export interface NameRules {
  /** Whether the format is meant for spreadsheets, where a line code would be run as well. */
  readonly guards: 'all' | 'formulas' | 'none';
  /** The text as it will be read back. */
  readonly spell?: (text: string, kind: 'id' | 'code') => string;
}

export class Names {
  private readonly changed = { code: 'namesChanged' as const, count: 0, line: 0, from: '', to: '' };
  private readonly guarded = { code: 'formulasGuarded' as const, count: 0, line: 0, from: '' };
  private readonly numbered = { code: 'numbered' as const, count: 0, line: 0 };
  /** Each id as it is written, and as it came. */
  private readonly ids = new Map<string, string>();

  constructor(
    private readonly rules: NameRules,
    private readonly format: string,
  ) {}

  write(text: string, kind: 'id' | 'code', line: number): string {
    const { guards, spell } = this.rules;
    const to = spell?.(text, kind) ?? text;
    if (to !== text && this.changed.count++ === 0) Object.assign(this.changed, { line, from: text, to });
    if (kind === 'id') this.claim(to, text, line);
    if (guards === 'none' || !startsLikeFormula(to) || (guards === 'formulas' && LINE_CODE.test(to)))
      return to;
    if (this.guarded.count++ === 0) Object.assign(this.guarded, { line, from: text });
    return `'${to}`;
  }

  /** The id of a point that has none. */
  number(place: number, line: number): string {
    if (this.numbered.count++ === 0) this.numbered.line = line;
    this.claim(String(place), `(${place})`, line);
    return String(place);
  }

  private claim(id: string, text: string, line: number): void {
    if (!this.format.startsWith('GSI')) return;
    const other = this.ids.get(id) ?? text;
    if (other !== text) throw new Refusal({ code: 'sameName', line, one: text, other, format: this.format });
    this.ids.set(id, text);
  }

  remarks(): Remark[] {
    return [this.changed, this.guarded, this.numbered].filter(({ count }) => count > 0);
  }
}
