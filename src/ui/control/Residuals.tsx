import { useCallback, useMemo, type ReactNode } from 'react';
import { extent } from '../../core/statistics';
import type { FitResult, JudgedPair } from '../../tasks/control/analysis';
import { switched, switchedOff } from '../../tasks/control/switches';
import { figures } from '../../messages/figures';
import { residualTable } from '../../messages/control/tables';
import { controlTabText } from '../../messages/control/tab';
import { DataTable, Section } from '../parts/DataTable';
import { namedPoints } from '../../tasks/plan/marks';
import { arrow, type Tone } from '../../tasks/plan/shapes';
import { onPlan, toPixel } from '../../tasks/plan/view';
import { SitePlan } from '../plan/SitePlan';
import type { Overlay } from '../plan/stage';
import { getValues, patchForm, useField } from '../state/form';
import { useLanguage } from '../state/store';

const MAX_SHOWN = 300;
const LONGEST_ARROW = 48;

const size = ({ dx, dy }: JudgedPair): number => Math.hypot(dx, dy);

function shownOf(points: readonly JudgedPair[]): readonly JudgedPair[] {
  return points.length <= MAX_SHOWN
    ? points
    : points.toSorted((a, b) => Number(a.used) - Number(b.used) || size(b) - size(a)).slice(0, MAX_SHOWN);
}

export function switchPoints(points: readonly JudgedPair[], keys: readonly string[], used: boolean): void {
  patchForm({ controlOff: switched(points, getValues('controlOff'), keys, used) });
}

export function ResidualTable({ result: { points, fit } }: { result: FitResult }): ReactNode {
  const language = useLanguage();
  const t = controlTabText[language];
  const off = switchedOff(points, useField('controlOff'));
  const shown = shownOf(points);
  return (
    <DataTable
      table={residualTable(shown, fit, language)}
      lead={(r) => {
        const key = shown[r]?.key ?? '';
        return (
          <input
            type="checkbox"
            aria-label={t.usePoint(key)}
            checked={!off.has(key)}
            onChange={({ target }) => switchPoints(points, [key], target.checked)}
          />
        );
      }}
    >
      {shown.length < points.length && (
        <p className="note">{t.largest(shown.length, figures[language].fixed(points.length, 0))}</p>
      )}
    </DataTable>
  );
}

const toneOf = ({ outlier, used }: JudgedPair): Tone => (outlier ? 'fail' : used ? 'accent' : 'muted');

export function ResidualPlan({ points }: { points: readonly JudgedPair[] }): ReactNode {
  const language = useLanguage();
  const t = controlTabText[language];
  const shown = useMemo(() => shownOf(points), [points]);
  const around = useMemo(() => shown.map(onPlan), [shown]);
  const longest = Math.max(extent(shown.filter(({ used }) => used).map(size)).max, 0.001);
  const over = useCallback<Overlay>(
    (view, room) => [
      ...shown.flatMap((point) => {
        const length = point.used ? (LONGEST_ARROW * size(point)) / longest : 0;
        const angle = Math.atan2(point.dy, point.dx) + view.rotation;
        return length > 4 ? arrow(toPixel(view, onPlan(point)), angle, length, toneOf(point), 1.5) : [];
      }),
      ...(['fail', 'accent', 'muted'] as const).flatMap((tone) => {
        const own = shown.filter((point) => toneOf(point) === tone);
        return namedPoints(
          view,
          room,
          own.map((point) => ({ ...onPlan(point), id: point.id })),
          tone,
          3,
        );
      }),
    ],
    [shown, longest],
  );
  return (
    <Section title={t.plan}>
      <SitePlan label={t.plan} around={around} only over={over} />
      <p className="note">{t.arrows(figures[language].fixed(longest, 3))}</p>
    </Section>
  );
}
