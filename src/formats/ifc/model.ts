/** All that is known of a model before it is placed. Lengths are metres. */
import { RADIANS_PER_DEGREE } from '../../core/geodesy/angles';
import type { GeoPoint, LocalPoint } from '../../core/points';
import { median } from '../../core/statistics';
import type { InputFile, Progress } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import { along, axesAt, Placements, vectorAt, WORLD, type Frame, type Vector } from './frames';
import { Outliner, type Outline } from './outlines';
import { refuse, scanModel, type Scan } from './scan';
import { sourceOf, type Source } from './source';
import { lengthUnit, statedConversion, type StatedConversion } from './stated';
import type { Entity } from './statements';
import { isSane, realOf, realsIn, textOf } from './values';

/**
 * How a schema holds a conversion: in property sets; with one Scale for all axes; with ScaleY and ScaleZ behind it,
 * as 4.3 did until its first addendum; or as IfcMapConversionScaled.
 */
export type Dialect = 'sets' | 'oneScale' | 'threeScales' | 'factors';

export interface Site {
  readonly entity: Entity;
  readonly origin: Vector;
  readonly place?: GeoPoint;
}

export interface Context {
  readonly entity: Entity;
  /** Its own world coordinate system, unless that is the model's. */
  readonly world?: Frame;
}

export interface Model {
  readonly source: Source;
  readonly scan: Scan;
  readonly dialect: Dialect;
  readonly name: string;
  /** In a unit of the file. */
  readonly metres: number;
  readonly project: Entity;
  /** The first is that of the 3D model. */
  readonly contexts: readonly [Context, ...Context[]];
  readonly sites: readonly Site[];
  readonly conversion?: StatedConversion;
  /** Degrees, counter-clockwise from the y axis. */
  readonly trueNorth?: number;
  /** The height of the model's zero, and what tells it. */
  readonly zero: { readonly height: number; readonly source: 'conversion' | 'site' | 'building' | 'none' };
  /** A point of each of some objects, and their median. */
  readonly samples: readonly Vector[];
  readonly middle: Vector;
  /** More points of the same objects, which show how far the model reaches. */
  readonly vertices: readonly Vector[];
  /** Of the sites, the first building and the contexts. */
  readonly origins: readonly Vector[];
  readonly farPoints: readonly LocalPoint[];
}

/** How many objects are looked at: fewer in a file that is too large to stay in memory. */
const SAMPLES = { small: 500, large: 48 };
const SMALL_BYTES = 20e6;
const TOGETHER = 96;

function dialectOf({ schema, kept }: Scan): Dialect {
  if (/^IFC2X3/.test(schema)) return 'sets';
  if (/^IFC4(X[12])?(_|$)/.test(schema)) return 'oneScale';
  if (!schema.startsWith('IFC4X3')) throw new Refusal({ code: 'modelSchema', schema });
  return schema.includes('ADD') || kept.some(({ type }) => type === 'IFCMAPCONVERSIONSCALED')
    ? 'factors'
    : 'threeScales';
}

function degreesOf(value: string | undefined): number {
  const [degrees = NaN, minutes = 0, seconds = 0, millionths = 0] = realsIn(value);
  return degrees + minutes / 60 + (seconds + millionths / 1e6) / 3600;
}

export interface Outlined {
  readonly object: Entity;
  readonly outlines: Outline[];
}

/** The outlines of about `count` objects from all over the file, in metres. */
export async function outlinesOf(
  { scan, metres }: Pick<Model, 'scan' | 'metres'>,
  count: number,
  each: number,
): Promise<Outlined[]> {
  const { store, objects, kept } = scan;
  const outliner = new Outliner(store, new Placements(store));
  const chosen = objects.filter((_, i) => i % Math.ceil(objects.length / count) === 0);
  const ids = [
    ...kept
      .filter(({ type }) => type === 'IFCSITE')
      .slice(0, count)
      .map(({ id }) => id),
    ...chosen,
  ];
  const found: Outlined[] = [];
  // Neighbours lie in the same blocks, so they are asked for together.
  for (let i = 0; i < ids.length; i += TOGETHER) {
    const entities = await store.all(
      ids
        .slice(i, i + TOGETHER)
        .map((id) => `#${id}`)
        .join(),
    );
    const asked = entities.map(async (object) => ({ object, outlines: await outliner.of(object, each) }));
    found.push(...(await Promise.all(asked)));
  }
  return found.map(({ object, outlines }) => ({
    object,
    outlines: outlines
      .map((outline) => outline.map((point) => along(WORLD.origin, point, metres)))
      .filter((outline) => outline.length > 0 && outline.flat().every(isSane)),
  }));
}

