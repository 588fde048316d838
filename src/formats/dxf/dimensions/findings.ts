/** The first pass over the dimensions and their styles. */
import type { Vector } from '../../../core/vector';
import { anchorOf } from '../geometry/anchor';
import { blockNameOf } from '../geometry/insert';
import type { DxfRecord } from '../record';
import type { Space } from '../spaces';
import { spanOf, type Span } from './measure';
import { DIM, overridden, plainStyle, styleOf, type Style } from './style';

export interface Dimension {
  readonly span: Span;
  readonly anchor: Vector;
  readonly style: Style;
  /** What was typed round the number. */
  readonly text: string;
  readonly handle: string;
}

export class DimensionFindings {
  /** The blocks that picture the dimensions of model space, each with the length that it shows, if it shows one. */
  readonly pictures = new Map<string, Dimension | undefined>();
  /** The pictures of ordinates from (0, 0). */
  readonly coordinates = new Set<string>();
  /** The handles of those whose number was typed over. */
  readonly typed: string[] = [];
  /** Those on sheets whose factor shows that they measure the model through a viewport. */
  onSheets = 0;
  private readonly elsewhere = new Set<string>();
  private readonly styles = new Map<string, Style>();

  /** How many of the pictures something outside model space uses too. */
  get shared(): number {
    return [...this.elsewhere].filter((name) => this.pictures.has(name)).length;
  }

  addStyle(record: DxfRecord): void {
    const style = styleOf(record);
    this.styles.set(style.name, style);
  }

  /** Without its overrides. */
  styleFor(record: DxfRecord): Style {
    const name = record.textOf(3).toUpperCase() || 'STANDARD';
    return this.styles.get(name) ?? plainStyle(name);
  }

  /** Tells whether it shows a length. */
  add(record: DxfRecord, space: Space): boolean {
    const block = blockNameOf(record);
    const text = record.raw(record.find(1));
    const any = spanOf(record);
    // A blank hides the text.
    const span = /^\s+$/.test(text) ? undefined : any;
    const style = overridden(record, this.styleFor(record));
    if (space !== 'model') {
      this.elsewhere.add(block);
      if (span && space === 'paper' && (style.values[DIM.LFAC] ?? 1) !== 1) this.onSheets++;
      return span !== undefined;
    }
    const handle = record.textOf(5);
    const typed = text !== '' && !text.includes('<>') && text !== '[]';
    if (span && typed) this.typed.push(handle);
    if (any?.isCoordinate) this.coordinates.add(block);
    if (block !== '' && !this.pictures.get(block))
      this.pictures.set(
        block,
        span && !typed ? { span, anchor: anchorOf(record), style, text, handle } : undefined,
      );
    return span !== undefined;
  }
}
