/** The layers of a drawing. CAD ignores the case of their names, so each has one spelling: the first in the file. */
import type { HeaderFacts } from '../header';
import type { DxfRecord } from '../record';
import { decoded } from '../text';

interface Layer {
  readonly name: string;
  /** Off or frozen. */
  isHidden: boolean;
}

export class Layers {
  private readonly byName = new Map<string, Layer>();
  /** By the bytes of their names, which spares each entity the decoding. */
  private readonly byBytes = new Map<string, Layer>();
  /** Entities of one layer mostly follow each other. */
  private last: { raw: string; layer: Layer } | undefined;

  constructor(private readonly header: HeaderFacts) {}

  /** Takes a LAYER of the table. */
  define(record: DxfRecord): void {
    if (record.textOf(2) === '') return;
    this.named(record.textOf(2)).isHidden ||=
      record.numberOf(62, 0) < 0 || (record.numberOf(70, 0) & 1) !== 0;
  }

  of(entity: DxfRecord): Readonly<Layer> {
    const index = entity.find(8);
    if (!this.last || !entity.hasRaw(index, this.last.raw))
      this.last = { raw: entity.raw(index), layer: this.named(entity.text(index) || '0') };
    return this.last.layer;
  }

  private named(raw: string): Layer {
    const known = this.byBytes.get(raw);
    if (known) return known;
    const name = decoded(raw, this.header);
    const layer = this.byName.get(name.toLowerCase()) ?? { name, isHidden: false };
    this.byName.set(name.toLowerCase(), layer);
    this.byBytes.set(raw, layer);
    return layer;
  }
}
