/** The official low-distortion zones: Norway's NTM, Denmark's DKTM and Sweden's local SWEREF 99 zones. */
import type { GeoPoint } from '../points';
import { MAP_SYSTEMS } from './catalogue';
import type { Datum, MapSystem, SystemFamily } from './map-system';

type Outline = readonly (readonly [longitude: number, latitude: number])[];

/** Rough outlines with the coastal waters, good to some tens of kilometres. The first that holds a point counts. */
// prettier-ignore
const COUNTRIES: readonly (readonly [SystemFamily, Outline])[] = [
  ['dktm', [[7.5, 55.05], [8.7, 54.9], [9.6, 54.83], [11.3, 54.52], [12.1, 54.45], [12.9, 54.9], [12.85, 55.6], [12.65, 56.05], [11.2, 57.9], [7.8, 57.3]]],
  ['dktm', [[14.5, 54.9], [15.3, 54.9], [15.3, 55.4], [14.5, 55.35]]],
  ['ntm', [[4, 57.7], [9, 57.9], [11.1, 59], [11.7, 58.9], [11.9, 59.8], [12.6, 60.3], [12.3, 61], [12.9, 61.3], [12.1, 61.7], [12, 63.3], [13, 64.05],
    [14.1, 64.1], [13.7, 64.6], [14.5, 65.3], [14.6, 66.1], [16.3, 67], [16.6, 67.9], [18.1, 68.5], [20, 68.4], [20.5, 69.05], [21.3, 69.3], [22.4, 68.7],
    [24.9, 68.6], [26, 69.7], [27.9, 70.05], [29.2, 69.6], [28.9, 69], [31, 69.6], [31.6, 70.5], [26, 71.5], [14, 69.5], [4, 62]]],
  ['sweref99', [[12.6, 55.2], [14.5, 55.3], [19.8, 57], [19.4, 60.2], [18.5, 62], [21.5, 63.8], [24.15, 65.7], [23.6, 67.9], [20.5, 69.1], [14, 68], [10.5, 62], [10.5, 58]]],
];

const SWEREF_99_TM = 3006;
/** Sweden has one row of zones in the south, EPSG:3007 to 3011, and another north of about this latitude. */
const SWEDISH_DIVIDE = 62.2;

function isInside(outline: Outline, { latitude, longitude }: GeoPoint): boolean {
  return outline.reduce((inside, [x1, y1], i) => {
    const [x2, y2] = outline.at(i - 1) ?? [x1, y1];
    const crosses =
      y1 > latitude !== y2 > latitude && longitude < x1 + ((latitude - y1) * (x2 - x1)) / (y2 - y1);
    return crosses ? !inside : inside;
  }, false);
}

/** The country's zone with the nearest meridian, for a site on ETRS89 or its Swedish realisation. */
export function officialZone(datum: Datum, point: GeoPoint): MapSystem | undefined {
  if (datum.name !== 'ETRS89' && datum.name !== 'SWEREF99') return undefined;
  const [family] = COUNTRIES.find(([, outline]) => isInside(outline, point)) ?? [];
  const southern = point.latitude < SWEDISH_DIVIDE && !(point.latitude < 58.5 && point.longitude > 17.9);
  const gap = ({ centralMeridian }: MapSystem): number => Math.abs(point.longitude - centralMeridian);
  return MAP_SYSTEMS.filter((system) => system.family === family)
    .filter(
      ({ epsg }) => family !== 'sweref99' || (epsg !== SWEREF_99_TM && (epsg ?? 0) <= 3011 === southern),
    )
    .sort((a, b) => gap(a) - gap(b))[0];
}
