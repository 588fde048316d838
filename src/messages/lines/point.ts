/** One point in full, as tables. */
import { fromDegrees, type AngleUnit } from '../../core/geodesy/angles';
import { toPpm } from '../../core/planning/scale-limits';
import type { PointResult } from '../../tasks/lines/point';
import { onDatum } from '../datum';
import { figures } from '../figures';
import { translated, type Language } from '../language';
import { scaleText } from '../scale/text';
import { systemNameWithCode } from '../systems';
import { figureColumn, textColumn, type Fact, type Table } from '../table';
import { withUnit } from './routes';

export const pointText = translated(
  {
    sentence: (geographic: string, east: string, north: string) =>
      `${geographic} entspricht Ost\u00a0${east}\u00a0m, Nord\u00a0${north}\u00a0m.`,
    coordinates: 'Koordinaten',
    east: 'Ostwert',
    north: 'Hochwert',
    local: (axis: string) => `Planungssystem ${axis}`,
    cartesian: (axis: string, datum: string) => `Kartesisch ${axis} (${datum})`,
    field: 'Maßstab, Höhe und Schwere',
    scale: 'Punktmaßstab',
    normalHeight: 'Normalhöhe H',
    ellipsoidalHeight: 'Ellipsoidische Höhe h',
    gravity: 'Normalschwere in der Höhe H (GRS80)',
    geopotential: 'Geopotentielle Kote',
    heightNote: {
      egm96:
        'Die ellipsoidische Höhe und X, Y, Z sind nur so genau wie die Geoidhöhe: mit EGM96 einige Dezimeter, im Gebirge Meter.',
      none: 'Die ellipsoidische Höhe und X, Y, Z gelten für das Ellipsoid des regionalen Datums und sind ohne Geoidhöhe nur auf einige Meter genau.',
    },
    mappings: 'Rechenprobe der Abbildung',
    method: 'Verfahren',
    methods: { exact: 'Exakte Abbildung', series: 'Krüger-Reihe', redfearn: 'Redfearn-Reihe' },
    columns: ['Abweichung [mm]', 'Ost [m]', 'Nord [m]', 'Maßstab'],
    convergence: 'Konvergenz',
    tooLarge: 'über 1\u00a0km',
    note: 'Sitegrid rechnet mit der Krüger-Reihe, viele ältere Programme mit der Redfearn-Reihe. Die Abweichung ist der Abstand zur exakten Abbildung in der Karte; bis 0,00001\u00a0mm ist sie Rundungsrauschen.',
  },
  {
    sentence: (geographic, east, north) =>
      `${geographic} is east\u00a0${east}\u00a0m, north\u00a0${north}\u00a0m.`,
    coordinates: 'Coordinates',
    east: 'Easting',
    north: 'Northing',
    local: (axis) => `Local grid ${axis}`,
    cartesian: (axis, datum) => `Cartesian ${axis} (${datum})`,
    field: 'Scale, height and gravity',
    scale: 'Point scale',
    normalHeight: 'Normal height H',
    ellipsoidalHeight: 'Ellipsoidal height h',
    gravity: 'Normal gravity at the height H (GRS80)',
    geopotential: 'Geopotential number',
    heightNote: {
      egm96:
        'The ellipsoidal height and X, Y, Z are only as good as the geoid height: with EGM96 some decimetres, in mountains metres.',
      none: 'The ellipsoidal height and X, Y, Z refer to the regional datum’s ellipsoid, and without a geoid height are good to some metres only.',
    },
    mappings: 'Independent check of the mapping',
    method: 'Method',
    methods: { exact: 'Exact mapping', series: 'Krüger’s series', redfearn: 'Redfearn’s series' },
    columns: ['Error [mm]', 'East [m]', 'North [m]', 'Scale'],
    convergence: 'Convergence',
    tooLarge: 'over 1\u00a0km',
    note: 'Sitegrid works with Krüger’s series, many older programs with Redfearn’s. The error is the distance on the map from the exact mapping; up to 0.00001\u00a0mm it is round-off.',
  },
);

export function pointSentence(
  { station, mappings, zonePrefix, system }: PointResult,
  language: Language,
): string {
  const { fixed, latitude, longitude } = figures[language];
  return pointText[language].sentence(
    `${latitude(station.latitude, 6)}, ${longitude(station.longitude, 6)}${system.datum.geocentric ? '' : ` (${system.datum.name})`}`,
    fixed(mappings.exact.east + zonePrefix, 3),
    fixed(mappings.exact.north, 3),
  );
}

