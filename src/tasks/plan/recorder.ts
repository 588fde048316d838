/** The pen that formats draw with. When it is full, every second line or point goes. */
import { alongArc, SAGITTA } from '../../formats/arcs';
import type { Lettering, Pen } from '../../formats/pen';
import { CURVED, DOT, JOINED, ON_ARC, STATED, type Strokes } from './geometry';

const MAX_VERTICES = 1 << 22;
const SMALL = 1 << 16;
const MAX_TEXTS = 500_000;
const MAX_LETTERS = 80;

function grown<T extends Float64Array | Float32Array | Uint8Array>(old: T, larger: T): T {
  larger.set(old);
  return larger;
}

export class Recorder implements Pen {
  private xy = new Float64Array(2 * 64);
  private heights = new Float32Array(64);
  private bits = new Uint8Array(64);
  /** By vertex, as far as the last that has one. */
  private ids: string[] = [];
  private readonly places: number[] = [];
  private readonly words: string[] = [];
  private count = 0;
  /** Where the line in hand begins; −1 if it is left out. */
  private start = -1;
  private items = 0;
  private stride = 1;

  /** `perMetre` is the number of the file's units in a metre. */
  constructor(
    private readonly perMetre: number,
    private readonly limit = MAX_VERTICES,
  ) {}

  private add(x: number, y: number, height: number, bits: number): void {
    const i = this.count;
    if (this.start < 0 || i === 2 * this.limit) return;
    if (i === this.bits.length) {
      // Memory costs nothing until it is written, so a large file gets all of it at once and is not copied again.
      const room = Math.max(2 * i, i < SMALL ? 0 : this.limit);
      this.xy = grown(this.xy, new Float64Array(2 * room));
      this.heights = grown(this.heights, new Float32Array(room));
      this.bits = grown(this.bits, new Uint8Array(room));
    }
    this.xy[2 * i] = x;
    this.xy[2 * i + 1] = y;
    // Drawings and lists alike write 0 for a height that is not known.
    this.heights[i] = height === 0 ? NaN : height / this.perMetre;
    this.bits[i] = bits;
    this.count++;
  }

  private begin(x: number, y: number, height: number, bits: number): void {
    if (this.count >= this.limit) this.thin();
    this.start = (this.items++ & (this.stride - 1)) === 0 ? this.count : -1;
    this.add(x, y, height, bits);
  }

  private thin(): void {
    const ids = [];
    let [kept, item] = [0, -1];
    for (let i = 0; i < this.count; i++) {
      if (!((this.bits[i] ?? 0) & JOINED)) item++;
      if (item & 1) continue;
      this.xy[2 * kept] = this.xy[2 * i] ?? NaN;
      this.xy[2 * kept + 1] = this.xy[2 * i + 1] ?? NaN;
      this.heights[kept] = this.heights[i] ?? NaN;
      this.bits[kept++] = this.bits[i] ?? 0;
      if (i < this.ids.length) ids.push(this.ids[i] ?? '');
    }
    // One line that fills it all cannot be thinned.
    if (kept < this.count) this.stride *= 2;
    [this.count, this.ids] = [kept, ids];
  }

  private bend(toX: number, toY: number, sweep: number): number {
    if (sweep === 0 || this.start < 0) return JOINED;
    const [fromX = NaN, fromY = NaN] = this.xy.subarray(2 * this.count - 2, 2 * this.count);
    const before = this.count;
    const visit = (x: number, y: number): void => this.add(x, y, NaN, JOINED | CURVED | ON_ARC);
    alongArc({ fromX, fromY, toX, toY }, sweep, SAGITTA * this.perMetre, visit);
    if (this.count === before && Math.abs(sweep) < Math.PI) {
      const rise = Math.tan(sweep / 4) / 2;
      visit((fromX + toX) / 2 + rise * (toY - fromY), (fromY + toY) / 2 - rise * (toX - fromX));
    }
    return JOINED | CURVED;
  }

  point(x: number, y: number, height = NaN, id = ''): void {
    this.begin(x, y, height, DOT | STATED);
    if (this.start >= 0 && id !== '') {
      while (this.ids.length < this.start) this.ids.push('');
      this.ids.push(id.length > MAX_LETTERS ? id.slice(0, MAX_LETTERS) : id);
    }
    this.start = -1;
  }

  moveTo(x: number, y: number, height = NaN): void {
    this.begin(x, y, height, STATED);
  }

  lineTo(x: number, y: number, height = NaN): void {
    this.add(x, y, height, JOINED | STATED | ((this.bits[this.count - 1] ?? 0) & STATED ? 0 : CURVED));
  }

  arcTo(x: number, y: number, sweep: number, height = NaN): void {
    if (sweep === 0) this.lineTo(x, y, height);
    else this.add(x, y, height, this.bend(x, y, sweep) | STATED);
  }

  via(x: number, y: number, begins = false): void {
    if (begins) this.begin(x, y, NaN, 0);
    else this.add(x, y, NaN, JOINED | CURVED);
  }

  close(sweep = 0): void {
    const { start } = this;
    if (start < 0) return;
    const x = this.xy[2 * start] ?? NaN;
    const y = this.xy[2 * start + 1] ?? NaN;
    if ((this.bits[start] ?? 0) & STATED)
      this.arcTo(x, y, sweep, (this.heights[start] ?? NaN) * this.perMetre);
    else this.add(x, y, NaN, this.bend(x, y, sweep) | CURVED);
    this.start = -1;
  }

  text(x: number, y: number, { text, size, rotation, along, up }: Lettering): void {
    if (text === '' || this.words.length === MAX_TEXTS) return;
    this.places.push(x, y, size, rotation, along, up);
    this.words.push(text.slice(0, MAX_LETTERS));
  }

  /** In the file's own coordinates. */
  finish(): Strokes {
    const { count, ids } = this;
    // A copy frees the room that is left over, but of a large file it takes longer than that is worth.
    const cut = count > this.limit / 8 ? 'subarray' : 'slice';
    const idEnds = new Uint32Array(ids.length > 0 ? count : 0);
    for (let i = 0, end = 0; i < idEnds.length; i++) idEnds[i] = end += ids[i]?.length ?? 0;
    return {
      xy: this.xy[cut](0, 2 * count),
      heights: this.heights[cut](0, count),
      bits: this.bits[cut](0, count),
      ids: ids.join(''),
      idEnds,
      texts: { places: Float64Array.from(this.places), words: this.words },
      stride: this.stride,
    };
  }
}
