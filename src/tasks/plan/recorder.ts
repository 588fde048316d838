/** The pen that formats draw with. When it is full, every second line, circle or point goes. */
import { alongArc, chordCount, SAGITTA } from '../../formats/arcs';
import type { Feature, Lettering, Pen } from '../../formats/pen';
import { FeatureTableWriter } from './feature-table';
import { CIRCLE, CURVED, DOT, JOINED, ON_ARC, STATED, TEXT_VALUES, type Features } from './geometry';
import { cutTo, Letters, withRoom } from './growing';

const MAX_VERTICES = 1 << 22;
const MAX_TEXTS = 500_000;
/** Of a text or an id. */
const MAX_LETTERS = 80;

export class Recorder implements Pen {
  private xy = new Float64Array(2 * 64);
  private heights = new Float32Array(64);
  private bits = new Uint8Array(64);
  private owners = new Uint32Array(64);
  /** Empty until a point has an id. */
  private idEnds = new Uint32Array();
  private readonly ids = new Letters();
  private arcEnds = new Uint32Array(2);
  private sweeps = new Float64Array(1);
  private arcCount = 0;
  private places = new Float64Array(TEXT_VALUES);
  private readonly words: string[] = [];
  private textOwners = new Uint32Array(1);
  private readonly table = new FeatureTableWriter();
  private feature: Feature = { layer: '', kind: '' };
  /** The row of the feature in hand; −1 until something of it is kept. */
  private row = -1;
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

  /** Gives the feature in hand its row. */
  private enter(): void {
    if (this.row < 0) this.row = this.table.add(this.feature);
  }

  private grow(): void {
    this.bits = withRoom(this.bits, this.count + 1);
    const room = this.bits.length;
    this.xy = withRoom(this.xy, 2 * room);
    this.heights = withRoom(this.heights, room);
    this.owners = withRoom(this.owners, room);
    if (this.idEnds.length > 0) this.idEnds = withRoom(this.idEnds, room);
  }

  private add(x: number, y: number, height: number, bits: number): void {
    const i = this.count;
    if (this.start < 0) return;
    // The rest of a line that is longer than all there is room for is left out.
    if (i === 2 * this.limit) return void (this.start = -1);
    if (i === this.bits.length) this.grow();
    this.xy[2 * i] = x;
    this.xy[2 * i + 1] = y;
    // Drawings and lists alike write 0 for a height that is not known.
    this.heights[i] = height === 0 ? NaN : height / this.perMetre;
    this.bits[i] = bits;
    this.owners[i] = this.row;
    if (this.ids.length > 0) this.idEnds[i] = this.ids.length;
    this.count++;
  }

  private addItem(x: number, y: number, height: number, bits: number): void {
    if (this.count >= this.limit) this.thin();
    this.start = (this.items++ & (this.stride - 1)) === 0 ? this.count : -1;
    if (this.start >= 0) this.enter();
    this.add(x, y, height, bits);
  }

  /** From a vertex to the last one. */
  private addArc(from: number, sweep: number): void {
    if (this.start < 0) return;
    const i = this.arcCount++;
    if (i === this.sweeps.length) this.sweeps = withRoom(this.sweeps, i + 1);
    if (2 * i === this.arcEnds.length) this.arcEnds = withRoom(this.arcEnds, 2 * i + 2);
    this.arcEnds[2 * i] = from;
    this.arcEnds[2 * i + 1] = this.count - 1;
    this.sweeps[i] = sweep;
  }

  private thin(): void {
    const { xy, heights, bits, owners, idEnds, ids, arcEnds, sweeps, count, arcCount } = this;
    let [kept, item, arc, idEnd] = [0, -1, 0, 0];
    ids.length = this.arcCount = 0;
    for (let i = 0; i < count; i++) {
      if (!((bits[i] ?? 0) & (JOINED | CIRCLE))) item++;
      const idStart = idEnd;
      idEnd = idEnds[i] ?? 0;
      const endsArc = arc < arcCount && arcEnds[2 * arc + 1] === i;
      if (endsArc) arc++;
      if (item & 1) continue;
      if (endsArc) {
        arcEnds[2 * this.arcCount] = (arcEnds[2 * arc - 2] ?? 0) - (i - kept);
        arcEnds[2 * this.arcCount + 1] = kept;
        sweeps[this.arcCount++] = sweeps[arc - 1] ?? NaN;
      }
      if (idEnd > idStart) ids.codes.copyWithin(ids.length, idStart, idEnd);
      if (idEnds.length > 0) idEnds[kept] = ids.length += idEnd - idStart;
      xy[2 * kept] = xy[2 * i] ?? NaN;
      xy[2 * kept + 1] = xy[2 * i + 1] ?? NaN;
      heights[kept] = heights[i] ?? NaN;
      owners[kept] = owners[i] ?? 0;
      bits[kept++] = bits[i] ?? 0;
    }
    idEnds.fill(0, kept, count);
    // One line that fills it all cannot be thinned.
    if (kept < count) this.stride *= 2;
    this.count = kept;
  }

