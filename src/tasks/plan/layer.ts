/** A file as a layer of the plan: placed as its conversion would place it, and drawn in the site's map system. */
import type { GeoidModel } from '../../core/geodesy/geoid';
import type { LocalPoint } from '../../core/points';
import { mapConversion, sharesDatum } from '../../core/projections/conversion';
import { zonePrefixOf, type MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import { PER_METRE } from '../../formats/units';
import { loadRequiredSystem, requireProject, type Draft, type Project } from '../../project/evaluate';
import { GRID_FIELDS } from '../../project/fields/grid';
import { EMPTY_FORM } from '../../project/form';
import type { InputFile } from '../../text/bytes/stream';
import { problemOf, Refusal } from '../../text/refusal';
import { resolveFile, type DataJob, type ResolvedFile } from '../data/data-file';
import { SAME_REGION, withoutPrefix } from '../data/frame';
import type { DataOptions } from '../data/options';
import { runBoxes, TEXT_VALUES, type Geometry, type Strokes } from './geometry';
import { outlineOf } from './outline';
import { Recorder } from './recorder';
import { onMap, onPlan } from './view';

export interface Layer {
  readonly geometry: Geometry;
  /** Whether the file has local coordinates, so that it moves on the map when the grid changes. */
  readonly isLocal: boolean;
  /** The zone prefix that gives the file's own eastings back, bit for bit. Null if the vertices were converted. */
  readonly prefix: number | null;
}

type LayerAssets = Pick<DataJob, 'loadBuiltIn' | 'inspected'> & { readonly geoid: GeoidModel };
type ToSite = (x: number, y: number) => LocalPoint;

interface Way extends Pick<Layer, 'prefix'> {
  readonly toSite: ToSite;
}

const NO_GRID = Object.fromEntries(
  [...GRID_FIELDS, 'rotationSource', 'offsetSource'].map((field) => [field, EMPTY_FORM[field as 'method']]),
);
/** What stands between a file and the grid, but not between it and the map. */
const ABOUT_THE_GRID: readonly string[] = ['incomplete', 'noSimilarity', 'whichAxes'];
const NOWHERE = { x: NaN, y: NaN };

/** A file in map coordinates is shown also while the grid is unfinished, which is when it is needed for picking. */
async function place(
  file: InputFile,
  draft: Draft,
  given: DataOptions,
  { geoid, ...job }: LayerAssets,
): Promise<ResolvedFile> {
  const direction = given.direction === 'map-to-map' ? 'to-local' : given.direction;
  const options = {
    ...given,
    direction,
    to: undefined,
    toUnit: undefined,
    format: undefined,
    ask: true,
    grid: given.grid ?? ('stamp' as const),
  };
  const placeIn = async (work: Draft): Promise<ResolvedFile> => {
    return resolveFile(file, await requireProject(work, geoid), options, job);
  };
  try {
    return await placeIn(draft);
  } catch (error) {
    if (!ABOUT_THE_GRID.includes(problemOf(error).code)) throw error;
    const position = await placeIn({ ...draft, form: { ...draft.form, ...NO_GRID } });
    if (position.plan.direction === 'to-map') throw error;
    return position;
  }
}

/** From a file's east-like and north-like value. Where only a prefix is in the way, nothing is computed. */
function wayToSite({ format, info, plan, transform, project }: ResolvedFile): Way {
  const { direction, grid, middle, units } = plan;
  const [perMetre, resultPerMetre] = [PER_METRE[info.unit], PER_METRE[units.to]];
  const converted: ToSite = (first, second) =>
    withinRegion(() => {
      const result = transform.apply(first, second);
      const [x, y] = [result.x / resultPerMetre, result.y / resultPerMetre];
      if (direction === 'to-map') return { x: x - project.grid.zonePrefix, y };
      const { east, north } = grid.toMap({ x, y });
      return { x: east, y: north };
    }) ?? NOWHERE;

  const zonePrefix = zonePrefixOf(project.scale.site.system);
  const plain: ToSite = format.capabilities.rows
    ? (x, y) => ({ x: withoutPrefix(x / perMetre, plan.prefix || zonePrefix), y: y / perMetre })
    : (x, y) => ({ x: x / perMetre - plan.prefix, y: y / perMetre });
  const agreeAt = (step: number): boolean => {
    const [x = 0, y = 0] = [middle?.x, middle?.y].map((value = NaN) => (value + step) * perMetre);
    return Math.hypot(plain(x, y).x - converted(x, y).x, plain(x, y).y - converted(x, y).y) < 1e-6;
  };
  if (direction === 'to-map' || !agreeAt(0) || !agreeAt(1000)) return { toSite: converted, prefix: null };
  return {
    toSite: plain,
    prefix: plan.prefix === 0 || plan.prefix === zonePrefix ? plan.prefix : null,
  };
}

/** A stamp may name a grid on another map than the project's. */
function inSystem(way: Way, { scale: { site } }: Project, system: MapSystem): Way {
  if (site.system.id === system.id) return way;
  if (!sharesDatum(site.system, system)) throw new Refusal({ code: 'otherSystem', system: site.system.id });
  const convert = mapConversion(site.system, system);
  return {
    toSite: (x, y) => withinRegion(() => onPlan(convert(onMap(way.toSite(x, y))))) ?? NOWHERE,
    prefix: null,
  };
}

function moveStrokes({ xy, texts: { places } }: Strokes, move: ToSite): void {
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

export function geometryOf(strokes: Strokes, middle: LocalPoint): Geometry {
  return { ...strokes, boxes: runBoxes(strokes.xy), ...outlineOf(strokes, middle, 3 * SAME_REGION) };
}

export async function readLayer(
  file: InputFile,
  draft: Draft,
  options: DataOptions,
  assets: LayerAssets,
): Promise<Layer> {
  const position = await place(file, draft, options, assets);
  const { format, info, plan } = position;
  const perMetre = PER_METRE[info.unit];
  const pen = new Recorder(perMetre);
  await format.draw(file, info, options, pen, {});
  const strokes = pen.finish();
  const { toSite, prefix } = inSystem(wayToSite(position), position.project, await loadRequiredSystem(draft));
  moveStrokes(strokes, plan.order === 'en' ? toSite : (first, second) => toSite(second, first));
  const middle = plan.middle ? toSite(plan.middle.x * perMetre, plan.middle.y * perMetre) : NOWHERE;
  return { geometry: geometryOf(strokes, middle), isLocal: plan.direction === 'to-map', prefix };
}
