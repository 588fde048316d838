/** What every plan carries besides its data: the grid's lines and axes, the centroid, a north arrow and a scale bar. */
import { roundStep } from '../../core/planning/deviation-chart';
import type { LocalGrid } from '../../core/planning/grid-shape';
import type { LocalPoint } from '../../core/points';
import { withinRegion } from '../../core/projections/projection';
import { boxOf } from './geometry';
import type { Room } from './room';
import { ahead, angleTo, arrow, label, type Label, type Shape } from './shapes';
import { clipped, cornersOf, isInView, onMap, onPlan, toPixel, type View } from './view';

export interface DecorationWords {
  readonly centroid: string;
  readonly number: (value: number) => string;
}

/** Pixels. */
const LINE_SPACING = 80;
const ARM = 64;
/** A projection bends the lines, if only over many kilometres. */
const PIECES = 4;

const rounded = (value: number): number => Number(value.toPrecision(12));

/** The part of a line that is in the picture. */
function visiblePart(view: View, pixels: readonly LocalPoint[]): LocalPoint[] {
  return pixels.slice(1).flatMap((to, i) => {
    const { x, y } = pixels[i] ?? to;
    const [dx, dy] = [to.x - x, to.y - y];
    return (clipped(view, x, y, dx, dy) ?? []).map((share) => ({ x: x + share * dx, y: y + share * dy }));
  });
}

/** Along the line, at the end where a reader looks for it: left, or else at the foot. */
function lineLabel(text: string, first: LocalPoint, last: LocalPoint): Label[] {
  const isFlat = Math.abs(last.x - first.x) > Math.abs(last.y - first.y);
  const [from, to] = (isFlat ? first.x < last.x : first.y > last.y) ? [first, last] : [last, first];
  const rotation = angleTo(from, to);
  // No text leans over backwards.
  const way = Math.cos(rotation) < -0.02 ? { along: 1, rotation: angleTo(to, from) } : { along: 0, rotation };
  return [6, 14, 30].map((inset) =>
    label(text, ahead(from, rotation, inset), { size: 10, tone: 'accent', up: -0.4, ...way }),
  );
}

export function gridLines(
  view: View,
  grid: LocalGrid,
  words: DecorationWords,
  room: Room,
): { under: Shape[]; over: Shape[] } {
  const step = roundStep(LINE_SPACING / view.scale);
  const found = withinRegion(() => {
    const box = boxOf(cornersOf(view).map((corner) => grid.toLocal(onMap(corner))));
    return (['x', 'y'] as const).flatMap((axis) => {
      const [from, to, start, end] =
        axis === 'x' ? [box.minX, box.maxX, box.minY, box.maxY] : [box.minY, box.maxY, box.minX, box.maxX];
      const first = Math.ceil(from / step);
      return Array.from({ length: Math.min(Math.floor(to / step) - first + 1, 100) }, (_, i) => {
        const value = rounded((first + i) * step) + 0;
        const pixels = Array.from({ length: PIECES + 1 }, (_, piece) => {
          const other = start + ((end - start) * piece) / PIECES;
          return toPixel(
            view,
            onPlan(grid.toMap(axis === 'x' ? { x: value, y: other } : { x: other, y: value })),
          );
        });
        return { axis, value, line: visiblePart(view, pixels) };
      });
    });
  });
  const lines = (isAxis: boolean): LocalPoint[][] =>
    (found ?? []).filter(({ value }) => (value === 0) === isAxis).map(({ line }) => line);
  return {
    under: [
      { kind: 'lines', lines: lines(false), stroke: { tone: 'accent', share: 0.2 }, width: 0.8 },
      { kind: 'lines', lines: lines(true), stroke: { tone: 'accent', share: 0.6 }, width: 1 },
    ],
    over: (found ?? []).flatMap(({ axis, value, line }) => {
      const [first, last] = [line[0], line.at(-1)];
      const places = first && last ? lineLabel(`${axis} ${words.number(value)}`, first, last) : [];
      return places.find((one) => room.take(one, true)) ?? [];
    }),
  };
}

/** The origin in the picture, and the direction of the x axis there. */
export function originInView(view: View, grid: LocalGrid): { at: LocalPoint; angle: number } | undefined {
  return withinRegion(() => {
    const pixel = (x: number): LocalPoint => toPixel(view, onPlan(grid.toMap({ x, y: 0 })));
    return { at: pixel(0), angle: angleTo(pixel(0), pixel(10)) };
  });
}

export function axes(view: View, grid: LocalGrid): Shape[] {
  const origin = originInView(view, grid);
  if (!origin || !isInView(view, origin.at, -ARM)) return [];
  const { at } = origin;
  return [
    ...['x', 'y'].flatMap((name, i) => {
      const angle = origin.angle + (i * Math.PI) / 2;
      const letter = label(name, ahead(at, angle, ARM + 9), { size: 15, tone: 'accent', bold: true });
      return [...arrow(at, angle, ARM, 'accent', 2), letter];
    }),
    { kind: 'dots', centres: [at], radius: 3.5, fill: 'paper', stroke: 'accent', width: 2 },
  ];
}

