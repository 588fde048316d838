/** A file as a layer of the plan: placed as its conversion would place it, and drawn in the site's map system. */
import type { LocalPoint } from '../../core/points';
import { mapConversion, sharesDatum } from '../../core/projections/conversion';
import { zonePrefixOf, type MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import type { AxisOrder } from '../../formats/coordinates';
import { formatOf } from '../../formats/registry';
import { PER_METRE } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { problemOf, Refusal } from '../../text/refusal';
import { prefixIn, type ConversionContext } from '../data/context';
import { resolveFile, type DataTools, type ResolvedFile } from '../data/data-file';
import { SAME_REGION, withoutPrefix } from '../data/frame';
import { inspectFile, type Inspection } from '../data/inspect';
import type { DataOptions } from '../data/options';
import { extentOf, type Extent } from './extent';
import { runBoxes, TEXT_VALUES, type Features, type Geometry } from './geometry';
import { outlineOf } from './outline';
import { Recorder } from './recorder';
import { onMap, onPlan } from './view';

export interface Layer {
  readonly geometry: Geometry;
  readonly extent: Extent;
  /** Whether the file has local coordinates, so that it moves on the map when the grid changes. */
  readonly isLocal: boolean;
  /** The zone prefix that gives the file's own eastings back, bit for bit. Null if the vertices were converted. */
  readonly prefix: number | null;
}

/** A project as the plan needs it. A file on the map is shown also while the grid is unfinished, for picking. */
export interface PlanContext extends Omit<ConversionContext, 'definition'> {
  readonly definition: ConversionContext['definition'] | null;
}

/** The way of a file that has the site's own map coordinates. It holds whatever the grid and the centroid are. */
interface PlainWay {
  /** What its eastings carry in front, and what those of the site's system may. */
  readonly prefix: number;
  readonly zonePrefix: number;
}

/** All that a layer depends on besides its file, as plain data. Files among the options are left out. */
export interface LayerPlan {
  readonly read: Omit<Inspection['read'], 'sidecars'>;
  readonly expected: Inspection['expected'];
  readonly order: AxisOrder;
  readonly isLocal: boolean;
  readonly way: PlainWay | { readonly context: ConversionContext; readonly options: DataOptions };
}

type ToSite = (x: number, y: number) => LocalPoint;

/** What stands between a file and the grid, but not between it and the map. */
const ABOUT_THE_GRID: readonly string[] = ['incomplete', 'noSimilarity', 'whichAxes'];
const NOWHERE = { x: NaN, y: NaN };
/** Metres from the middle of a file, along both axes together, beyond which a place is a stray. */
const STRAY = 3 * SAME_REGION;

/** With the simplest grid that the site has. */
function withoutGrid(context: PlanContext): ConversionContext {
  const { site, scale } = context;
  const origin = { originEast: site.east, originNorth: site.north, offsetX: 0, offsetY: 0 };
  return {
    ...context,
    definition: { method: 'bfr', ...origin, scale: scale.projectScale, rotation: 0 },
    oldAxes: null,
  };
}

function plainWay({ prefix, zonePrefix }: PlainWay, rows: boolean, perMetre: number): ToSite {
  return rows
    ? (x, y) => ({ x: withoutPrefix(x / perMetre, prefix || zonePrefix), y: y / perMetre })
    : (x, y) => ({ x: x / perMetre - prefix, y: y / perMetre });
}

/** From a file's east-like and north-like value into `system`. A stamp may name a grid on another map than that. */
function convertedWay(
  { plan: { direction, grid, units }, transform, context }: ResolvedFile,
  system: MapSystem,
): ToSite {
  const own = context.site.system;
  if (own.id !== system.id && !sharesDatum(own, system))
    throw new Refusal({ code: 'otherSystem', system: own.id });
  const convert = own.id === system.id ? undefined : mapConversion(own, system);
  const [perMetre, prefix] = [PER_METRE[units.to], prefixIn(own, context)];
  return (first, second) =>
    withinRegion(() => {
      const result = transform.apply(first, second);
      const [x, y] = [result.x / perMetre, result.y / perMetre];
      const point = direction === 'to-map' ? onMap({ x: x - prefix, y }) : grid.toMap({ x, y });
      return onPlan(convert ? convert(point) : point);
    }) ?? NOWHERE;
}

async function planIn(
  file: InputFile,
  context: ConversionContext,
  given: DataOptions,
  tools: DataTools,
): Promise<LayerPlan> {
  const direction =
    given.direction === 'map-to-map'
      ? 'to-local'
      : given.direction === 'unmoved'
        ? undefined
        : given.direction;
  const asShown = { direction, to: undefined, toUnit: undefined, format: undefined, ask: true };
  const options = { ...given, ...asShown, grid: given.grid ?? ('stamp' as const) };
  const resolved = await resolveFile(file, context, options, tools);
  const { format, inspection, info, plan } = resolved;
  const { system } = context.site;
  const perMetre = PER_METRE[info.unit];
  const bare = { prefix: plan.prefix, zonePrefix: zonePrefixOf(system) };
  const [plain, converted] = [
    plainWay(bare, format.capabilities.rows, perMetre),
    convertedWay(resolved, system),
  ];
  const agreeAt = (step: number): boolean => {
    const [x = 0, y = 0] = [plan.middle?.x, plan.middle?.y].map((value = NaN) => (value + step) * perMetre);
    return Math.hypot(plain(x, y).x - converted(x, y).x, plain(x, y).y - converted(x, y).y) < 1e-6;
  };
  const isLocal = plan.direction === 'to-map';
  const noFiles = { sidecars: undefined, shiftGrid: undefined };
  return {
    read: { ...inspection.read, ...noFiles },
    expected: inspection.expected,
    order: plan.order,
    isLocal,
    // Where only a prefix is in the way, nothing is computed.
    way: !isLocal && agreeAt(0) && agreeAt(1000) ? bare : { context, options: { ...options, ...noFiles } },
  };
}

/** Quick once the file has been inspected. */
export async function planLayer(
  file: InputFile,
  context: PlanContext,
  options: DataOptions,
  tools: DataTools,
): Promise<LayerPlan> {
  const { definition } = context;
  try {
    if (!definition) throw new Refusal({ code: 'incomplete', issues: [] });
    return await planIn(file, { ...context, definition }, options, tools);
  } catch (error) {
    if (!ABOUT_THE_GRID.includes(problemOf(error).code)) throw error;
    const plan = await planIn(file, withoutGrid(context), options, tools);
    if (plan.isLocal) throw error;
    return plan;
  }
}

/** As it does where a file has north first. */
function mirrors(move: ToSite, { x, y }: LocalPoint): boolean {
  const [at, a, b] = [move(x, y), move(x + 1, y), move(x, y + 1)];
  return (a.x - at.x) * (b.y - at.y) < (a.y - at.y) * (b.x - at.x);
}

/** An arc keeps its sweep between its moved ends, as in a converted drawing, since every move keeps angles. */
function moveFeatures(
  { xy, arcs: { sweeps }, texts: { places } }: Features,
  move: ToSite,
  isMirror: boolean,
): void {
  if (isMirror) sweeps.set(sweeps.map((sweep) => -sweep));
  for (let i = 0; i < xy.length; i += 2) {
    const { x, y } = move(xy[i] ?? NaN, xy[i + 1] ?? NaN);
    xy[i] = x;
    xy[i + 1] = y;
  }
  for (let i = 0; i < places.length; i += TEXT_VALUES) {
    const [x = NaN, y = NaN, size = 0, rotation = 0] = [
      places[i],
      places[i + 1],
      places[i + 2],
      places[i + 3],
    ];
    const [at, ahead] = [move(x, y), move(x + Math.cos(rotation), y + Math.sin(rotation))];
    const [dx, dy] = [ahead.x - at.x, ahead.y - at.y];
    places.set([at.x, at.y, size * Math.hypot(dx, dy), Math.atan2(dy, dx)], i);
  }
}

export function geometryOf(features: Features, middle: LocalPoint): Geometry {
  return { ...features, boxes: runBoxes(features.xy), ...outlineOf(features, middle, STRAY) };
}

export async function drawLayer(
  file: InputFile,
  { read, expected, order, isLocal, way }: LayerPlan,
  files: Pick<DataOptions, 'sidecars' | 'shiftGrid'>,
  tools: DataTools,
): Promise<Layer> {
  const { inspect = inspectFile, progress } = tools;
  const format = await formatOf(file);
  const info = await inspect(file, { read: { ...read, sidecars: files.sidecars }, expected }, {});
  const perMetre = PER_METRE[info.unit];
  const toSite =
    'context' in way
      ? convertedWay(
          await resolveFile(file, way.context, { ...way.options, ...files }, tools),
          way.context.site.system,
        )
      : plainWay(way, format.capabilities.rows, perMetre);
  const move: ToSite = order === 'en' ? toSite : (first, second) => toSite(second, first);

  const pen = new Recorder(perMetre);
  await format.draw(file, info, pen, { progress });
  const features = pen.finish();
  const middle = info.middle && { x: info.middle.first, y: info.middle.second };
  moveFeatures(features, move, middle !== null && mirrors(move, middle));
  const centre = middle ? move(middle.x, middle.y) : NOWHERE;
  const geometry = geometryOf(features, centre);
  return {
    geometry,
    extent: extentOf(geometry, info, (corner) => {
      const { x, y } = move(corner.x, corner.y);
      return Math.abs(x - centre.x) + Math.abs(y - centre.y) <= STRAY ? { x, y } : null;
    }),
    isLocal,
    prefix: 'prefix' in way && [0, way.zonePrefix].includes(way.prefix) ? way.prefix : null,
  };
}
