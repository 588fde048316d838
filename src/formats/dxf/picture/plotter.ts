/**
 * The pen of the plan: it shows entities from above, and plays the blocks that they insert. A circle or an arc stays
 * one unless it is tilted or stretched into an ellipse, which becomes chords.
 */
import { size, type Vector } from '../../../core/vector';
import { chordCount } from '../../arcs';
import type { Feature, Lettering, Pen } from '../../pen';
import { inWorld, type Axes } from '../geometry/axes';
import { along, bulgeCurve, isBent, radiusOf, TURN, type Curve, type Stretch } from '../geometry/curve';
import { insertionPoint, type Insert } from '../geometry/insert';
import type { Details, EntityPen, Reading } from '../trace/pen';
import type { Block, Member } from './blocks';
import { frameOf, pointFrom, sideOf, vectorFrom, type Frame } from './frame';

/** Blocks within blocks multiply, so a small file may ask for any number of strokes. */
const MAX_STROKES = 10_000_000;
/** To find a block, and to place it, each take as long as so many strokes. */
const PLACING = 3;
const MAX_DEPTH = 100;
const MAX_COPIES = 10_000;
/** Radians. The chord of a longer arc is too short to carry it, so it goes in two halves. */
const MAX_SWEEP = 6;

export class Plotter implements EntityPen, Details {
  readonly details = this;
  /** By their names in capitals. */
  readonly blocks = new Map<string, Block>();
  /** Those that are being played. A block that holds itself ends there. */
  private readonly open = new Set<Block>();
  private played = 0;
  private space: Frame = null;
  private feature: Feature = { layer: '0', kind: '' };
  private inPicture = false;

  /** `tolerance` is how far a chord may depart from its curve, in drawing units. */
  constructor(
    private readonly pen: Pen,
    private readonly tolerance: number,
    readonly reading: Reading,
    private readonly limit = MAX_STROKES,
  ) {}

  begin(feature: Feature): void {
    this.pen.begin((this.feature = feature));
  }

  vertex(at: Vector, role: 'start' | 'dot' | 'unseen'): void {
    const { x, y, z } = pointFrom(this.space, at);
    if (role === 'start') this.pen.moveTo(x, y, z);
    else if (role === 'dot') this.pen.point(x, y, z);
  }

  line(stretch: Stretch, role: 'stated' | 'fitted' | 'closing'): void {
    const { pen, space } = this;
    const { bulge, axes } = stretch;
    const side = bulge === 0 ? 1 : sideOf(vectorFrom(space, axes[0]), vectorFrom(space, axes[1]));
    if (side === 0 && isBent(stretch)) this.chords(this.placed(bulgeCurve(stretch)));
    const sweep = bulge === 0 ? 0 : side * 4 * Math.atan(bulge);
    const { x, y, z } = pointFrom(space, stretch.to);
    if (role === 'closing') pen.close(sweep);
    else if (sweep !== 0) pen.arcTo(x, y, sweep, z);
    else if (role === 'fitted') pen.via(x, y);
    else pen.lineTo(x, y, z);
  }

  /** The centre of a circle and the ends of an arc are vertices, however they are seen. An ellipse has none. */
  curve(own: Curve): void {
    const { pen } = this;
    const curve = this.placed(own);
    const { centre, sweep } = curve;
    const side = sideOf(curve.u, curve.v);
    const isWhole = Math.abs(sweep) === TURN;
    if (side !== 0 && isWhole) return pen.circle(centre.x, centre.y, radiusOf(curve), centre.z);
    const isCircular = side !== 0 || Math.abs(size(own.u) / size(own.v) - 1) < 1e-9;
    const [start, end] = [along(curve, 0), along(curve, 1)];
    const hasEnds = isCircular && !isWhole;
    if (isCircular && isWhole) pen.moveTo(centre.x, centre.y, centre.z);
    if (hasEnds) pen.moveTo(start.x, start.y, start.z);
    else pen.via(start.x, start.y, true);
    if (side !== 0) {
      const stops = Math.abs(sweep) > MAX_SWEEP ? [along(curve, 0.5), end] : [end];
      for (const { x, y, z } of stops) pen.arcTo(x, y, (side * sweep) / stops.length, z);
      return;
    }
    this.chords(curve);
    if (isWhole) pen.close();
    else if (hasEnds) pen.lineTo(end.x, end.y, end.z);
    else pen.via(end.x, end.y);
  }

