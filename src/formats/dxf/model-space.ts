/** A pen that learns where model space lies, and how high. */
import type { Vector } from '../../core/vector';
import type { BlockReader } from './blocks';
import { isLevel, normalOf } from './geometry/axes';
import { CellHulls } from './geometry/cell-hulls';
import type { Curve } from './geometry/curve';
import { allPlaced, insertionPoint, type Insert } from './geometry/insert';
import { cornersOf, Spread } from './geometry/spread';
import { Outline } from './outline';
import type { DxfRecord } from './record';
import { isFollower } from './spaces';
import { Tracer } from './trace/tracer';

const CELL_METRES = 50_000;
const MAX_HEIGHT_METRES = 9000;

export class ModelSpace extends Outline {
  override hull: CellHulls;
  readonly spread: Spread;
  /** The blocks that it shows, and its inserts of external references. */
  readonly used = new Set<string>();
  readonly references: Insert[] = [];
  readonly tiltedStarts = new Map<number, Vector>();
  entities = 0;
  private readonly tracer = new Tracer(this);
  /** An attribute adds to the extent, but does not tell where the drawing lies. */
  private counts = true;
  /** The mean height is that of vertices. The elevation of a level polyline or hatch has no part in it. */
  private hasHeights = true;
  private isLevel = true;
  /** The first tag of a tilted POLYLINE, until its first vertex has come. */
  private tilted: number | undefined;
  private heightSum = 0;
  private heights = 0;

  constructor(
    private readonly blocks: BlockReader,
    private readonly perMetre: number,
    tolerance: number,
  ) {
    super(tolerance);
    this.hull = new CellHulls(CELL_METRES * perMetre);
    this.spread = new Spread(CELL_METRES * perMetre);
  }

  /** The mean of the heights that are not 0. */
  get height(): number | null {
    return this.heights > 0 ? this.heightSum / this.heights : null;
  }

  add(record: DxfRecord): void {
    const { type } = record;
    if (!isFollower(record)) this.entities++;
    this.counts = type !== 'ATTRIB';
    const isHatch = type === 'HATCH' || type === 'MPOLYGON';
    if (isHatch || type === 'LWPOLYLINE' || type === 'POLYLINE') this.isLevel = isLevel(normalOf(record));
    const isRaised =
      isHatch || ((type === 'LWPOLYLINE' || type === 'VERTEX') && record.numberOf(30, 0) === 0);
    this.hasHeights = !(isRaised && this.isLevel);
    if (type !== 'VERTEX') this.tilted = type === 'POLYLINE' && !this.isLevel ? record.tagsBefore : undefined;
    this.tracer.trace(record);
  }

  private count({ x, y, z }: Vector): void {
    if (!this.counts || !(Math.abs(x) + Math.abs(y) < 1e15)) return;
    this.spread.add(x, y);
    if (this.hasHeights && z !== 0 && Math.abs(z) < MAX_HEIGHT_METRES * this.perMetre) {
      this.heightSum += z;
      this.heights++;
    }
  }

  override vertex(at: Vector): void {
    super.vertex(at);
    if (this.tilted !== undefined) this.tiltedStarts.set(this.tilted, at);
    this.tilted = undefined;
    this.count(at);
  }

  override curve(curve: Curve): void {
    super.curve(curve);
    this.count(curve.centre);
  }

  /** Adds a block's contents to the extent. */
  picture(insert: Insert): void {
    const { corners, reach } = this.blocks.contentsOf(insert.block);
    const at = insertionPoint(insert);
    const scale = Math.max(Math.abs(insert.scaleX), Math.abs(insert.scaleY));
    if (!this.hull.covers(at.x, at.y, reach * scale + Math.abs(insert.width) + Math.abs(insert.height)))
      this.frame(at, allPlaced(insert, corners));
  }

  insert(insert: Insert): void {
    const { box, centre } = this.blocks.contentsOf(insert.block);
    const external = this.blocks.all.get(insert.block)?.path !== undefined;
    this.used.add(insert.block);
    if (external) this.references.push(insert);
    else if (box) this.picture(insert);
    else this.hull.add(insertionPoint(insert));

    // A bound reference is a block in map coordinates, placed at (0, 0). It lies where its contents do.
    if (box && Math.hypot(centre.x, centre.y) >= 2 * CELL_METRES * this.perMetre) {
      for (const corner of allPlaced(insert, cornersOf(box))) this.count({ ...corner, z: 0 });
    } else {
      const at = insertionPoint(insert);
      if (!external || at.x !== 0 || at.y !== 0) this.count(at);
    }
  }
}
