/** The small map round a site, as SVG paths. Outlines: Natural Earth at 1:50 million, through `world-atlas`. */
import { geoAzimuthalEqualArea, geoContains, geoPath } from 'd3-geo';
import type { Feature } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import countriesUrl from 'world-atlas/countries-50m.json?url';
import type { GeoPoint } from '../core/points';
import { isUtm, type MapSystem } from '../core/projections/map-system';
import { fetchBytes } from './assets';
import { countryLetters } from './country-codes';

export interface LocatorMap {
  readonly size: number;
  readonly land: string;
  /** `region` is a country's two-letter ISO code. */
  readonly labels: readonly { readonly region: string; readonly x: number; readonly y: number }[];
  readonly zone: string;
  readonly meridian: string;
}

const SIZE = 300;
/** The map is 1,000 km wide. */
const PIXELS_PER_RADIAN = (SIZE * 6371) / 1000;
const LABELLED_AREA = 2400;

let countries: Feature[] | undefined;

async function loadCountries(): Promise<Feature[]> {
  const world = JSON.parse(new TextDecoder().decode(await fetchBytes(countriesUrl))) as Topology<{
    countries: GeometryCollection;
  }>;
  return feature(world, world.objects.countries).features;
}

/** The ISO code of the country that a place lies in. Near a border or a coast it may be wrong or missing. */
export async function countryAt({ latitude, longitude }: GeoPoint): Promise<string | undefined> {
  countries ??= await loadCountries();
  const id = countries.find((country) => geoContains(country, [longitude, latitude]))?.id;
  return countryLetters(id);
}

/** Half the width in degrees of a UTM or Gauss-Krüger zone, or 0. */
function halfZone(system: MapSystem): number {
  if (system.zone === null) return 0;
  return system.family === 'gauss-krueger' || system.name.includes('3-degree')
    ? 1.5
    : isUtm(system) || /UTM|Gauss/.test(system.name)
      ? 3
      : 0;
}

/** The site is at the map's centre. */
export async function locatorMap(system: MapSystem, { latitude, longitude }: GeoPoint): Promise<LocatorMap> {
  countries ??= await loadCountries();
  const projection = geoAzimuthalEqualArea()
    .rotate([-longitude, -latitude])
    .scale(PIXELS_PER_RADIAN)
    .translate([SIZE / 2, SIZE / 2])
    .clipAngle(8)
    .clipExtent([
      [-2, -2],
      [SIZE + 2, SIZE + 2],
    ]);
  const path = geoPath(projection).digits(1);

  const visible = countries
    .map((country) => ({ country, outline: path(country) }))
    .filter(({ outline }) => outline);
  const labels = visible.flatMap(({ country }) => {
    const [x, y] = path.centroid(country);
    const region = countryLetters(country.id);
    return region !== undefined && path.area(country) > LABELLED_AREA ? { region, x, y } : [];
  });

  const { centralMeridian } = system;
  const latitudes = [Math.max(latitude - 9, -89.9), Math.min(latitude + 9, 89.9)];
  const along = (meridian: number): number[][] => latitudes.map((end) => [meridian, end]);
  const halfWidth = halfZone(system);
  const ring = [...along(centralMeridian - halfWidth), ...along(centralMeridian + halfWidth).reverse()];
  return {
    size: SIZE,
    land: visible.map(({ outline }) => outline).join(''),
    labels,
    zone:
      halfWidth === 0 ? '' : (path({ type: 'Polygon', coordinates: [[...ring, ...ring.slice(0, 1)]] }) ?? ''),
    meridian: system.method ? '' : (path({ type: 'LineString', coordinates: along(centralMeridian) }) ?? ''),
  };
}
