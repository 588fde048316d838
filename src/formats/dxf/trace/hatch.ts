/** The boundaries of a HATCH or MPOLYGON. Their codes recur with other meanings, so each part is read in its range. */
import { RADIANS_PER_DEGREE } from '../../../core/geodesy/angles';
import { normalOf } from '../geometry/axes';
import { arcBetween } from '../geometry/curve';
import type { DxfRecord } from '../record';
import type { Figure, Trace } from './figure';
import { traceSpline } from './spline';
import { indicesOf, numberIn, numbersOf } from './tags';

const EDGES = { line: 1, arc: 2, ellipse: 3, spline: 4 };
const IS_POLYLINE = 2;

/** An ellipse's edge states true angles, and not parameters. Both agree at each quarter turn. */
function parameterAt(angle: number, ratio: number): number {
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return angle + Math.atan2((1 - ratio) * sin * cos, ratio * cos * cos + sin * sin);
}

function traceEdge(record: DxfRecord, figure: Figure, from: number, to: number): void {
  const value = (code: number): number => numberIn(record, code, from, to) ?? 0;
  const kind = record.number(from);
  const indices = indicesOf(record, 10, from, to);
  if (kind === EDGES.line) indices.push(...indicesOf(record, 11, from, to).slice(0, 1));
  const points = indices.map((index) => figure.at(record, index));
  const [centre] = points;
  if (!centre || kind === EDGES.line) return figure.through(points);
  if (kind === EDGES.spline)
    return void traceSpline(figure, points, () => ({
      degree: value(94),
      knots: numbersOf(record, 40, from, to),
      weights: numbersOf(record, 42, from, to),
    }));
  const axis =
    kind === EDGES.arc ? { x: value(40), y: 0, ratio: 1 } : { x: value(11), y: value(21), ratio: value(40) };
  const start = parameterAt(value(50) * RADIANS_PER_DEGREE, axis.ratio);
  const end = parameterAt(value(51) * RADIANS_PER_DEGREE, axis.ratio);
  // A clockwise edge stores its angles with the other sign.
  const side = value(73) === 0 ? -1 : 1;
  figure.arc(centre, axis, side * start, side * arcBetween(start, end));
}

export const traceHatch: Trace = (record, figure) => {
  const first = record.find(91);
  if (first < 0) return;
  figure.begin(normalOf(record), record.numberOf(30, 0));
  const end = Math.min(
    record.count,
    ...[75, 76].map((code) => record.find(code, first)).filter((i) => i >= 0),
  );
  indicesOf(record, 92, first, end).forEach((from, i, paths) => {
    const to = paths[i + 1] ?? end;
    if (record.number(from) & IS_POLYLINE) return figure.bulged(record, from, to, true);
    indicesOf(record, 72, from, to).forEach((edge, j, edges) =>
      traceEdge(record, figure, edge, edges[j + 1] ?? to),
    );
  });
};
