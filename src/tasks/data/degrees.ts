/** Lists in latitude and longitude. */
import { RADIANS_PER_DEGREE, wrapDegrees } from '../../core/geodesy/angles';
import type { GeoPoint, MapPoint } from '../../core/points';
import { isInRegion, type MapSystem } from '../../core/projections/map-system';
import type { Hints } from '../../formats/coordinates';
import { Refusal } from '../../text/refusal';
import { SAME_REGION, type Frame, type FrameEvidence } from './frame';

export type PlaceTest = (place: GeoPoint) => boolean;

/** Metres, roughly: it is for telling near from far. */
export const METRES_PER_DEGREE = 111_200;

/** `site` is in degrees, with east the longitude. */
export function nearPlace(site: MapPoint): PlaceTest {
  const shrink = Math.cos(site.north * RADIANS_PER_DEGREE);
  return ({ latitude, longitude }) =>
    METRES_PER_DEGREE * Math.hypot(latitude - site.north, shrink * wrapDegrees(longitude - site.east)) <=
      SAME_REGION && Math.abs(longitude) <= 360;
}

/** Without a site, points are sought where its map system is in use. */
export function inUseOf(system: MapSystem): PlaceTest {
  return (place) =>
    isInRegion(system, place) && Math.abs(wrapDegrees(place.longitude - system.centralMeridian)) < 9;
}

export function degreeHints(isThere: PlaceTest, height?: number): Hints {
  const isMap: Hints['isMap'] = (a, b) =>
    isThere({ latitude: a, longitude: b }) || isThere({ latitude: b, longitude: a });
  return { wanted: 'geographic', isMap, height };
}

/** Where the points lie settles the order. Where it does not, latitude comes first unless the titles say otherwise. */
export function degreeFrame(isThere: PlaceTest, { first, second, told, axes }: FrameEvidence): Frame {
  if (Math.max(Math.abs(first), Math.abs(second)) > 360) throw new Refusal({ code: 'noDegrees' });
  const fitting = (['ne', 'en'] as const).filter((order) =>
    isThere(order === 'ne' ? { latitude: first, longitude: second } : { latitude: second, longitude: first }),
  );
  const shown = fitting.length === 1 ? fitting[0] : undefined;
  if (axes && shown && axes !== shown) throw new Refusal({ code: 'axesContradicted' });
  if (fitting.length === 2 && !(axes ?? told)) throw new Refusal({ code: 'axesUnclear' });
  const order = axes ?? shown ?? told ?? 'ne';
  return {
    order,
    prefix: 0,
    remarks: told && told !== order && !axes ? [{ code: 'headerContradicted' }] : [],
  };
}