function metres(label: string, value: number, decimals: number, language: Language): Fact {
  return { label, value: `${figures[language].fixed(value, decimals)}\u00a0m` };
}

export function coordinateFacts(point: PointResult, language: Language): Fact[] {
  const t = pointText[language];
  const f = figures[language];
  const { station, mappings, cartesian, zonePrefix, system } = point;
  const { local } = station;
  return [
    { label: scaleText[language].system, value: systemNameWithCode(system, language) },
    metres(t.east, mappings.exact.east + zonePrefix, 4, language),
    metres(t.north, mappings.exact.north, 4, language),
    ...(local ? (['x', 'y'] as const).map((axis) => metres(t.local(axis), local[axis], 4, language)) : []),
    ...(['latitude', 'longitude'] as const).map((axis) => ({
      label: scaleText[language][axis],
      value: onDatum(`${f[axis](station[axis], 9)} (${f.dms(Math.abs(station[axis]), 5)})`, system),
    })),
    ...(['x', 'y', 'z'] as const).map((axis) =>
      metres(t.cartesian(axis.toUpperCase(), system.datum.name), cartesian[axis], 3, language),
    ),
  ];
}

export function fieldFacts(point: PointResult, unit: AngleUnit, language: Language): Fact[] {
  const t = pointText[language];
  const s = scaleText[language];
  const { fixed, signed } = figures[language];
  const { scale, convergence } = point.mappings.exact;
  return [
    { label: t.scale, value: `${fixed(scale, 9)} (${signed(toPpm(scale), 1)}\u00a0ppm)` },
    {
      label: s.convergence,
      value: signed(fromDegrees(convergence, unit), 6) + (unit === 'gon' ? '\u00a0gon' : '°'),
    },
    metres(t.normalHeight, point.station.height, 3, language),
    {
      label: s.geoidHeight,
      value: `${fixed(point.station.geoidHeight, 3)}\u00a0m (${s.geoidSource[point.geoidSource]})`,
    },
    metres(t.ellipsoidalHeight, point.ellipsoidalHeight, 3, language),
    { label: t.gravity, value: `${fixed(point.normalGravity, 8)}\u00a0m/s²` },
    { label: t.geopotential, value: `${fixed(point.geopotentialNumber, 3)}\u00a0m²/s²` },
  ];
}

/** What the Cartesian coordinates owe to a geoid height that is only a model's, or none. */
export function heightNotes({ geoidSource }: PointResult, language: Language): string[] {
  return geoidSource === 'entered' ? [] : [pointText[language].heightNote[geoidSource]];
}

export function mappingTable(
  { mappings, zonePrefix }: PointResult,
  unit: AngleUnit,
  language: Language,
): Table {
  const t = pointText[language];
  const { fixed } = figures[language];
  const rows = (['exact', 'series', 'redfearn'] as const).map((method) => {
    const mapped = mappings[method];
    const error = method === 'exact' ? undefined : mappings[method]?.error;
    return [
      t.methods[method],
      ...(mapped
        ? [
            error === undefined ? '–' : fixed(1000 * error, error < 1e-3 ? 6 : 1),
            fixed(mapped.east + zonePrefix, 4),
            fixed(mapped.north, 4),
            fixed(mapped.scale, 10),
            fixed(fromDegrees(mapped.convergence, unit), 8),
          ]
        : [t.tooLarge, '–', '–', '–', '–']),
    ];
  });
  return {
    title: t.mappings,
    columns: [textColumn(t.method), ...[...t.columns, withUnit(t.convergence, unit)].map(figureColumn)],
    rows,
    notes: [t.note],
  };
}

/** The point is typed into the fields of a line's start. */
export const pointFieldLabels = translated(
  {
    fromEast: 'Ostwert [m]',
    fromNorth: 'Hochwert [m]',
    fromX: 'x [m]',
    fromY: 'y [m]',
    fromLatitude: 'Breite [°]',
    fromLongitude: 'Länge [°]',
    fromHeight: 'Normalhöhe [m]',
  },
  {
    fromEast: 'Easting [m]',
    fromNorth: 'Northing [m]',
    fromX: 'x [m]',
    fromY: 'y [m]',
    fromLatitude: 'Latitude [°]',
    fromLongitude: 'Longitude [°]',
    fromHeight: 'Normal height [m]',
  },
);
