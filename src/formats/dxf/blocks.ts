/** What the first pass learns of each block definition. */
import type { LocalPoint } from '../../core/points';
import type { Vector } from '../../core/vector';
import { isLevel, normalOf, pointOf } from './geometry/axes';
import { Hull } from './geometry/hull';
import { allPlaced, blockNameOf, type Insert } from './geometry/insert';
import { boxRound, centreOf, type Box } from './geometry/spread';
import { Outline } from './outline';
import type { DxfRecord } from './record';
import { Tracer } from './trace/tracer';

/** A dimension's picture has no more texts than this. */
const MAX_TEXTS = 12;
const MAX_DEPTH = 100;
const EXTERNAL = 4;

export interface Text {
  /** The number of its tag in the file. */
  readonly tag: number;
  readonly text: string;
}

export interface Block {
  /** As the file spells it. */
  readonly name: string;
  readonly base: Vector;
  /** The file that an external reference stands for. */
  readonly path: string | undefined;
  readonly inserts: Insert[];
  readonly texts: Text[];
  readonly hull: Hull;
  entities: number;
  /** Whether it holds more than its base point's height, nested blocks aside. */
  hasHeight: boolean;
  dimensions: number;
}

/** A block with all that is nested in it, measured from its base point. */
export interface Contents {
  readonly corners: readonly LocalPoint[];
  readonly box: Box | null;
  readonly centre: LocalPoint;
  /** The distance of the furthest corner. */
  readonly reach: number;
  readonly flat: boolean;
}

const UNKNOWN: Contents = { corners: [], box: null, centre: { x: 0, y: 0 }, reach: 0, flat: false };
const DEPTH_UNTOLD = /MULTILEADER|MLEADER|HELIX|UNDERLAY|REFERENCE|LIGHT|SHAPE|TABLE/;

function hasHeight(record: DxfRecord, base: number): boolean {
  if (record.type === 'SEQEND') return false;
  if (!isLevel(normalOf(record)) || DEPTH_UNTOLD.test(record.type)) return true;
  if (base !== 0) return record.find(30) < 0 || record.numberOf(39, 0) !== 0 || differs(record, base, 38);
  return differs(record, 0, 39);
}

function differs(record: DxfRecord, height: number, lastCode: number): boolean {
  for (let i = 1; i < record.count; i++)
    if (record.code(i) >= 30 && record.code(i) <= lastCode && Math.abs(record.number(i) - height) > 1e-9)
      return true;
  return false;
}

/** All blocks of a drawing, by their names in capitals. To ask it changes nothing. */
export interface Blocks {
  readonly all: ReadonlyMap<string, Readonly<Block>>;
  /** Those that must be scaled alike along all axes. */
  readonly uniform: ReadonlySet<string>;
  readonly contentsOf: (name: string) => Contents;
}

export class BlockReader extends Outline {
  readonly all = new Map<string, Block>();
  readonly uniform = new Set<string>();
  private readonly contents = new Map<string, Contents>();
  private readonly tracer = new Tracer(this);
  private current: Block | undefined;

  insert(insert: Insert): void {
    this.current?.inserts.push(insert);
  }

  picture(insert: Insert): void {
    this.insert(insert);
  }

  begin(record: DxfRecord): void {
    this.tracer.end();
    const path = record.numberOf(70, 0) & EXTERNAL ? record.textOf(1) || record.textOf(2) : undefined;
    const start = {
      inserts: [],
      texts: [],
      hull: (this.hull = new Hull()),
      entities: 0,
      hasHeight: false,
      dimensions: 0,
    };
    this.current = { name: record.textOf(2), base: pointOf(record, 10), path, ...start };
    this.all.set(blockNameOf(record), this.current);
    this.contents.clear();
  }

  /** An entity of the block that was begun last. */
  add(record: DxfRecord): void {
    const { current } = this;
    const { type } = record;
    if (!current) return;
    current.entities++;
    // Neither is drawn with the block: a template for attributes, and a dimension's definition point.
    const unseen = type === 'ATTDEF' || (type === 'POINT' && record.textOf(8).toUpperCase() === 'DEFPOINTS');
    const known = unseen || this.tracer.trace(record);
    current.hasHeight ||= !known || hasHeight(record, current.base.z);
    if (type !== 'TEXT' && type !== 'MTEXT') return;
    for (let i = 1; i < record.count && current.texts.length < MAX_TEXTS; i++)
      if (record.code(i) === 1 || record.code(i) === 3)
        current.texts.push({ tag: record.tagsBefore + i, text: record.raw(i) });
  }

  countDimension(): void {
    if (this.current) this.current.dimensions++;
  }

  contentsOf(name: string, depth = 0): Contents {
    const known = this.contents.get(name);
    if (known) return known;
    const block = this.all.get(name);
    if (!block || depth > MAX_DEPTH) return UNKNOWN;
    // A block that holds itself is met again as unknown.
    this.contents.set(name, UNKNOWN);
    let flat = block.entities > 0 && !block.hasHeight;
    for (const insert of block.inserts) {
      const inner = this.contentsOf(insert.block, depth + 1);
      flat &&= inner.flat;
      for (const corner of allPlaced(insert, inner.corners)) block.hull.add(corner);
    }
    const corners = block.hull.corners().map(({ x, y }) => ({ x: x - block.base.x, y: y - block.base.y }));
    const box = boxRound(corners);
    const reach = corners.reduce((most, { x, y }) => Math.max(most, Math.hypot(x, y)), 0);
    const contents = { corners, box, centre: box ? centreOf(box) : UNKNOWN.centre, reach, flat };
    this.contents.set(name, contents);
    return contents;
  }

  /** Works out all contents now: of blocks that hold each other, they depend on which is asked for first. */
  finish(): Blocks {
    const { all, uniform, contents } = this;
    for (const name of all.keys()) this.contentsOf(name);
    return { all, uniform, contentsOf: (name) => contents.get(name) ?? UNKNOWN };
  }

  /** These blocks, and all that are nested in them. */
  within(names: Iterable<string>): Set<string> {
    const found = new Set(names);
    for (const name of found) for (const { block } of this.all.get(name)?.inserts ?? []) found.add(block);
    return found;
  }
}
