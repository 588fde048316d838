/** The steps of the transformation in both directions: figure 7 of the BFR guide. */
import { fromDegrees } from '../../core/geodesy/angles';
import { similarityOf, type GridDefinition } from '../../core/planning/grid-definition';
import { placementOf } from '../../core/planning/projected-grid';
import { SCALE_DECIMALS } from '../../core/planning/scale-limits';
import { withZonePrefix } from '../../core/planning/similarity';
import type { Assessment } from '../../core/planning/tolerances';
import type { ProjectionSpec } from '../../core/projections/families';
import type { MapSystem } from '../../core/projections/map-system';
import { roundTo } from '../../core/rounding';
import type { Form } from '../../project/form';
import { oldAxesOf } from '../../project/old-axes';
import type { GridResult } from '../../project/read/grid';
import { singleLine } from '../../text/inert-text';
import { plainNumber } from '../../text/numbers';
import { onDatum } from '../datum';
import { fieldLabels } from '../fields';
import { figures } from '../figures';
import type { Language } from '../language';
import { lengthText } from '../scale/tables';
import { systemName } from '../systems';
import { figureColumn, textColumn, type Table } from '../table';
import { methodNames } from './methods';
import { gridText } from './text';

export interface StepValue {
  readonly label: string;
  readonly shown: string;
  /** Full precision, a decimal point and no grouping. */
  readonly plain: string;
}

export interface Step {
  readonly title: string;
  readonly values: readonly StepValue[];
}

export interface Direction {
  readonly title: string;
  readonly steps: readonly Step[];
}

export function convention(definition: GridDefinition, language: Language): string {
  return gridText[language][similarityOf(definition) ? 'convention' : 'noCad'];
}

export function projectionStep(definition: ProjectionSpec, language: Language): Step {
  const labels = fieldLabels[language];
  const parameters = [
    [labels.gridLatitude, definition.originLatitude],
    [labels.gridLongitude, definition.centralMeridian],
    [labels.gridAzimuth, definition.azimuth],
    [labels.gridWeight, definition.weight],
    [labels.gridScale, definition.scaleFactor],
    [labels.gridFalseEasting, definition.falseEasting],
    [labels.gridFalseNorthing, definition.falseNorthing],
  ] as const;
  return {
    title: methodNames[language][definition.method],
    values: parameters.flatMap(([label, value]) =>
      value === undefined ? [] : { label, shown: figures[language].exact(value), plain: plainNumber(value) },
    ),
  };
}

export function directions(
  { definition, zonePrefix }: GridResult,
  system: MapSystem,
  language: Language,
): [Direction, Direction] {
  const t = gridText[language];
  const f = figures[language];
  const name = system.epsg === null ? t.map : systemName(system, language);
  const plainStep = (title: string): Step => ({ title, values: [] });
  const { method, rotation = 0, offsetX = 0, offsetY = 0 } = definition;

  const value = (label: string, number: number, shown: string, unit: string): StepValue => ({
    label: unit === '' ? label : `${label} [${unit}]`,
    shown,
    plain: plainNumber(number),
  });
  const metres = (label: string, number: number): StepValue => value(label, number, f.exact(number, 3), 'm');
  const offset = (sign: number): Step => ({
    title: t.offset,
    values: [metres(t.shiftX, sign * offsetX), metres(t.shiftY, sign * offsetY)],
  });
  const scaling = (label: string, factor: number, decimals: number): Step[] =>
    method === 'shift-only'
      ? []
      : [
          {
            title: `${t.scaling} (${f.per100m(factor)}\u00a0cm/100\u00a0m)`,
            values: [value(label, factor, f.fixed(factor, decimals), '')],
          },
        ];
  const turning = (degrees: number): Step[] => {
    const gon = roundTo(fromDegrees(degrees, 'gon'), 12);
    const values = [
      value(t.angle, degrees, f.exact(degrees, 5), '°'),
      value(t.angle, gon, f.exact(roundTo(gon, 8), 5), 'gon'),
    ];
    return method === 'm1' ? [] : [{ title: t.turning, values }];
  };

  if ('map' in definition) {
    const placing = (sign: number): Step[] =>
      placementOf(definition) ? [...turning(sign * rotation), offset(sign)] : [];
    return [
      {
        title: t.toLocal(name),
        steps: [
          plainStep(onDatum(t.geographic, system)),
          projectionStep(definition, language),
          ...placing(1),
        ],
      },
      {
        title: t.toMap(name),
        steps: [...placing(-1).reverse(), plainStep(t.unproject), plainStep(t.fromGeographic)],
      },
    ];
  }

  const { originEast, originNorth, scale } = withZonePrefix(definition, zonePrefix);
  const shift = (title: string, sign: number): Step => ({
    title,
    values: [metres(t.shiftEast, sign * originEast), metres(t.shiftNorth, sign * originNorth)],
  });
  const fitted = method === 'helmert';
  const offsets = (sign: number): Step[] => (fitted ? [] : [offset(sign)]);
  const corrections =
    'radius' in definition
      ? [
          {
            title: t.correction(`z − Az²/2R²${method === 'kristensen' ? '' : ' − z³/12R²'}`),
            values: [metres('A', definition.meridianOffset), metres('R', definition.radius)],
          },
        ]
      : [];
  return [
    {
      title: t.toLocal(name),
      steps: [
        shift(fitted ? t.translation : t.toOrigin, -1),
        ...corrections,
        ...scaling(`${t.scale} 1/m`, 1 / scale, 12),
        ...turning(rotation),
        ...offsets(1),
      ],
    },
    {
      title: t.toMap(name),
      steps: [
        ...offsets(-1),
        ...turning(-rotation),
        ...scaling(`${t.scale} m`, scale, fitted ? 12 : SCALE_DECIMALS),
        ...corrections.map(() => plainStep(t.uncorrection)),
        shift(fitted ? t.translation : t.fromOrigin, 1),
      ],
    },
  ];
}

export function checkPointTable(
  { checkPoints, zonePrefix }: Pick<GridResult, 'checkPoints' | 'zonePrefix'>,
  language: Language,
): Table {
  const t = gridText[language];
  const { fixed } = figures[language];
  return {
    title: t.checkPoints,
    columns: [textColumn(t.point), ...[t.east, t.north, 'x [m]', 'y [m]'].map(figureColumn)],
    rows: checkPoints.map(({ id, east, north, x, y }) => [
      id,
      ...[east + zonePrefix, north, x, y].map((value) => fixed(value, 4)),
    ]),
    notes: [t.checkNote],
  };
}

export function gridWarnings(form: Form, assessment: Assessment | null, language: Language): string[] {
  const t = gridText[language];
  const { method, pointPrefix } = form;
  if (oldAxesOf(form)) return [t.corrected];
  if (method === 'm1') return [t.looksLikeMap(singleLine(pointPrefix))];
  const longest = assessment?.maxLength.din18710 ?? null;
  const holds = longest === null || assessment?.structure?.passes.din18710 === true;
  return method === 'shift-only' && !holds ? [t.unscaled(lengthText(longest, language))] : [];
}
