import type { ReactNode } from 'react';
import { roundStep } from '../../core/planning/deviation-chart';
import type { LocalPoint } from '../../core/points';
import { extent } from '../../core/statistics';
import { figures } from '../../messages/figures';
import { useText } from '../state/store';

const [WIDTH, HEIGHT] = [480, 360];

/** From metres to the picture. Done in doubles, since a browser draws in singles. */
export type ToPicture = (point: LocalPoint) => LocalPoint;

export function pathData(points: readonly LocalPoint[], toPicture: ToPicture): string {
  return points
    .map(toPicture)
    .map(({ x, y }, i) => `${i === 0 ? 'M' : 'L'}${x.toFixed(1)} ${y.toFixed(1)}`)
    .join('');
}

export function Dots({
  points,
  toPicture,
  small = points.length > 200,
}: {
  points: readonly LocalPoint[];
  toPicture: ToPicture;
  small?: boolean;
}): ReactNode {
  const d = points.map((point) => `${pathData([point], toPicture)}h0`).join('');
  return <path className="dots" strokeWidth={small ? 2.5 : 5} d={d} />;
}

export function PointLabel({ at: { x, y }, children }: { at: LocalPoint; children: string }): ReactNode {
  return (
    <text x={x} y={y - 8} textAnchor="middle">
      {children.slice(0, 12)}
    </text>
  );
}

interface PlanProps {
  label: string;
  /** The points that must be in view. */
  around: readonly LocalPoint[];
  /** The name of the axis that points up. */
  up: string;
  margin?: number;
  children: (toPicture: ToPicture) => ReactNode;
}

/** A plan at one scale for both axes, with a scale bar. */
export function Plan({ label, around, up, margin = 34, children }: PlanProps): ReactNode {
  const { exact } = useText(figures);
  if (around.length === 0) return null;
  const [xs, ys] = [extent(around.map(({ x }) => x)), extent(around.map(({ y }) => y))];
  const scale = Math.min(
    (WIDTH - 2 * margin) / Math.max(xs.max - xs.min, 1),
    (HEIGHT - 2 * margin) / Math.max(ys.max - ys.min, 1),
  );
  const toPicture: ToPicture = ({ x, y }) => ({
    x: WIDTH / 2 + (x - (xs.min + xs.max) / 2) * scale,
    y: HEIGHT / 2 - (y - (ys.min + ys.max) / 2) * scale,
  });
  const bar = Number(roundStep(40 / scale).toPrecision(1));
  return (
    <svg className="plan" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={label}>
      {children(toPicture)}
      <path className="frame" d={`M12 ${HEIGHT - 15}v5h${bar * scale}v-5M16 46V24m-4 7l4 -7l4 7`} />
      <text x={18 + bar * scale} y={HEIGHT - 9}>
        {bar >= 1000 ? `${exact(bar / 1000)} km` : `${exact(bar)} m`}
      </text>
      <text x="16" y="18" textAnchor="middle">
        {up}
      </text>
    </svg>
  );
}
