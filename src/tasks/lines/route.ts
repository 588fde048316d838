/** The curves between the two points of the form, and points along one of them. */
import { backSideGeodesic, type BackSide } from '../../core/geodesy/curves/back-side';
import type { Arrival, Curve } from '../../core/geodesy/curves/curve';
import { geodesic } from '../../core/geodesy/curves/geodesic';
import { CURVE_NAMES, type CurveName } from '../../core/geodesy/curves/names';
import {
  byLongitude,
  bySpacing,
  CURVES,
  legsOf,
  offsetsOf,
  type Leg,
} from '../../core/geodesy/curves/routes';
import { ELLIPSOIDS } from '../../core/geodesy/ellipsoid';
import { roundStep } from '../../core/planning/deviation-chart';
import { COINCIDENT } from '../../core/planning/line';
import type { GeoPoint } from '../../core/points';
import type { MapSystem } from '../../core/projections/map-system';
import type { FormReader } from '../../project/read/reader';
import { fixedNumber } from '../../text/numbers';
import { DEFAULT_LEGS } from './defaults';

const MAX_WAYPOINTS = 10_000;

export interface CurveSummary extends Omit<Curve, 'at'> {
  /** From the geodesic, positive to the right. Null where that is not unique. */
  readonly offsets: readonly number[] | null;
  readonly greatestOffset: number | null;
}

export interface Routes {
  readonly datum: MapSystem['datum'];
  /** False where another geodesic is as short. */
  readonly unique: boolean;
  readonly touchesPole: boolean;
  /** Null for a curve that is undefined between these points. */
  readonly curves: readonly { readonly name: CurveName; readonly summary: CurveSummary | null }[];
  readonly backSide: BackSide;
  /** Where each curve leads that starts like the line and is as long. */
  readonly arrivals: readonly { readonly name: CurveName; readonly arrival: Arrival | null }[];
  readonly waypoints: { readonly count: number; readonly csv: string } | null;
  readonly legs: readonly Leg[] | null;
}

function readWaypoints(
  reader: FormReader,
  curve: Curve,
  [from, to]: readonly [GeoPoint, GeoPoint],
  datum: Routes['datum'],
): Routes['waypoints'] {
  const byDistance = reader.form.waypointKind === 'spacing';
  const step = byDistance
    ? reader.optional(
        'waypointSpacing',
        {
          min: Number(roundStep(curve.length / 1000 / MAX_WAYPOINTS).toPrecision(1)),
          max: 20_000,
          unit: 'km',
        },
        roundStep(curve.length / 20_000),
      )
    : reader.optional('waypointDegrees', { min: 0.02, max: 180, unit: '°' }, 1);
  if (step === undefined) return null;
  const inner = (byDistance ? bySpacing(curve, 1000 * step) : byLongitude(curve, step)).map((distance) => ({
    ...curve.at(distance),
    distance,
  }));
  const rows = [{ ...from, distance: 0 }, ...inner, { ...to, distance: curve.length }].map(
    ({ latitude, longitude, distance }, i) =>
      `${i},${fixedNumber(latitude, 9)},${fixedNumber(longitude, 9)},${fixedNumber(distance, 4)}\r\n`,
  );
  const named = datum.geocentric ? '' : ` (${datum.name.replaceAll(',', '')})`;
  return { count: rows.length, csv: `id,latitude${named},longitude${named},distance\r\n${rows.join('')}` };
}

/** Null between coincident points. */
export function readRoutes(
  reader: FormReader,
  { datum }: MapSystem,
  from: GeoPoint,
  to: GeoPoint,
): Routes | null {
  const ellipsoid = ELLIPSOIDS[datum.ellipsoid];
  const shortest = geodesic.between(ellipsoid, from, to);
  if (shortest.length < COINCIDENT) return null;
  const curves = CURVE_NAMES.map((name) => {
    const curve = CURVES[name].between(ellipsoid, from, to);
    const { offsets = null, greatest = null } =
      curve && shortest.unique ? offsetsOf(ellipsoid, curve, from, shortest) : {};
    return {
      name,
      summary: curve
        ? {
            length: curve.length,
            startAzimuth: curve.startAzimuth,
            endAzimuth: curve.endAzimuth,
            offsets,
            greatestOffset: greatest,
          }
        : null,
    };
  });
  const arrivals = CURVE_NAMES.flatMap((name) => {
    const { direct } = CURVES[name];
    return direct && reader.form.lineTask === 'direct'
      ? { name, arrival: direct(ellipsoid, from, shortest.startAzimuth, shortest.length) ?? null }
      : [];
  });

  const chosen = CURVES[reader.form.routeCurve].between(ellipsoid, from, to);
  const count = reader.optional('routeLegs', { min: 1, max: 100, unit: '' }, DEFAULT_LEGS);
  if (count !== undefined && !Number.isInteger(count)) reader.fail('routeLegs', { code: 'notWhole' });
  return {
    datum,
    unique: shortest.unique,
    touchesPole: Math.max(Math.abs(from.latitude), Math.abs(to.latitude)) === 90,
    curves,
    backSide: backSideGeodesic(ellipsoid, from, to),
    arrivals,
    waypoints: chosen ? readWaypoints(reader, chosen, [from, to], datum) : null,
    legs:
      chosen && count !== undefined && Number.isInteger(count)
        ? legsOf(ellipsoid, chosen, from, to, count)
        : null,
  };
}
