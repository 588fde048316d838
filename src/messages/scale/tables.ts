/** The scales, lengths and tolerances: figures 2 and 3 of the BFR guide. */
import { fromDegrees } from '../../core/geodesy/angles';
import { ELLIPSOIDS } from '../../core/geodesy/ellipsoid';
import { METRES_PER_PPM, SCALE_DECIMALS, toPpm } from '../../core/planning/scale-limits';
import { STANDARDS, TABLE_REACH, type Assessment, type ToleranceClass } from '../../core/planning/tolerances';
import { HEADER_FIELDS } from '../../project/fields/scale';
import type { Form } from '../../project/form';
import type { ScaleResult } from '../../project/read/scale';
import { onDatum } from '../datum';
import { fieldLabels } from '../fields';
import { figures } from '../figures';
import type { Language } from '../language';
import { systemNameWithCode } from '../systems';
import { figureColumn, textColumn, type Cell, type Fact, type Table } from '../table';
import { scaleText, STANDARD_NAMES } from './text';

export function headerFacts(form: Form, language: Language): Fact[] {
  return HEADER_FIELDS.map((field) => ({
    label: fieldLabels[language][field],
    value: form[field].trim(),
  })).filter(({ value }) => value !== '');
}

export function siteFacts({ site }: ScaleResult, language: Language): Fact[] {
  const t = scaleText[language];
  const { exact } = figures[language];
  const { system } = site;
  const custom = [
    ELLIPSOIDS[system.datum.ellipsoid].name,
    `φ₀ ${exact(system.originLatitude)}°`,
    `λ₀ ${exact(system.centralMeridian)}°`,
    `k₀ ${exact(system.scaleFactor)}`,
    `E₀ ${exact(system.falseEasting)} m`,
    `N₀ ${exact(system.falseNorthing)} m`,
  ];
  return [
    {
      label: t.system,
      value: systemNameWithCode(system, language) + (system.epsg === null ? `: ${custom.join('; ')}` : ''),
    },
    { label: t.east, value: `${exact(site.east, 3)} m` },
    { label: t.north, value: `${exact(site.north, 3)} m` },
    { label: t.height, value: `${exact(site.height, 2)} m` },
  ];
}

export function positionFacts(scale: ScaleResult, language: Language): Fact[] {
  const t = scaleText[language];
  const f = figures[language];
  const { latitude, longitude, convergence, geoidHeight, geoidSource } = scale;
  const { system } = scale.site;
  const { largestGeoidHeight: largest } = system;
  const cost = largest
    ? t.zeroCosts(f.fixed(largest / METRES_PER_PPM, 1))
    : t.zeroCostsEach(f.exact(METRES_PER_PPM));
  const zeta = geoidSource === 'entered' ? f.exact(geoidHeight, 2) : f.fixed(geoidHeight, 2);
  return [
    {
      label: t.latitude,
      value: onDatum(`${f.latitude(latitude, 6)} (${f.dms(Math.abs(latitude), 2)})`, system),
    },
    {
      label: t.longitude,
      value: onDatum(`${f.longitude(longitude, 6)} (${f.dms(Math.abs(longitude), 2)})`, system),
    },
    {
      label: t.convergence,
      value: `${f.signed(convergence, 4)}° (${f.signed(fromDegrees(convergence, 'gon'), 4)}\u00a0gon)`,
    },
    {
      label: t.geoidHeight,
      value: `${zeta} m (${t.geoidSource[geoidSource]}${geoidSource === 'none' ? `; ${cost}` : ''})`,
    },
  ];
}