/** Its name keeps clear of the axes, which may begin in the same place. */
export function centroidMark(
  view: View,
  centroid: LocalPoint,
  grid: LocalGrid | null,
  words: DecorationWords,
): Shape[] {
  const at = toPixel(view, centroid);
  if (!isInView(view, at)) return [];
  const origin = grid && originInView(view, grid);
  const isShared = origin && Math.hypot(origin.at.x - at.x, origin.at.y - at.y) < 20;
  const side = isShared ? origin.angle + 1.25 * Math.PI : -0.25 * Math.PI;
  const stance = { along: Math.cos(side) < 0 ? 1 : 0, up: Math.sin(side) < 0 ? 1 : 0 };
  const cross = [0, Math.PI / 2].map((angle) => [ahead(at, angle, -10), ahead(at, angle, 10)]);
  return [
    { kind: 'dots', centres: [at], radius: 6, stroke: 'fail', width: 1.3 },
    { kind: 'lines', lines: cross, stroke: 'fail', width: 1.3 },
    label(words.centroid, ahead(at, side, 12), { ...stance, tone: 'fail' }),
  ];
}

export function northArrow({ rotation }: View, name: string): Shape[] {
  const [middle, angle] = [{ x: 34, y: 34 }, rotation + Math.PI / 2];
  const [tip, notch] = [ahead(middle, angle, 8), ahead(middle, angle, -12)];
  const wing = (side: number): LocalPoint[] => [
    tip,
    ahead(ahead(middle, angle, -18), angle + (side * Math.PI) / 2, 7),
    notch,
  ];
  return [
    { kind: 'dots', centres: [middle], radius: 25, fill: 'paper', stroke: 'rule', width: 1 },
    { kind: 'lines', lines: [wing(1)], closed: true, fill: 'ink', stroke: 'ink', width: 0.8 },
    { kind: 'lines', lines: [wing(-1)], closed: true, fill: 'paper', stroke: 'ink', width: 0.8 },
    label(name, ahead(middle, angle, 16), { bold: true }),
  ];
}

export function scaleBar({ scale, width, height }: View, words: DecorationWords): Shape[] {
  const metres = rounded(roundStep(60 / scale));
  const length = metres * scale;
  const [left, top] = [width - length - 30, height - 16];
  const box = (from: number, to: number, up: number, down: number): LocalPoint[][] => [
    [
      { x: left + from, y: top - up },
      { x: left + to, y: top - up },
      { x: left + to, y: top + down },
      { x: left + from, y: top + down },
    ],
  ];
  const text = metres >= 1000 ? `${words.number(metres / 1000)} km` : `${words.number(metres)} m`;
  return [
    { kind: 'lines', lines: box(-10, length + 26, 18, 11), closed: true, fill: 'paper' },
    { kind: 'lines', lines: box(0, length / 2, 0, 4), closed: true, fill: 'ink' },
    { kind: 'lines', lines: box(0, length, 0, 4), closed: true, stroke: 'ink', width: 0.8 },
    label('0', { x: left, y: top - 4 }, { up: 0 }),
    label(text, { x: left + length, y: top - 4 }, { up: 0 }),
  ];
}

export interface DecorationContext {
  readonly grid: LocalGrid | null;
  readonly centroid: LocalPoint | null;
  /** The name of the direction that is up in a plan that is not turned. */
  readonly north: string;
  readonly words: DecorationWords;
}

/** What lies under the data, and what over them. Its labels take their room first. */
export function decorations(
  view: View,
  { grid, centroid, north, words }: DecorationContext,
  room: Room,
): { under: Shape[]; over: Shape[] } {
  const marks = [
    ...(centroid ? centroidMark(view, centroid, grid, words) : []),
    ...(grid ? axes(view, grid) : []),
  ];
  for (const shape of marks) if (shape.kind === 'label') room.take(shape);
  room.block({ minX: 0, minY: 0, maxX: 62, maxY: 62 });
  const bar = scaleBar(view, words);
  room.block(boxOf(bar.flatMap((shape) => (shape.kind === 'lines' ? shape.lines.flat() : []))));
  const { under = [], over = [] } = grid ? gridLines(view, grid, words, room) : {};
  return { under, over: [...over, ...marks, ...northArrow(view, north), ...bar] };
}

/** Metres. A plan without data shows an origin that is this near the centroid. */
export const ORIGIN_REACH = 3000;

/** What a plan is fitted to: its data, and the centroid and the origin unless they would make the data small. */
export function pointsToShow(
  data: readonly LocalPoint[],
  marks: readonly LocalPoint[],
  reach: number,
): LocalPoint[] {
  const { minX, minY, maxX, maxY } = boxOf(data);
  const limit = Math.max(reach, (maxX - minX + maxY - minY) / 2);
  return [...data, ...marks.filter(({ x, y }) => Math.max(minX - x, x - maxX, minY - y, y - maxY) <= limit)];
}
