/**
 * A pen that checks a drawing's way through a transform that is no similarity. Vertices go exactly, but a line stays
 * straight, an arc round and a block rigid. The gap is how far such a thing then lies from its true image: across a line
 * or arc, and at a block's corners. It also finds the vertices outside the transform's region.
 */
import type { LocalPoint } from '../../core/points';
import type { Vector } from '../../core/vector';
import { Refusal } from '../../text/refusal';
import type { Remark } from '../remarks';
import { WORLD } from './geometry/axes';
import { along, bulgeCurve, isBent, radiusOf, type Curve, type Stretch } from './geometry/curve';
import { allPlaced, insertionPoint, placed, type Insert } from './geometry/insert';
import { isInside, sizeOf } from './geometry/spread';
import type { DrawingTransform } from './placement';
import type { DxfRecord } from './record';
import { isFollower } from './spaces';
import type { Findings } from './inspect';
import { decodedName, rawName, type NamedEntity } from './text';
import type { EntityPen } from './trace/pen';
import { Tracer } from './trace/tracer';

const WIDE_METRES = 0.001;
/** What has a smaller radius is measured only while it is the largest so far. It would take 50 ppm to open 1 mm on it. */
const SMALL_METRES = 20;
/** An insertion point this far beyond a block's contents is no part of it, as with a bound reference. */
const FAR_METRES = 10_000;
const CURVE_STEPS = 16;
const ENTITIES_TO_NAME = 10;

const distance = (a: LocalPoint, b: LocalPoint): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** Of a point from the line through `at` in the direction from `a` to `b`. */
const across = (point: LocalPoint, at: LocalPoint, a: LocalPoint, b: LocalPoint): number =>
  Math.abs((point.x - at.x) * (b.y - a.y) - (point.y - at.y) * (b.x - a.x)) / (distance(a, b) || Infinity);

/** The arc of a stretch between other ends. One in a tilted plane is taken as level, which is near enough for a gap. */
const levelArc = (a: LocalPoint, b: LocalPoint, { bulge, axes }: Stretch): Curve =>
  bulgeCurve({
    from: { x: a.x, y: a.y, z: 0 },
    to: { x: b.x, y: b.y, z: 0 },
    bulge: axes[2].z < 0 ? -bulge : bulge,
    axes: WORLD,
  });

/** The middle of a block's contents, where these lie far from its insertion point. */
export function farMiddle(insert: Insert, { blocks }: Findings, perMetre: number): Vector | undefined {
  const { box, centre } = blocks.contentsOf(insert.block);
  if (!box) return undefined;
  const scale = Math.max(Math.abs(insert.scaleX), Math.abs(insert.scaleY));
  return (Math.hypot(centre.x, centre.y) - sizeOf(box)) * scale > FAR_METRES * perMetre
    ? placed(insert, centre)
    : undefined;
}

export class Gaps implements EntityPen {
  /** In metres. */
  worst = 0;
  private worstEntity: NamedEntity | undefined;
  private wide = 0;
  private readonly outside: NamedEntity[] = [];
  private outsideCount = 0;
  private readonly tracer = new Tracer(this);
  private largest = 0;
  /** The entity in hand: the name of a POLYLINE, whether its move has met the region's end, and what was counted. */
  private record: DxfRecord | undefined;
  private head: NamedEntity | undefined;
  private missed = false;
  private isWide = false;
  private isOutside = false;

  constructor(
    private readonly placement: DrawingTransform,
    private readonly findings: Findings,
    private readonly perMetre: number,
    /** The corners of a reference that is converted too. */
    private readonly childCorners: (
      insert: Insert,
    ) => { before: LocalPoint; after: LocalPoint }[] | undefined,
  ) {}

  check(record: DxfRecord, missed: boolean): void {
    if (!isFollower(record) || record.type === 'ATTRIB') {
      this.head = record.type === 'POLYLINE' ? rawName(record) : undefined;
      this.isWide = this.isOutside = false;
    }
    this.record = record;
    this.missed = missed;
    this.tracer.trace(record);
  }

  private name(): NamedEntity {
    const { head, record, findings } = this;
    return decodedName(
      head ?? (record ? rawName(record) : { type: '', layer: '', handle: '' }),
      findings.header,
    );
  }