  /** Its corners are no surveyed points, so they cannot be picked. */
  frame(_: Vector, corners: readonly Vector[]): void {
    this.path(corners, 'curve');
    this.pen.close();
  }

  path(points: readonly Vector[], role: 'face' | 'line' | 'curve'): void {
    const { pen, space } = this;
    if (space) this.played += points.length;
    points.forEach((point, i) => {
      const { x, y, z } = pointFrom(space, point);
      if (role === 'curve') pen.via(x, y, i === 0);
      else if (i === 0) pen.moveTo(x, y, z);
      else pen.lineTo(x, y, z);
    });
    if (role === 'face' && points.length > 2) pen.close();
  }

  text(at: Vector, axes: Axes | null, label: Lettering): void {
    const { pen, space } = this;
    const { x, y } = pointFrom(space, at);
    if (!space && !axes) return pen.text(x, y, label);
    const ahead = vectorFrom(space, inWorld(axes, Math.cos(label.rotation), Math.sin(label.rotation), 0));
    const up = vectorFrom(space, inWorld(axes, 0, label.size, 0));
    const seen = { ...label, size: Math.hypot(up.x, up.y), rotation: Math.atan2(ahead.y, ahead.x) };
    if (seen.size > 0) pen.text(x, y, seen);
  }

  /** A block at (0, 0) is placed by its own coordinates, so that is no point to pick. */
  insert(insert: Insert): void {
    if (insert.at.x !== 0 || insert.at.y !== 0) this.vertex(insertionPoint(insert), 'start');
    this.show(insert, this.inPicture);
  }

  picture(insert: Insert): void {
    this.show(insert, true);
  }

  /** Draws an entity of model space that has had to wait. */
  play({ feature, strokes }: Member): void {
    this.begin(feature);
    for (const stroke of strokes) stroke(this);
  }

  private placed(curve: Curve): Curve {
    const { space } = this;
    if (!space) return curve;
    const { centre, u, v, from, sweep } = curve;
    return {
      centre: pointFrom(space, centre),
      u: vectorFrom(space, u),
      v: vectorFrom(space, v),
      from,
      sweep,
    };
  }

  /** The places between the ends. */
  private chords(curve: Curve): void {
    const count = chordCount(radiusOf(curve), curve.sweep, this.tolerance);
    if (this.space) this.played += count;
    for (let i = 1; i < count; i++) {
      const { x, y } = along(curve, i / count);
      this.pen.via(x, y);
    }
  }

  private show(insert: Insert, asPicture: boolean): void {
    const { space, feature, inPicture, open, limit } = this;
    const block = this.blocks.get(insert.block);
    this.played += PLACING;
    if (!block || open.has(block) || open.size > MAX_DEPTH) return;
    open.add(block);
    this.inPicture = asPicture;
    const copies = Math.min(insert.columns * insert.rows, MAX_COPIES);
    for (let copy = 0; copy < copies && this.played <= limit; copy++) {
      this.space = frameOf(space, insert, block.base, copy);
      this.played += PLACING;
      for (const { feature: own, strokes } of block.members) {
        if ((this.played += strokes.length || 1) > limit) break;
        this.play({ feature: this.memberOf(feature, own), strokes });
      }
    }
    open.delete(block);
    this.space = space;
    this.inPicture = inPicture;
    this.begin(feature);
  }

  /** Layer 0 stands for that of the reference. The lines of a dimension are of its kind, and no lines of the site. */
  private memberOf(owner: Feature, own: Feature): Feature {
    const { inPicture } = this;
    return {
      layer: own.layer === '0' ? owner.layer : own.layer,
      kind: inPicture ? owner.kind : own.kind,
      isFace: !inPicture && own.isFace,
      attributes: inPicture ? owner.attributes : (own.attributes ?? owner.attributes),
    };
  }
}
