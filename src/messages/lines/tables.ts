/** Lines, reductions and polygons as tables. */
import { fromDegrees, type AngleUnit } from '../../core/geodesy/angles';
import type { LineMeasures, Station } from '../../core/planning/line';
import { toPpm } from '../../core/planning/scale-limits';
import type { PolygonResult } from '../../tasks/lines/polygon';
import type { LineResult, MeridianArc, Reduction } from '../../tasks/lines/analyse';
import { onDatum } from '../datum';
import { figures } from '../figures';
import { gridText } from '../grid/text';
import type { Language } from '../language';
import { figureColumn, textColumn, type Fact, type Table } from '../table';
import { linesText } from './text';

type Surface = keyof typeof linesText.de.surfaces;

export function groundAndMap(
  ground: number,
  map: number | null,
  kind: 'length' | 'area',
  language: Language,
): string {
  const text = (value: number): string =>
    kind === 'area'
      ? `${figures[language].fixed(value, 2)}\u00a0m²`
      : `${figures[language].fixed(value, 3)}\u00a0m`;
  return linesText[language].sentence(text(ground), map === null ? null : text(map));
}

function surfaceTable(
  title: string,
  kind: 'length' | 'area',
  values: Partial<Record<Surface, number | null>> & { ground: number },
  language: Language,
): Table {
  const t = linesText[language];
  const { fixed, signed } = figures[language];
  const rows = (Object.keys(t.surfaces) as Surface[]).flatMap((surface) => {
    const value = values[surface];
    if (typeof value !== 'number') return [];
    const excess = value - values.ground;
    return [
      [
        t.surfaces[surface],
        ...(kind === 'area'
          ? [fixed(value, 2), signed(excess, 2)]
          : [fixed(value, 4), signed(1000 * excess, 1)]),
      ],
    ];
  });
  return {
    title,
    columns: [
      textColumn(t.where),
      figureColumn(t[kind]),
      figureColumn(t.excess(kind === 'area' ? 'm²' : 'mm')),
    ],
    rows,
  };
}

export function lengthTable(line: LineMeasures, language: Language): Table {
  const values = {
    map: line.gridDistance,
    local: line.localDistance,
    ellipsoid: line.ellipsoidDistance,
    ground: line.groundDistance,
    slope: line.slopeDistance,
  };
  return surfaceTable(linesText[language].lengths, 'length', values, language);
}

export function lineNotes(
  { azimuth, ellipsoidDistance, gridDistance }: LineMeasures,
  language: Language,
): string[] {
  const t = linesText[language];
  return [
    ...(azimuth === null ? [ellipsoidDistance < 1 ? t.coincident : t.antipodal] : []),
    ...(gridDistance === null ? [t.offMap] : []),
  ];
}

export function directionFacts(line: LineMeasures, unit: AngleUnit, language: Language): Fact[] {
  const t = linesText[language];
  const { fixed, signed } = figures[language];
  const angle = (degrees: number): string =>
    fixed(fromDegrees(degrees, unit), 6) + (unit === 'gon' ? '\u00a0gon' : '°');
  const facts: [string, number | null, (value: number) => string][] = [
    [t.gridBearing, line.gridBearing, angle],
    [t.localBearing, line.localBearing, angle],
    [t.azimuth, line.azimuth, angle],
    [t.convergence, line.convergence, angle],
    [
      t.arcToChord,
      line.arcToChord,
      (seconds) =>
        unit === 'gon'
          ? `${signed(fromDegrees(seconds / 3.6, unit), 3)}\u00a0mgon`
          : `${signed(seconds, 3)}″`,
    ],
    [t.lineScale, line.lineScale, (scale) => `${fixed(scale, 9)} (${signed(toPpm(scale), 1)}\u00a0ppm)`],
  ];
  return facts.flatMap(([label, value, text]) => (value === null ? [] : { label, value: text(value) }));
}

export function stationTable({ from, to, zonePrefix, system }: LineResult, language: Language): Table {
  const t = linesText[language];
  const g = gridText[language];
  const all: [string, number, (station: Station) => number | undefined][] = [
    [g.east, 4, ({ map }) => (map ? map.east + zonePrefix : undefined)],
    [g.north, 4, ({ map }) => map?.north],
    ['x [m]', 4, ({ local }) => local?.x],
    ['y [m]', 4, ({ local }) => local?.y],
    [onDatum(t.latitude, system), 9, ({ latitude }) => latitude],
    [onDatum(t.longitude, system), 9, ({ longitude }) => longitude],
    [t.height, 3, ({ height }) => height],
  ];
  const rows = all.flatMap(([label, decimals, pick]) => {
    const values = [from, to].map(pick);
    return values.every((value) => value === undefined)
      ? []
      : [
          [
            label,
            ...values.map((value) => (value === undefined ? '–' : figures[language].fixed(value, decimals))),
          ],
        ];
  });
  return {
    title: t.points,
    columns: [textColumn(g.point), figureColumn(t.start), figureColumn(t.end)],
    rows,
  };
}

export function reductionTable(reduction: Reduction, language: Language): Table {
  const t = linesText[language];
  return {
    ...surfaceTable(t.reduction, reduction.kind, reduction, language),
    notes: [t.reductionNote(figures[language].fixed(reduction.projectScale, 9))],
  };
}

export function polygonTable(polygon: PolygonResult, language: Language): Table {
  const t = linesText[language];
  const { fixed, signed } = figures[language];
  const rows = (['map', 'local', 'ellipsoid', 'ground'] as const).flatMap((surface) => {
    const size = polygon[surface];
    return size
      ? [
          [
            t.surfaces[surface],
            fixed(size.perimeter, 3),
            fixed(size.area, 2),
            signed(size.area - polygon.ground.area, 2),
          ],
        ]
      : [];
  });
  return {
    title: t.polygon,
    columns: [textColumn(t.where), ...[t.perimeter, t.area, t.excess('m²')].map(figureColumn)],
    rows,
    notes: [t.polygonNote, ...(polygon.arcs > 0 ? [t.arcsNote(polygon.arcs)] : [])],
  };
}

export function meridianFacts({ latitude, distance, ellipsoid }: MeridianArc, language: Language): Fact[] {
  const t = linesText[language];
  const { fixed, dms } = figures[language];
  return [
    { label: t.latitude, value: `${fixed(latitude, 10)} (${dms(latitude, 6)})` },
    { label: t.arc, value: `${fixed(distance, 6)}\u00a0m` },
    { label: t.surfaces.ellipsoid, value: ellipsoid },
  ];
}
