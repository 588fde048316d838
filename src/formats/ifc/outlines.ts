/**
 * The outlines of an object, to tell where a model lies and to show it in the plan: polylines, the profiles of
 * extrusions, and the first faces of meshes. Arcs are chords, and nothing is cut away.
 */
import {
  along,
  axesAt,
  inFrame,
  operatorAt,
  unit,
  vector,
  vectorAt,
  within,
  type Frame,
  type Placements,
  type Vector,
} from './frames';
import type { Entity } from './statements';
import type { Store } from './store';
import { realOf, realsIn } from './values';

export type Outline = readonly Vector[];

const MAX_DEPTH = 16;

/** For each type that only holds others: which of its values does. */
const HOLDERS: readonly (readonly [RegExp, number])[] = [
  [/^IFC(PRODUCTDEFINITIONSHAPE|ARBITRARY\w*PROFILE\w*|COMPOSITECURVESEGMENT)$/, 2],
  [/^IFCSHAPEREPRESENTATION$/, 3],
  [/^IFCBOOLEAN(CLIPPING)?RESULT$/, 1],
  [/^IFC(\w*BREP\w*|\w+SHELL|CONNECTEDFACESET|\w+SURFACEMODEL|(ADVANCED)?FACE|FACE\w*BOUND)$/, 0],
  [/^IFC(GEOMETRIC\w*SET|COMPOSITECURVE|SWEPTDISKSOLID\w*|CSGSOLID|INDEXEDPOLYCURVE)$/, 0],
];

const groups = (value = '', limit: number): number[][] =>
  value
    .split(')', limit)
    .map(realsIn)
    .filter(({ length }) => length > 0);
const closed = <T>(ring: readonly T[]): T[] => [...ring, ...ring.slice(0, 1)];

export class Outliner {
  constructor(
    private readonly store: Store,
    private readonly placements: Placements,
    /** A profile holds no solid. One that did would multiply its outlines at each level. */
    private readonly inProfile = false,
  ) {}

  /** About `limit` outlines at most. An object whose shape is of another kind gives the origin of its placement. */
  async of(object: Entity, limit: number): Promise<Outline[]> {
    const [frame, shape] = await Promise.all([this.placements.of(object), this.store.get(object.values[6])]);
    if (!frame || shape?.type !== 'IFCPRODUCTDEFINITIONSHAPE') return [];
    const outlines = await this.item(shape, frame, limit, 0);
    return outlines.length > 0 ? outlines : [[frame.origin]];
  }

  private async inside(
    value: string | undefined,
    frame: Frame,
    limit: number,
    depth: number,
  ): Promise<Outline[]> {
    const items = depth < MAX_DEPTH ? await this.store.all(value, limit) : [];
    const each = items.map((item) => this.item(item, frame, Math.ceil(limit / items.length), depth + 1));
    return (await Promise.all(each)).flat();
  }

  private async item(
    { type, values }: Entity,
    frame: Frame,
    limit: number,
    depth: number,
  ): Promise<Outline[]> {
    const { store } = this;
    const placed = (points: readonly (readonly number[])[]): Outline =>
      points.map((point) => inFrame(frame, vector(point)));
    const holder = HOLDERS.find(([pattern]) => pattern.test(type));
    if (holder) return this.inside(values[holder[1]], frame, limit, depth);
    if (type === 'IFCPOLYLINE' || type === 'IFCPOLYLOOP') {
      const points = placed(
        (await store.all(values[0], 20 * limit)).map((point) => realsIn(point.values[0])),
      );
      return points.length === 0 ? [] : [type === 'IFCPOLYLOOP' ? closed(points) : points];
    }
    if (type.startsWith('IFCCARTESIANPOINT')) return [placed(groups(values[0], 20 * limit))];
    if (/^IFCRECTANGLE\w*PROFILEDEF$/.test(type)) {
      const [x, y] = [realOf(values[3]) / 2, realOf(values[4]) / 2];
      const own = await axesAt(store, values[2]);
      return [
        placed(
          closed([
            [-x, -y],
            [x, -y],
            [x, y],
            [-x, y],
          ]).map((corner) => inFrame(own, vector(corner))),
        ),
      ];
    }
    if (type === 'IFCMAPPEDITEM') {
      const [map, target] = await Promise.all([store.get(values[0]), operatorAt(store, values[1])]);
      return this.inside(
        map?.values[1],
        within(within(frame, target), await axesAt(store, map?.values[0])),
        limit,
        depth,
      );
    }
    if (type === 'IFCEXTRUDEDAREASOLID')
      return this.inProfile ? [] : this.extrusion(values, frame, limit, depth);
    if (!/^IFC(TRIANGULATED|POLYGONAL)/.test(type)) return [];
    const points = groups((await store.get(values[0]))?.values[0], 20 * limit);
    const faces = type.startsWith('IFCPOLYGONAL')
      ? (await store.all(values[2], limit)).map((face) => realsIn(face.values[0]))
      : groups(values[3], limit);
    const whole = faces.filter(
      (face) => values.at(-1) === '$' && face.every((index) => index <= points.length),
    );
    return whole.length > 0
      ? whole.map((face) => placed(closed(face).map((index) => points[index - 1] ?? [])))
      : points.slice(0, limit).map((point) => placed([point]));
  }

  private async extrusion(
    values: readonly string[],
    outer: Frame,
    limit: number,
    depth: number,
  ): Promise<Outline[]> {
    const [own, direction] = await Promise.all([
      axesAt(this.store, values[1]),
      vectorAt(this.store, values[2]),
    ]);
    const frame = within(outer, own);
    const step = inFrame({ ...frame, origin: [0, 0, 0] }, unit(direction ?? [0, 0, 1]));
    const rings = await new Outliner(this.store, this.placements, true).inside(
      values[0],
      frame,
      limit,
      depth,
    );
    if (Math.hypot(step[0], step[1]) < 1e-6) return rings;
    const length = realOf(values[3]);
    const shifted = (point: Vector): Vector => along(point, step, length);
    return (rings.length > 0 ? rings : [[frame.origin]]).flatMap((ring) => [
      ring,
      ring.map(shifted),
      ...ring.map((point) => [point, shifted(point)]),
    ]);
  }
}
