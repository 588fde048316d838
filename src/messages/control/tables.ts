/** A Helmert fit, as text for the page, the report and the terminal. */
import { fromDegrees } from '../../core/geodesy/angles';
import { helmertToLocal, similarityOfHelmert } from '../../core/planning/helmert';
import type { HelmertFit } from '../../core/planning/helmert-fit';
import { toPpm } from '../../core/planning/scale-limits';
import type { FitResult, JudgedPair } from '../../tasks/control/analysis';
import { figures } from '../figures';
import { excerpt, type Language } from '../language';
import { figureColumn, textColumn, type Cell, type Fact, type Table } from '../table';
import { controlText } from './text';

export function fitSummary({ count, pointError }: HelmertFit, language: Language): string {
  return controlText[language].summary(
    count,
    pointError === null ? null : figures[language].fixed(1000 * pointError, 1),
  );
}

export function comparisonText({ comparison }: FitResult, language: Language): string[] {
  if (!comparison) return [];
  const t = controlText[language];
  const { signed, fixed } = figures[language];
  return [
    t.kinds[comparison.kind],
    t.compared(
      signed(toPpm(comparison.fitted), 0),
      signed(toPpm(comparison.projectScale), 0),
      fixed(comparison.height, 0),
    ),
  ];
}

export function parameterTable(fit: HelmertFit, prefix: number, language: Language): Table {
  const t = controlText[language];
  const { fixed } = figures[language];
  const { deviations, scale, rotation } = fit;
  const there = { ...fit, tx: fit.tx + prefix };
  const back =
    scale > 1e-9
      ? { ...helmertToLocal(similarityOfHelmert(there)), scale: 1 / scale, rotation: -rotation }
      : null;
  const row = (
    label: string,
    key: 'a' | 'b' | 'tx' | 'ty' | 'scale' | 'rotation',
    decimals: number,
    unit = (value: number): number => value,
  ): string[] => [
    label,
    ...[there, deviations, back].map((values, i) =>
      values ? fixed(unit(values[key]), i === 1 ? Math.min(decimals, 9) : decimals) : '–',
    ),
  ];
  return {
    title: t.parameters,
    columns: [textColumn(t.parameters), ...[t.toMap, t.deviation, t.toLocal].map(figureColumn)],
    rows: [
      row('a', 'a', 12),
      row('b', 'b', 12),
      row('tx [m]', 'tx', 4),
      row('ty [m]', 'ty', 4),
      row(t.scale, 'scale', 9),
      row(`${t.rotation} [°]`, 'rotation', 9),
      row(`${t.rotation} [gon]`, 'rotation', 9, (degrees) => fromDegrees(degrees, 'gon')),
    ],
    notes: [t.formula],
  };
}

export function accuracyFacts({ sigma0, pointError, redundancy }: HelmertFit, language: Language): Fact[] {
  const t = controlText[language];
  const metres = (value: number | null): string =>
    value === null ? '–' : `${figures[language].fixed(value, 4)}\u00a0m`;
  return [
    { label: t.sigma0, value: metres(sigma0) },
    { label: t.pointError, value: metres(pointError) },
    { label: t.redundancy, value: String(redundancy) },
  ];
}

export function heightFacts({ heights }: Pick<FitResult, 'heights'>, language: Language): Fact[] {
  const label = controlText[language].heights;
  return heights ? [{ label, value: `${figures[language].signed(heights.median, 3)}\u00a0m` }] : [];
}

export function residualTable(
  points: readonly JudgedPair[],
  fit: HelmertFit | null,
  language: Language,
): Table {
  const t = controlText[language];
  const { fixed, signed } = figures[language];
  const state = ({ used, outlier }: JudgedPair): Cell =>
    !used
      ? t.states.off
      : (fit?.count ?? 0) < 4
        ? t.states.untested
        : { passes: !outlier, text: t.states[outlier ? 'outlier' : 'fits'] };
  return {
    title: t.residuals,
    columns: [
      textColumn(t.point),
      ...['x', 'y', `v ${t.east}`, `v ${t.north}`, t.length].map((title) => figureColumn(`${title} [m]`)),
      textColumn(t.test),
    ],
    rows: points.map((point) => [
      excerpt(point.key),
      fixed(point.x, 3),
      fixed(point.y, 3),
      ...(fit
        ? [signed(point.dx, 3), signed(point.dy, 3), fixed(Math.hypot(point.dx, point.dy), 3)]
        : ['–', '–', '–']),
      state(point),
    ]),
    notes: [t.residualNote],
  };
}