export function scalesTable(scale: ScaleResult, language: Language): Table {
  const t = scaleText[language];
  const f = figures[language];
  const row = (label: string, value: number): Cell[] => [
    label,
    f.fixed(value, 5),
    f.fixed(value, SCALE_DECIMALS),
    f.per100m(value),
    f.signed(toPpm(value), 1),
  ];
  const projectRows =
    scale.scaleSource === 'computed'
      ? [row(t.projectScale, scale.projectScale)]
      : [
          row(`${t.projectScale}, ${t.source.computed}`, scale.computedScale),
          row(`${t.projectScale}, ${t.source[scale.scaleSource]}`, scale.projectScale),
        ];
  return {
    title: t.scales,
    columns: [textColumn(t.quantity), ...[t.rounded, t.value, 'cm/100\u00a0m', 'ppm'].map(figureColumn)],
    rows: [
      row(t.heightScale, scale.heightScale),
      row(t.projectionScale, scale.projectionScale),
      ...projectRows,
    ],
  };
}

export function lengthsTable({ lengths }: Assessment, language: Language): Table {
  const t = scaleText[language];
  const f = figures[language];
  return {
    title: t.lengths,
    columns: [t.ground, t.map, t.deviation].map(figureColumn),
    rows: lengths.map(({ ground, map, deviation }) => [
      f.exact(ground, 1),
      f.fixed(map, 3),
      f.signed(100 * deviation, 1),
    ]),
  };
}

/** A longest length that is round, such as 100 m, may be computed as a hair less. The verdict allows for more than this. */
const ROUND_OFF = 1 + 1e-11;

const metres = (length: number, language: Language): string => `${figures[language].fixed(length, 2)}\u00a0m`;

/** A longest length, rounded down so that a structure of the length shown passes. */
export function lengthText(length: number | null, language: Language): string {
  if (length === null) return scaleText[language].unlimited;
  return metres(Math.floor(100 * length * ROUND_OFF) / 100, language);
}

export function maxLengthFacts({ maxLength }: Assessment, language: Language): Fact[] {
  return STANDARDS.map((standard) => ({
    label: scaleText[language].maxLength(STANDARD_NAMES[standard]),
    value: lengthText(maxLength[standard], language),
  }));
}

export function toleranceTable(assessment: Assessment, language: Language): Table {
  const t = scaleText[language];
  const f = figures[language];
  const { classes, maxLength, guideMaxLength, surveyFactor, share, structure } = assessment;

  const judgeOpenClass = (from: number, longest: number | null): Cell => {
    if (longest === null) return { passes: true, text: t.pass };
    if (longest <= from) return { passes: false, text: t.fail };
    const passes = (structure?.ground ?? 0) <= longest * ROUND_OFF;
    return { passes, text: (passes ? t.upTo : t.above)(lengthText(longest, language)) };
  };
  const row = ({ from, to, deviation, limit, passes }: ToleranceClass): Cell[] => [
    (to === null ? `s > ${from}` : from === 0 ? `s ≤ ${to}` : `${from} < s ≤ ${to}`).replaceAll(
      ' ',
      '\u00a0',
    ),
    deviation === null ? '' : f.signed(100 * deviation, 1),
    ...STANDARDS.flatMap((standard): Cell[] => {
      const judgement = passes
        ? { passes: passes[standard], text: passes[standard] ? t.pass : t.fail }
        : judgeOpenClass(from, guideMaxLength[standard] ?? maxLength[standard]);
      return [f.fixed(100 * limit[standard], 1), judgement];
    }),
  ];

  // These quote the BFR form, which rounds to the nearest centimetre.
  const guideNotes = STANDARDS.flatMap((standard) =>
    guideMaxLength[standard] === null
      ? []
      : t.guide(STANDARD_NAMES[standard], metres(guideMaxLength[standard], language)),
  );
  return {
    title: t.tolerances,
    columns: [
      textColumn(t.range),
      figureColumn(t.deviation),
      ...STANDARDS.flatMap((standard) => [
        figureColumn(t.limit(STANDARD_NAMES[standard])),
        textColumn(t.judgement),
      ]),
    ],
    rows: classes.map(row),
    notes: [
      t.factor(f.fixed(surveyFactor, 2), f.exact(Number((100 * share).toFixed(6)))),
      ...((maxLength.din18202 ?? 0) > TABLE_REACH ? [t.reach] : []),
      ...guideNotes,
    ],
  };
}