async function contextsOf({ store, kept }: Scan, metres: number): Promise<Model['contexts']> {
  const rank = ({ values }: Entity): number =>
    (realOf(values[2]) === 3 ? 0 : 2) + (/model/i.test(values[1] ?? '') ? 0 : 1);
  const entities = kept
    .filter(({ type }) => type === 'IFCGEOMETRICREPRESENTATIONCONTEXT')
    .sort((a, b) => rank(a) - rank(b));
  const [first, ...rest] = await Promise.all(
    entities.map(async (entity): Promise<Context> => {
      if (entity.values.length < 6) refuse('reference', entity.id);
      const { origin, axes } = await axesAt(store, entity.values[4]);
      if (![origin, ...axes].flat().every(isSane)) refuse('reference', entity.id);
      const isOwn =
        Math.hypot(...origin) * metres > 1e-6 ||
        Math.hypot(axes[0][1], axes[0][2], axes[1][2], axes[0][0] - 1) > 1e-9;
      return { entity, ...(isOwn && { world: { origin: along(WORLD.origin, origin, metres), axes } }) };
    }),
  );
  return first ? [first, ...rest] : refuse('context');
}

export async function readModel(file: InputFile, progress?: Progress): Promise<Model> {
  const source = await sourceOf(file);
  const scan = await scanModel(source, progress);
  const dialect = dialectOf(scan);
  const { store, kept } = scan;
  const ofType = (name: string): Entity[] => kept.filter(({ type }) => type === name);
  const [project, another] = ofType('IFCPROJECT');
  if (!project || another) refuse('project');
  const metres = await lengthUnit(store, project);
  const contexts = await contextsOf(scan, metres);
  const placements = new Placements(store);
  const originOf = async (entity: Entity): Promise<Vector> => {
    const origin = (await placements.of(entity))?.origin;
    return origin?.every(isSane) ? along(WORLD.origin, origin, metres) : refuse('reference', entity.id);
  };
  const siteOf = async (entity: Entity): Promise<Site> => {
    if (entity.values.length < 12) refuse('reference', entity.id);
    const place = { latitude: degreesOf(entity.values[9]), longitude: degreesOf(entity.values[10]) };
    return {
      entity,
      origin: await originOf(entity),
      ...(isSane(place.latitude) && isSane(place.longitude) && { place }),
    };
  };
  const [building] = ofType('IFCBUILDING');
  const [sites, buildingOrigin, conversion, north, outlines] = await Promise.all([
    Promise.all(ofType('IFCSITE').map(siteOf)),
    building && originOf(building),
    statedConversion(scan, contexts[0].entity, metres),
    vectorAt(store, contexts[0].entity.values[5]),
    outlinesOf({ scan, metres }, source.size <= SMALL_BYTES ? SAMPLES.small : SAMPLES.large, 2),
  ]);

  // Some programs write zeros where they know nothing.
  const elevation = (value: string | undefined, origin = WORLD.origin): number =>
    (realOf(value) * metres || NaN) - origin[2];
  const heights = [
    {
      source: 'conversion',
      height:
        conversion && (conversion.east || conversion.north || conversion.height) ? conversion.height : NaN,
    },
    { source: 'site', height: elevation(sites[0]?.entity.values[11], sites[0]?.origin) },
    { source: 'building', height: elevation(building?.values[9], buildingOrigin) },
  ] as const;
  const shaped = outlines.flatMap((each) => each.outlines[0]?.slice(0, 1) ?? []);
  const samples = shaped.length > 0 ? shaped : [buildingOrigin ?? sites[0]?.origin ?? WORLD.origin];
  const middle = (axis: 0 | 1 | 2): number => median(samples.map((sample) => sample[axis]));
  return {
    source,
    scan,
    dialect,
    name: textOf(project.values[5]) || textOf(project.values[2]),
    metres,
    project,
    contexts,
    sites,
    conversion,
    trueNorth: north?.every(isSane) ? Math.atan2(-north[0], north[1]) / RADIANS_PER_DEGREE : undefined,
    zero: heights.find(({ height }) => !Number.isNaN(height)) ?? { source: 'none', height: 0 },
    samples,
    vertices: outlines.flatMap((each) => each.outlines.flatMap((outline) => outline)),
    middle: [middle(0), middle(1), middle(2)],
    origins: [
      ...sites.map(({ origin }) => origin),
      buildingOrigin,
      ...contexts.map(({ world }) => world?.origin),
    ].filter((origin) => origin !== undefined),
    farPoints: scan.farPoints.flatMap(({ x, y }) =>
      isSane(x) && isSane(y) ? { x: x * metres, y: y * metres } : [],
    ),
  };
}
