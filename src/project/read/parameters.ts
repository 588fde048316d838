/** Grids that are typed in as their parameters, or put there by a fit or a design. */
import type { GridDefinition, SimilarityDefinition } from '../../core/planning/grid-definition';
import { helmertToMap, similarityOfHelmert, type Helmert } from '../../core/planning/helmert';
import type { Site } from '../../core/planning/project-scale';
import { defineProjectedGrid, type ProjectedDefinition } from '../../core/planning/projected-grid';
import { mapDistance, type MapPoint } from '../../core/points';
import type { ProjectionMethod } from '../../core/projections/family-names';
import { zonePrefixOf, type MapSystem } from '../../core/projections/map-system';
import { roundTo } from '../../core/rounding';
import { fieldText, type DecimalMark } from '../../text/numbers';
import type { Form, NumberField } from '../form';
import { NEAR_SITE } from './coordinates';
import type { FormReader } from './reader';
import { FALSE_ORIGIN, NEAR_ONE } from './system';

/** Helmert parameters hold in one map system and for one place, and show neither. So an adopted fit notes both. */
export function placeOfFit(system: string, { east, north }: MapPoint): string {
  return `${system} ${Math.round(east)} ${Math.round(north)}`;
}

function checkPlace(reader: FormReader, site: Site): void {
  const [system = '', east, north] = reader.form.helmertPlace.split(' ');
  if (
    system === '' ||
    (system === site.system.id &&
      mapDistance(site, { east: Number(east), north: Number(north) }) <= NEAR_SITE)
  )
    return;
  reader.report(
    'warning',
    'helmertTx',
    { code: 'fittedElsewhere', system },
    { kind: 'confirm', patch: { helmertPlace: placeOfFit(site.system.id, site) } },
  );
}

export function readHelmert(reader: FormReader, site: Site): SimilarityDefinition | undefined {
  const [a, b] = (['helmertA', 'helmertB'] as const).map((field) =>
    reader.number(field, { min: -2, max: 2, unit: '' }),
  );
  const [typed, ty] = (['helmertTx', 'helmertTy'] as const).map((field) =>
    reader.number(field, { ...FALSE_ORIGIN, alwaysAsk: false }),
  );
  if (a === undefined || b === undefined || typed === undefined || ty === undefined) return undefined;
  checkPlace(reader, site);
  const prefix = zonePrefixOf(site.system);
  const tx = prefix > 1e7 && typed > prefix - 1e7 ? roundTo(typed - prefix, 7) : typed;
  const similarity = similarityOfHelmert({ a, b, tx, ty });
  if (similarity.scale >= NEAR_ONE.min && similarity.scale <= NEAR_ONE.max)
    return { method: 'helmert', ...similarity };
  return reader.fail('helmertA', { code: 'helmertScale', scale: similarity.scale });
}

export function readProjected(
  reader: FormReader,
  method: ProjectionMethod,
  system: MapSystem,
): ProjectedDefinition | undefined {
  const originLatitude = reader.angle('gridLatitude', 'latitude');
  const centralMeridian = reader.angle('gridLongitude', 'longitude');
  const scaleFactor = reader.number('gridScale', NEAR_ONE);
  const [falseEasting, falseNorthing] = (['gridFalseEasting', 'gridFalseNorthing'] as const).map((field) =>
    reader.optional(field, FALSE_ORIGIN, 0),
  );
  const azimuth =
    method === 'oblique-mercator'
      ? reader.number('gridAzimuth', { min: -89.99, max: 89.99, unit: '°' })
      : null;
  const weight = method === 'composite' ? reader.number('gridWeight', { min: 0, max: 1, unit: '' }) : null;
  if (originLatitude === undefined || centralMeridian === undefined || scaleFactor === undefined)
    return undefined;
  if (
    falseEasting === undefined ||
    falseNorthing === undefined ||
    azimuth === undefined ||
    weight === undefined
  )
    return undefined;
  const origin = { originLatitude, centralMeridian, scaleFactor, falseEasting, falseNorthing };
  return defineProjectedGrid(system, {
    method,
    ...origin,
    ...(azimuth !== null && { azimuth }),
    ...(weight !== null && { weight }),
  });
}

function asFields(values: Partial<Record<NumberField, number>>, mark: DecimalMark): Partial<Form> {
  return Object.fromEntries(
    Object.entries<number | undefined>(values).map(([field, value]) => [
      field,
      value === undefined ? '' : fieldText(value, mark),
    ]),
  );
}

/** Twelve decimals move a point 10,000 km from the local origin by under 0.01 mm. */
export function helmertFields({ a, b, tx, ty }: Helmert, mark: DecimalMark): Partial<Form> {
  const values = {
    helmertA: roundTo(a, 12),
    helmertB: roundTo(b, 12),
    helmertTx: roundTo(tx, 5),
    helmertTy: roundTo(ty, 5),
  };
  return { method: 'helmert', ...asFields(values, mark) };
}

/** The fields that make a designed grid the project's. One of the site's own methods keeps its rotation and offset. */
export function gridFields(definition: GridDefinition, mark: DecimalMark): Partial<Form> {
  if (!('map' in definition)) return { method: definition.method };
  const values = {
    gridLatitude: definition.originLatitude,
    gridLongitude: definition.centralMeridian,
    gridScale: definition.scaleFactor,
    gridFalseEasting: definition.falseEasting,
    gridFalseNorthing: definition.falseNorthing,
    gridAzimuth: definition.azimuth,
    gridWeight: definition.weight,
  };
  return { method: definition.method, ...asFields(values, mark) };
}

/** Whether a grid is this fit, but for the rounding of its parameters. */
export function isFittedGrid(definition: GridDefinition, fit: Helmert): boolean {
  if (definition.method !== 'helmert') return false;
  const { a, b, tx, ty } = helmertToMap(definition);
  return Math.hypot(a - fit.a, b - fit.b) < 2e-12 && Math.hypot(tx - fit.tx, ty - fit.ty) < 2e-5;
}