  private note(gap: number): void {
    const metres = gap / (this.perMetre * this.placement.rise);
    if (metres > this.worst) [this.worst, this.worstEntity] = [metres, this.name()];
    if (metres > WIDE_METRES && !this.isWide) this.wide++;
    this.isWide ||= metres > WIDE_METRES;
  }

  private isWorthIt(size: number): boolean {
    if (size <= this.largest && size < SMALL_METRES * this.perMetre) return false;
    this.largest = Math.max(this.largest, size);
    return true;
  }

  /** A stray may go with the middle of the drawing. A part of the drawing itself must not be guessed at. */
  vertex(point: LocalPoint): void {
    if (!this.missed || this.placement.exact(point.x, point.y)) return;
    if (isInside(this.findings.box, point))
      throw new Refusal({ code: 'drawingOutside', x: point.x, y: point.y, entity: this.name() });
    if (!this.isOutside && this.outsideCount++ < ENTITIES_TO_NAME) this.outside.push(this.name());
    this.isOutside = true;
  }

  line(stretch: Stretch): void {
    const { from, to, bulge } = stretch;
    const { placement } = this;
    this.vertex(to);
    if (!this.isWorthIt((distance(from, to) / 2) * Math.max(1, Math.abs(bulge)))) return;
    const [a, b] = [placement.exact(from.x, from.y), placement.exact(to.x, to.y)];
    if (!a || !b) return;
    if (isBent(stretch)) return this.compare(levelArc(from, to, stretch), levelArc(a, b, stretch));
    for (let share = 0.25; share < 1; share += 0.25) {
      const exact = placement.exact(from.x + share * (to.x - from.x), from.y + share * (to.y - from.y));
      if (exact) this.note(across(exact, a, a, b));
    }
  }

  private compare(old: Curve, drawn: Curve): void {
    for (let i = 0; i <= CURVE_STEPS; i++) {
      const share = i / CURVE_STEPS;
      const { x, y } = along(old, share);
      const exact = this.placement.exact(x, y);
      if (exact)
        this.note(across(exact, along(drawn, share), along(drawn, share - 0.01), along(drawn, share + 0.01)));
    }
  }

  curve(curve: Curve): void {
    const { centre, u, v } = curve;
    this.vertex(centre);
    if (!this.isWorthIt(radiusOf(curve)) || this.isOutside) return;
    const { world } = this.placement.similarAt(centre.x, centre.y);
    this.compare(curve, {
      ...curve,
      centre: world.point(centre.x, centre.y, 0),
      u: world.vector(u.x, u.y),
      v: world.vector(v.x, v.y),
    });
  }

  frame(at: Vector, corners: readonly Vector[]): void {
    const { placement } = this;
    const reach = corners.reduce((most, corner) => Math.max(most, distance(corner, at)), 0);
    if (!this.isWorthIt(reach) || this.isOutside) return;
    const { world } = placement.similarAt(at.x, at.y);
    for (const before of corners) this.compareCorner(before, world.point(before.x, before.y, 0));
  }

  private compareCorner(before: LocalPoint, after: LocalPoint): void {
    const exact = this.placement.exact(before.x, before.y);
    if (exact) this.note(distance(exact, after));
  }

  insert(insert: Insert): void {
    const child = this.childCorners(insert);
    if (child) return child.forEach(({ before, after }) => this.compareCorner(before, after));
    if (this.findings.blocks.all.get(insert.block)?.path !== undefined) return;
    const { corners, reach } = this.findings.blocks.contentsOf(insert.block);
    const at = farMiddle(insert, this.findings, this.perMetre) ?? insertionPoint(insert);
    this.vertex(at);
    const size =
      reach * Math.max(Math.abs(insert.scaleX), Math.abs(insert.scaleY)) +
      Math.hypot(insert.width, insert.height);
    if (size > this.largest || size >= SMALL_METRES * this.perMetre)
      this.frame(at, allPlaced(insert, corners));
  }

  picture(): void {
    // That of a dimension is moved vertex by vertex, and a table is no part of the site.
  }

  remarks(): Remark[] {
    const { worst: gap, worstEntity: entity, wide: count, outside: entities, outsideCount } = this;
    return [
      count > 0 && entity ? { code: 'wideGaps', gap, entity, count } : { code: 'worstGap', gap, entity },
      ...(outsideCount > 0 ? [{ code: 'straysOutside', count: outsideCount, entities } as const] : []),
    ];
  }
}
