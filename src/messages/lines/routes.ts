/** Long routes as tables. */
import { fromDegrees, type AngleUnit } from '../../core/geodesy/angles';
import type { Leg } from '../../core/geodesy/curves/routes';
import type { Routes } from '../../tasks/lines/route';
import { onDatum } from '../datum';
import { figures } from '../figures';
import { translated, type Language } from '../language';
import { figureColumn, textColumn, type Table } from '../table';
import { lineChoiceLabels } from './fields';
import { linesText } from './text';

export const routesText = translated(
  {
    title: 'Lange Routen',
    curves: 'Kurven auf dem Ellipsoid',
    curve: 'Kurve',
    startAzimuth: 'Anfangsazimut',
    endAzimuth: 'Endazimut',
    greatest: 'Größter Querabstand [m]',
    offsetNote:
      'Querabstände zählen von der geodätischen Linie, nach rechts positiv; das Endazimut zeigt in Fahrtrichtung.',
    backSide: 'Geodätische Linie, Rückseite',
    backSideNote: 'Die Linie über die Rückseite umrundet das Ellipsoid in der Gegenrichtung.',
    twinNote: 'Es gibt eine weitere, die ebenso lang ist.',
    poleNote: 'Im Pol zählt das Azimut vom Meridian der eingegebenen Länge.',
    offsets: 'Querabstand von der geodätischen Linie',
    share: 'Anteil der Strecke [%]',
    offset: (unit: string) => `Querabstand [${unit}]`,
    arrivals: 'Endpunkte bei gleichem Anfangsazimut und gleicher Länge',
    points: 'Zwischenpunkte und Teilstrecken',
    waypoints: (count: number) => `${count} Punkte als CSV`,
    fileName: 'Zwischenpunkte.csv',
    legs: 'Teilstrecken mit festem Kurs',
    leg: 'Nr.',
    course: 'Kurs',
    total: (length: string) => `Breite und Länge gelten für das Ende der Teilstrecke. Zusammen ${length} m.`,
    cornersHint:
      'In der Reihenfolge des Umrings. Je Zeile: Punkt, beide Koordinaten, Höhe. Geographisch: Breite vor Länge, in Dezimalgrad.',
  },
  {
    title: 'Long routes',
    curves: 'Curves on the ellipsoid',
    curve: 'Curve',
    startAzimuth: 'Start azimuth',
    endAzimuth: 'End azimuth',
    greatest: 'Greatest offset [m]',
    offsetNote: 'Offsets count from the geodesic, positive to the right; the end azimuth points onwards.',
    backSide: 'Geodesic, back side',
    backSideNote: 'The back-side line goes the other way round the ellipsoid.',
    twinNote: 'There is another that is as long.',
    poleNote: 'At a pole the azimuth counts from the meridian of the longitude given.',
    offsets: 'Offset from the geodesic',
    share: 'Share of the way [%]',
    offset: (unit) => `Offset [${unit}]`,
    arrivals: 'End points for the same start azimuth and length',
    points: 'Waypoints and legs',
    waypoints: (count) => `${count} points as CSV`,
    fileName: 'waypoints.csv',
    legs: 'Legs of constant course',
    leg: 'No.',
    course: 'Course',
    total: (length) => `Latitude and longitude are those of the leg’s end. ${length} m in all.`,
    cornersHint:
      'In the order of the outline. Each row: point, both coordinates, height. Geographic: latitude before longitude, in decimal degrees.',
  },
);

export const withUnit = (title: string, unit: AngleUnit): string =>
  `${title} [${unit === 'gon' ? unit : '°'}]`;

export function curveTable(
  { curves, backSide, touchesPole }: Routes,
  unit: AngleUnit,
  language: Language,
): Table {
  const t = routesText[language];
  const { fixed, signed } = figures[language];
  const named = [
    ...curves.map(({ name, summary }) => ({ label: lineChoiceLabels[language].routeCurve[name], summary })),
    { label: t.backSide, summary: { ...backSide, greatestOffset: null } },
  ];
  const rows = named.map(({ label, summary }) => [
    label,
    ...(summary
      ? [
          fixed(summary.length, 4),
          ...[summary.startAzimuth, summary.endAzimuth].map((degrees) =>
            fixed(fromDegrees(degrees, unit), 7),
          ),
          summary.greatestOffset === null ? '–' : signed(summary.greatestOffset, 3),
        ]
      : [linesText[language].undefined, '–', '–', '–']),
  ]);
  const titles = [
    linesText[language].length,
    withUnit(t.startAzimuth, unit),
    withUnit(t.endAzimuth, unit),
    t.greatest,
  ];
  return {
    title: t.curves,
    columns: [textColumn(t.curve), ...titles.map(figureColumn)],
    rows,
    notes: [
      t.offsetNote,
      backSide.unique ? t.backSideNote : `${t.backSideNote} ${t.twinNote}`,
      ...(touchesPole ? [t.poleNote] : []),
    ],
  };
}

export function arrivalTable({ arrivals, datum }: Routes, unit: AngleUnit, language: Language): Table {
  const t = routesText[language];
  const l = linesText[language];
  const { fixed } = figures[language];
  const rows = arrivals.map(({ name, arrival }) => [
    lineChoiceLabels[language].routeCurve[name],
    ...(arrival
      ? [
          fixed(arrival.latitude, 9),
          fixed(arrival.longitude, 9),
          fixed(fromDegrees(arrival.azimuth, unit), 7),
        ]
      : [l.undefined, '–', '–']),
  ]);
  return {
    title: t.arrivals,
    columns: [
      textColumn(t.curve),
      ...[onDatum(l.latitude, { datum }), onDatum(l.longitude, { datum }), withUnit(t.endAzimuth, unit)].map(
        figureColumn,
      ),
    ],
    rows,
  };
}

export function legTable(
  legs: readonly Leg[],
  datum: Routes['datum'],
  unit: AngleUnit,
  language: Language,
): Table {
  const t = routesText[language];
  const l = linesText[language];
  const { fixed } = figures[language];
  return {
    title: t.legs,
    columns: [
      textColumn(t.leg),
      ...[
        withUnit(t.course, unit),
        l.length,
        onDatum(l.latitude, { datum }),
        onDatum(l.longitude, { datum }),
      ].map(figureColumn),
    ],
    rows: legs.map(({ course, length, to }, i) => [
      String(i + 1),
      fixed(fromDegrees(course, unit), 4),
      fixed(length, 3),
      fixed(to.latitude, 7),
      fixed(to.longitude, 7),
    ]),
    notes: [
      t.total(
        fixed(
          legs.reduce((sum, { length }) => sum + length, 0),
          3,
        ),
      ),
    ],
  };
}
