/** Resolves a file into its plan: direction, axis order, system and zone prefix, and whether it belongs to the site. */
import { similarityOf } from '../../core/planning/grid-definition';
import type { LocalGrid } from '../../core/planning/grid-shape';
import { createGrid } from '../../core/planning/local-grid';
import type { LocalPoint } from '../../core/points';
import { classifyEasting, isPlausible } from '../../core/projections/eastings';
import { isGeographic, type MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { projectionOf } from '../../core/projections/system-projection';
import type { AxisOrder } from '../../formats/coordinates';
import type { FileInfo, Capabilities, SiteDistances } from '../../formats/format';
import type { Remark } from '../../formats/remarks';
import { PER_METRE, UNITS, type Unit } from '../../formats/units';
import { fromOldAxes, toOldAxes } from '../../project/old-axes';
import { NEAR_SITE } from '../../project/read/coordinates';
import { problemOf, Refusal } from '../../text/refusal';
import { degreeFrame, nearPlace } from './degrees';
import {
  localDistance,
  localFrame,
  mapFrame,
  nearestReading,
  SAME_REGION,
  withoutPrefix,
  type Anchor,
  type Frame,
  type FrameEvidence,
  type MapReading,
} from './frame';
import { holdsFarOut } from './holds';
import type { DataDirection, DataOptions } from './options';
import type { CoordinateOperation } from './operation';
import { prefixIn, type ConversionContext } from './context';

export interface ConversionPlan extends Frame {
  readonly direction: DataDirection;
  /** The grid as the file has it. */
  readonly grid: LocalGrid;
  readonly operation: CoordinateOperation;
  readonly units: { readonly from: Unit; readonly to: Unit };
  /** The middle of the data in metres, east-like first. */
  readonly middle: LocalPoint | null;
}

/** With a stamp, the direction is no guess. */
export type ResolveOptions = DataOptions & Pick<FrameEvidence, 'namedOrder'> & { readonly stamped?: boolean };

/** What the data are held against. */
interface Scene {
  readonly grid: LocalGrid;
  readonly site: Anchor;
  /** The site in the file's map system. */
  readonly source: Anchor;
}

/** How far two values lie from the site, read as map and as local coordinates. */
function distances(
  { grid, site, source }: Scene,
  first: number,
  second: number,
  orders: readonly AxisOrder[] = ['en', 'ne'],
): { asMap: MapReading; asLocal: number } {
  const local = orders.map((order) =>
    order === 'en' ? localDistance(grid, site, first, second) : localDistance(grid, site, second, first),
  );
  return { asMap: nearestReading(source, first, second, orders), asLocal: Math.min(...local) };
}

/** Undefined where local coordinates look like the map's. */
function likelyDirection(scene: Scene, first: number, second: number): 'to-local' | 'to-map' | undefined {
  const { asMap, asLocal } = distances(scene, first, second);
  if (asMap.distance <= SAME_REGION && asLocal <= SAME_REGION) return undefined;
  if (Math.min(asMap.distance, asLocal) <= SAME_REGION)
    return asLocal < asMap.distance ? 'to-map' : 'to-local';
  return Math.max(Math.abs(first), Math.abs(second)) > 1e6 || isPlausible(scene.source.system, asMap)
    ? 'to-local'
    : 'to-map';
}

/** Where the grid corrects an old one, nothing in a list shows which of the two is meant. */
function gridOf(
  { definition, oldAxes: old }: ConversionContext,
  { rows }: Capabilities,
  { direction, oldAxes }: DataOptions,
): LocalGrid {
  const grid = createGrid(definition);
  if (!old || !rows || oldAxes === false || direction === 'map-to-map') return grid;
  if (oldAxes === undefined) throw new Refusal({ code: 'whichAxes' });
  return {
    ...grid,
    toLocal: (point) => toOldAxes(grid.toLocal(point), old),
    toMap: (point) => grid.toMap(fromOldAxes(point, old)),
  };
}

function refuseConverted(scene: Scene, direction: DataDirection, { first, second }: FrameEvidence): void {
  const likely = likelyDirection(scene, first, second);
  const { asMap, asLocal } = distances(scene, first, second);
  if (direction !== 'to-map') {
    if (likely === 'to-map' && asLocal <= SAME_REGION) throw new Refusal({ code: 'alreadyLocal' });
  } else if (likely === 'to-local' && (asMap.distance <= SAME_REGION || Math.max(first, second) > 1e6)) {
    throw new Refusal({ code: 'alreadyOnMap' });
  }
}

function misfitWarnings(
  scene: Scene,
  direction: DataDirection,
  { x, y }: LocalPoint,
  named: boolean,
): Remark[] {
  const { asMap, asLocal } = distances(scene, x, y, ['en']);
  const [distance, otherWay] = direction === 'to-map' ? [asLocal, asMap.distance] : [asMap.distance, asLocal];
  if (distance <= NEAR_SITE) return [];
  return [otherWay <= NEAR_SITE && !named ? { code: 'seemsConverted' } : { code: 'farDrawing', distance }];
}

function farData(scene: Scene, direction: DataDirection, { x, y }: LocalPoint): Remark[] {
  const { asMap, asLocal } = distances(scene, x, y, ['en']);
  const distance = direction === 'to-map' ? asLocal : asMap.distance;
  return distance > NEAR_SITE && Number.isFinite(distance) ? [{ code: 'farData', distance }] : [];
}

/** The unit that a file read in metres speaks for. Only map coordinates show it by where they would then lie. */
function suspectedUnit(
  scene: Scene,
  { middle, unit, likelyUnit }: FileInfo,
  options: DataOptions,
): Unit | undefined {
  if (!middle || unit !== 'm' || options.unit !== undefined || options.origin) return undefined;
  const { source } = scene;
  const isAtSite = (other: Unit): boolean =>
    nearestReading(source, middle.first / PER_METRE[other], middle.second / PER_METRE[other]).distance <=
    NEAR_SITE;
  const shown =
    options.direction === 'to-map' || Math.hypot(source.east, source.north) < SAME_REGION
      ? undefined
      : UNITS.find(isAtSite);
  const fromSite: SiteDistances = (x, y) => {
    const { asMap, asLocal } = distances(scene, x, y, ['en']);
    return { asMap: asMap.distance, asLocal };
  };
  return shown === 'm' ? undefined : (shown ?? likelyUnit?.(fromSite));
}

/** Refuses at once what no inspection of the file could make right. */
export function checkOptions(
  { definition }: ConversionContext,
  capabilities: Capabilities,
  options: DataOptions,
): void {
  if (options.format && !capabilities.rows) throw new Refusal({ code: 'noList' });
  const otherSystem = options.direction === 'map-to-map' || (options.from ?? options.to) !== undefined;
  if (capabilities.keepsUnit && options.toUnit) throw new Refusal({ code: 'unitStays' });
  if (capabilities.placed && options.direction === 'to-local') throw new Refusal({ code: 'modelToLocal' });
  if (capabilities.similarityOnly && (otherSystem || !similarityOf(definition)))
    throw new Refusal({ code: capabilities.placed ? 'modelNoSimilarity' : 'noSimilarity' });
}

/** A drawing that is not at the site may be there in Gauss-Krüger, or in the zone beside. */
function likelySystem({ source }: Scene, { x, y }: LocalPoint): MapSystem | undefined {
  const kind = classifyEasting(source.system, x);
  if (!('system' in kind)) return undefined;
  const bare = classifyEasting(kind.system, x);
  const [place, site] = [
    withinRegion(() => projectionOf(kind.system).inverse({ east: 'east' in bare ? bare.east : x, north: y })),
    projectionOf(source.system).inverse(source),
  ];
  return place && nearPlace({ east: site.longitude, north: site.latitude })(place) ? kind.system : undefined;
}

const MISFITS: readonly string[] = ['notOnMap', 'otherSystem', 'alreadyLocal', 'alreadyOnMap', 'unitUnclear'];

type Position = Pick<ConversionPlan, 'direction' | 'order' | 'prefix' | 'middle' | 'remarks'>;

function placeDegrees(
  operation: CoordinateOperation,
  { middle, order: told }: FileInfo,
  { direction = 'to-local', axes }: DataOptions,
): Position {
  const { first = NaN, second = NaN } = middle ?? {};
  const frame = degreeFrame(nearPlace(operation.anchor), { first, second, told, axes });
  return {
    ...frame,
    direction,
    middle: frame.order === 'en' ? { x: first, y: second } : { x: second, y: first },
  };
}

function placeMetres(
  scene: Scene,
  info: FileInfo,
  capabilities: Capabilities,
  options: ResolveOptions,
  usualPrefix: number,
): Position {
  const { middle, order: told, yFirst } = info;
  if (!middle) {
    const direction = options.direction ?? 'to-local';
    return { direction, order: 'en', prefix: usualPrefix, middle, remarks: [{ code: 'emptyDrawing' }] };
  }

  const perMetre = PER_METRE[info.unit];
  const [first, second] = [middle.first / perMetre, middle.second / perMetre];
  const force = options.force === true || capabilities.misfit === 'warn';
  const unit = suspectedUnit(scene, info, options);
  if (unit && (options.ask ?? !force)) throw new Refusal({ code: 'unitUnclear', unit });
  // Whoever names the system of a file says that it is on the map.
  const named = scene.source.system.id !== scene.site.system.id;
  const likely = likelyDirection(scene, first, second) ?? (named ? 'to-local' : undefined);
  const direction = options.direction ?? likely;
  if (!direction) throw new Refusal({ code: 'directionUnknown' });

  const evidence = {
    first,
    second,
    told,
    yFirst,
    force,
    namedOrder: options.namedOrder,
    axes: capabilities.rows ? options.axes : (told ?? 'en'),
  };
  if (!force) refuseConverted(scene, direction, evidence);
  const frame = direction === 'to-map' ? localFrame(evidence) : mapFrame(scene.source, evidence);
  const at = frame.order === 'en' ? { x: first, y: second } : { x: second, y: first };
  // Coordinates that are nowhere near the site say nothing about a prefix, so the project's setting holds.
  const { distance } = nearestReading(scene.source, at.x, at.y, ['en']);
  const prefix = direction !== 'to-map' && distance <= 10 * SAME_REGION ? frame.prefix : usualPrefix;

  const remarks: Remark[] = [...frame.remarks];
  if (!likely && !options.stamped) remarks.push({ code: 'lookAlike' });
  if (capabilities.misfit === 'warn') {
    const other = direction !== 'to-map' && distance > SAME_REGION ? likelySystem(scene, at) : undefined;
    if (other && options.ask && !options.force) throw new Refusal({ code: 'otherSystem', system: other.id });
    remarks.push(
      ...(other
        ? [{ code: 'perhapsSystem', system: other.id } as const]
        : misfitWarnings(scene, direction, at, named)),
    );
  } else if (!capabilities.rows && !capabilities.placed) remarks.push(...farData(scene, direction, at));
  if (unit) remarks.push({ code: 'perhapsUnit', unit });
  if (!capabilities.rows && !named && direction === 'to-local' && prefix !== usualPrefix)
    remarks.push({ code: 'prefixDiffers', found: prefix > 0 });
  return { direction, order: frame.order, prefix, middle: at, remarks };
}

/** Where a list mixes systems and its middle is refused, the rows that fit count, so that the others are named by line. */
function placeMixed(
  place: (info: FileInfo) => Position,
  info: FileInfo,
  { direction }: DataOptions,
): Position {
  try {
    return place(info);
  } catch (error) {
    if (!info.mixed || !MISFITS.includes(problemOf(error).code)) throw error;
    return place({ ...info, middle: info.mixed[direction === 'to-map' ? 'other' : 'map'] });
  }
}

export function resolve(
  context: ConversionContext,
  operation: CoordinateOperation,
  info: FileInfo,
  capabilities: Capabilities,
  options: ResolveOptions,
): ConversionPlan {
  const { source, target, anchor } = operation;
  if (!capabilities.rows && (isGeographic(source) || isGeographic(target)))
    throw new Refusal({ code: 'degreesNeedList' });
  const grid = gridOf(context, capabilities, options);
  const sceneIn = (system: MapSystem): Scene => ({ site: context.site, grid, source: { ...anchor, system } });
  const position = isGeographic(source)
    ? placeDegrees(operation, info, options)
    : placeMixed(
        (rows) => placeMetres(sceneIn(source), rows, capabilities, options, prefixIn(target, context)),
        info,
        options,
      );
  const { direction } = position;
  const step = operation.steps[direction];
  const isCovered = ({ code }: Remark): boolean => {
    const { middle, prefix } = position;
    if (!middle || direction === 'map-to-map' || (code !== 'farDrawing' && code !== 'farData')) return false;
    const onMap = withinRegion(() =>
      direction === 'to-map'
        ? grid.toMap(middle)
        : step.convert({ east: withoutPrefix(middle.x, prefix), north: middle.y }),
    );
    return onMap !== undefined && holdsFarOut(context)(onMap);
  };
  const toDegrees = direction !== 'to-local' && isGeographic(target);
  const said = [
    direction === 'map-to-map' && source.id === target.id && ({ code: 'sameSystem' } as const),
    options.shiftGrid !== undefined && step.shift !== 'file' && ({ code: 'shiftGridUnused' } as const),
    isGeographic(source) && source.ellipsoidalHeights && ({ code: 'ellipsoidalHeights' } as const),
    toDegrees &&
      ({
        code: 'degreesWritten',
        longitudeFirst: options.format ? options.format !== 'pnezd' : position.order === 'en',
      } as const),
  ];
  return {
    ...position,
    grid,
    operation,
    units: { from: info.unit, to: toDegrees ? 'm' : (info.resultUnit ?? options.toUnit ?? info.unit) },
    remarks: [
      ...position.remarks.filter((remark) => !isCovered(remark)),
      ...step.remarks,
      ...said.filter((remark) => remark !== false),
    ],
  };
}