  /** The chords of an arc, and its end with these further bits. */
  private bend(toX: number, toY: number, sweep: number, height: number, bits: number): void {
    if (this.start < 0) return;
    const from = this.count - 1;
    const [fromX = NaN, fromY = NaN] = [this.xy[2 * from], this.xy[2 * from + 1]];
    const visit = (x: number, y: number): void => this.add(x, y, NaN, JOINED | CURVED | ON_ARC);
    alongArc({ fromX, fromY, toX, toY }, sweep, SAGITTA * this.perMetre, visit);
    if (this.count === from + 1 && Math.abs(sweep) < Math.PI) {
      const rise = Math.tan(sweep / 4) / 2;
      visit((fromX + toX) / 2 + rise * (toY - fromY), (fromY + toY) / 2 - rise * (toX - fromX));
    }
    this.add(toX, toY, height, JOINED | CURVED | bits);
    this.addArc(from, sweep);
  }

  begin(feature: Feature): void {
    if (feature !== this.feature) this.row = -1;
    this.feature = feature;
    this.start = -1;
  }

  point(x: number, y: number, height = NaN, id = ''): void {
    this.addItem(x, y, height, DOT | STATED);
    if (this.start >= 0 && id !== '') {
      if (this.idEnds.length === 0) this.idEnds = new Uint32Array(this.bits.length);
      this.idEnds[this.start] = this.ids.add(id, MAX_LETTERS);
    }
    this.start = -1;
  }

  moveTo(x: number, y: number, height = NaN): void {
    this.addItem(x, y, height, STATED);
  }

  lineTo(x: number, y: number, height = NaN): void {
    this.add(x, y, height, JOINED | STATED | ((this.bits[this.count - 1] ?? 0) & STATED ? 0 : CURVED));
  }

  arcTo(x: number, y: number, sweep: number, height = NaN): void {
    if (sweep === 0) this.lineTo(x, y, height);
    else this.bend(x, y, sweep, height, STATED);
  }

  circle(x: number, y: number, radius: number, height = NaN): void {
    this.moveTo(x, y, height);
    const count = chordCount(radius, Math.PI, SAGITTA * this.perMetre);
    const cos = Math.cos(Math.PI / count);
    const sin = Math.sin(Math.PI / count);
    this.add(x + radius, y, height, CIRCLE);
    for (let side = 1; side >= -1 && this.start >= 0; side -= 2) {
      const from = this.count - 1;
      for (let i = 1, u = side * radius, v = 0; i < count; i++) {
        const turned = u * cos - v * sin;
        v = v * cos + u * sin;
        u = turned;
        this.add(x + u, y + v, NaN, JOINED | CURVED | ON_ARC);
      }
      this.add(x - side * radius, y, height, JOINED | CURVED);
      this.addArc(from, Math.PI);
    }
    this.start = -1;
  }

  via(x: number, y: number, begins = false): void {
    if (begins) this.addItem(x, y, NaN, 0);
    else this.add(x, y, NaN, JOINED | CURVED);
  }

  close(sweep = 0): void {
    const { start } = this;
    if (start < 0) return;
    const x = this.xy[2 * start] ?? NaN;
    const y = this.xy[2 * start + 1] ?? NaN;
    if ((this.bits[start] ?? 0) & STATED)
      this.arcTo(x, y, sweep, (this.heights[start] ?? NaN) * this.perMetre);
    else if (sweep === 0) this.via(x, y);
    else this.bend(x, y, sweep, NaN, 0);
    this.start = -1;
  }

  text(x: number, y: number, { text, size, rotation, along, up }: Lettering): void {
    if (text === '' || this.words.length === MAX_TEXTS) return;
    const i = this.words.push(text.slice(0, MAX_LETTERS)) - 1;
    this.textOwners = withRoom(this.textOwners, i + 1);
    this.places = withRoom(this.places, TEXT_VALUES * (i + 1));
    this.places.set([x, y, size, rotation, along, up], TEXT_VALUES * i);
    this.enter();
    this.textOwners[i] = this.row;
  }

  /** In the file's own coordinates. */
  finish(): Features {
    const { count, ids, arcCount, words } = this;
    return {
      xy: cutTo(this.xy, 2 * count),
      heights: cutTo(this.heights, count),
      bits: cutTo(this.bits, count),
      owners: cutTo(this.owners, count),
      ids: cutTo(ids.codes, ids.length),
      idEnds: ids.length > 0 ? cutTo(this.idEnds, count) : new Uint32Array(),
      arcs: { ends: cutTo(this.arcEnds, 2 * arcCount), sweeps: cutTo(this.sweeps, arcCount) },
      texts: {
        places: cutTo(this.places, TEXT_VALUES * words.length),
        words,
        owners: cutTo(this.textOwners, words.length),
      },
      table: this.table.finish(),
      stride: this.stride,
    };
  }
}
