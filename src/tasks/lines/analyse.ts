/** The task of the tab "Lines". It needs a map system; a site only for local coordinates and for reductions. */
import { ELLIPSOIDS, type Ellipsoid } from '../../core/geodesy/ellipsoid';
import type { GeoidModel } from '../../core/geodesy/geoid';
import { meridianOf } from '../../core/geodesy/meridian';
import { measureLine, shoot, type LineMeasures, type Station } from '../../core/planning/line';
import { createGrid } from '../../core/planning/local-grid';
import { judgedScale } from '../../core/planning/scale-limits';
import { zonePrefixOf, type MapSystem } from '../../core/projections/map-system';
import type { Remark } from '../../formats/remarks';
import { designAreaOf } from '../../project/design-area';
import { evaluate, type Draft, type Evaluation } from '../../project/evaluate';
import { blocks, type FieldIssue } from '../../project/issues';
import { FormReader } from '../../project/read/reader';
import { GEOID_HEIGHT, HEIGHT } from '../../project/read/scale';
import { readSystem } from '../../project/read/system';
import type { HearField } from '../lists/seen';
import { readPoint, type PointResult } from './point';
import { readPolygon, type PolygonResult } from './polygon';
import { readRoutes, type Routes } from './route';
import { createLocator, readStation, zoneOfStart, type Locator } from './stations';

export interface LineResult {
  readonly task: 'line';
  readonly from: Station;
  readonly to: Station;
  readonly measures: LineMeasures;
  readonly system: MapSystem;
  readonly zonePrefix: number;
  readonly remarks: readonly Remark[];
  readonly routes: Routes | null;
}

export interface Reduction extends Record<'ground' | 'ellipsoid' | 'map', number> {
  readonly task: 'reduce';
  readonly kind: 'length' | 'area';
  readonly local: number | null;
  readonly projectScale: number;
}

export interface MeridianArc {
  readonly task: 'meridian';
  readonly latitude: number;
  readonly distance: number;
  readonly ellipsoid: string;
}

export interface LinesAnalysis {
  readonly issues: readonly FieldIssue[];
  readonly result:
    | LineResult
    | PointResult
    | Reduction
    | MeridianArc
    | (PolygonResult & { readonly task: 'polygon' })
    | null;
}

async function readTarget(
  reader: FormReader,
  from: Station | undefined,
  locator: Locator,
): Promise<Station | undefined> {
  const { directionKind, lengthKind } = reader.form;
  const direction = reader.turn('lineDirection', reader.form.lineUnit);
  const length = reader.number('lineLength', { min: 0.001, max: 19_000_000, unit: 'm' });
  const height = reader.optional('toHeight', HEIGHT, from?.height);
  if (!from || direction === undefined || length === undefined || height === undefined) return undefined;
  const target = await shoot(
    locator.system,
    from,
    { directionKind, direction, lengthKind, length },
    (point) => locator.geographic(point, height),
  );
  return (
    target ??
    reader.fail('lineLength', {
      code:
        lengthKind === 'slope' && length <= Math.abs(height - from.height) + 0.01
          ? 'shorterThanRise'
          : 'noSuchPoint',
    })
  );
}

async function readLine(
  reader: FormReader,
  locator: Locator,
  zonePrefix: number,
  withRoutes: boolean,
): Promise<LineResult | null> {
  const from = await readStation(reader, 'from', locator);
  const to = await (reader.form.lineTask === 'direct'
    ? readTarget(reader, from, locator)
    : readStation(reader, 'to', locator, from?.height));
  if (!from || !to) return null;
  const routes = withRoutes ? readRoutes(reader, locator.system, from, to) : null;
  const assumed = reader.isEmpty('fromHeight') || reader.isEmpty('toHeight');
  const remarks = assumed ? [{ code: 'heightTaken', height: from.height } as const] : [];
  return {
    task: 'line',
    from,
    to,
    measures: measureLine(locator.system, from, to),
    system: locator.system,
    zonePrefix,
    remarks,
    routes,
  };
}

function readReduction(reader: FormReader, { scale, grid }: Evaluation): Reduction | null {
  const { reduceKind: kind, reduceFrom } = reader.form;
  const value = reader.number('reduceValue', {
    min: 0,
    max: 1e12,
    unit: kind === 'area' ? 'm²' : 'm',
    alwaysAsk: kind === 'area',
  });
  if (!scale || value === undefined) return null;
  const power = kind === 'area' ? 2 : 1;
  const { projectionScale, site } = scale;
  const projectScale = judgedScale(scale);
  const map = reduceFrom === 'map' ? value : value * projectScale ** power;
  const local = grid && map * createGrid(grid.definition).scaleAt(site) ** power;
  return {
    task: 'reduce',
    kind,
    map,
    local,
    projectScale,
    ellipsoid: map / projectionScale ** power,
    ground: map / projectScale ** power,
  };
}

function readMeridianArc(reader: FormReader, ellipsoid: Ellipsoid): MeridianArc | null {
  const { quadrant, distanceAt, latitudeAt } = meridianOf(ellipsoid);
  const named = { task: 'meridian', ellipsoid: ellipsoid.name } as const;
  if (reader.form.meridianFrom === 'latitude') {
    const latitude = reader.angle('meridianLatitude', 'latitude');
    return latitude === undefined ? null : { ...named, latitude, distance: distanceAt(latitude) };
  }
  const max = Math.floor(quadrant * 1e4) / 1e4;
  const distance = reader.number('meridianDistance', { min: -max, max, unit: 'm' });
  return distance === undefined ? null : { ...named, latitude: latitudeAt(distance), distance };
}

export async function analyseLines(
  draft: Draft,
  geoid: GeoidModel,
  withRoutes: boolean,
  hear?: HearField,
): Promise<LinesAnalysis> {
  const evaluation = await evaluate(draft, geoid);
  const reader = new FormReader({ ...draft.form, ...evaluation.patch }, draft.mark);
  const { lineTask, lineCoordinates, directionKind, polygonPoints } = reader.form;
  const own = readSystem(reader);
  const system = own && !evaluation.scale ? zoneOfStart(reader, own) : own;
  const entered = reader.optional('geoidHeight', GEOID_HEIGHT, null);
  const needsGrid =
    lineTask !== 'meridian' &&
    lineTask !== 'reduce' &&
    (lineCoordinates === 'local' || (lineTask === 'direct' && directionKind === 'local'));
  if ((needsGrid && !evaluation.grid) || (lineTask === 'reduce' && !evaluation.scale))
    return { issues: evaluation.issues.filter(blocks), result: null };
  if (!system || entered === undefined) return { issues: reader.issues, result: null };

  const { scale, grid } = evaluation;
  const designArea = scale && grid && designAreaOf(reader.form.gridArea, scale.site, grid.definition);
  const locator = { ...createLocator(system, evaluation, geoid, entered), designArea };
  const zonePrefix = system === own ? (grid?.zonePrefix ?? 0) : zonePrefixOf(system);
  async function solve(): Promise<LinesAnalysis['result']> {
    if (lineTask === 'reduce') return readReduction(reader, evaluation);
    if (lineTask === 'meridian') return readMeridianArc(reader, ELLIPSOIDS[locator.system.datum.ellipsoid]);
    if (lineTask === 'point') return readPoint(reader, locator, zonePrefix);
    if (lineTask !== 'polygon') return readLine(reader, locator, zonePrefix, withRoutes);
    if (polygonPoints.trim() === '') {
      reader.fail('polygonPoints', { code: 'missing' });
      return null;
    }
    const polygon = await readPolygon(reader.form, locator, (news) => hear?.('polygonPoints', news));
    return { ...polygon, task: 'polygon' };
  }
  return { result: await solve(), issues: reader.issues };
}
