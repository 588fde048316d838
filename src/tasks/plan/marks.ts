/** What is marked on a plan: the pointer's target, a line between two points, and the grid's rotation. */
import type { LocalGrid } from '../../core/planning/grid-shape';
import type { LocalPoint } from '../../core/points';
import { originInView } from './decorations';
import type { Room } from './room';
import { ahead, angleTo, label, type Shape, type Tone } from './shapes';
import type { Snap } from './snap';
import { clipped, isInView, toPixel, type View } from './view';

/** Cut to the picture, since dashes are counted along all of a line, however far it runs. */
function stretch(view: View, from: LocalPoint, to: LocalPoint): LocalPoint[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return (clipped(view, from.x, from.y, dx, dy) ?? []).map((share) => ({
    x: from.x + share * dx,
    y: from.y + share * dy,
  }));
}

export function snapMark(view: View, snap: Snap | null, pointer: LocalPoint, from?: LocalPoint): Shape[] {
  const pixels = snap?.vertices.map((vertex) => toPixel(view, vertex)) ?? [];
  const square = (at: LocalPoint): LocalPoint[] => [1, 3, 5, 7].map((i) => ahead(at, (i * Math.PI) / 4, 7.5));
  const band = from ? [stretch(view, toPixel(view, from), pixels[0] ?? toPixel(view, pointer))] : [];
  return [
    { kind: 'lines', lines: band, stroke: 'accent', width: 1.5, dash: [5, 4] },
    { kind: 'dots', centres: from ? [toPixel(view, from)] : [], radius: 4, fill: 'accent' },
    { kind: 'lines', lines: [pixels], closed: snap?.kind === 'ring', stroke: 'accent', width: 3 },
    {
      kind: 'lines',
      lines: snap?.kind === 'ring' ? [] : pixels.map(square),
      closed: true,
      stroke: 'accent',
      width: 2,
    },
  ];
}

export function crosshair(at: LocalPoint): Shape[] {
  const arms = [0, 1, 2, 3].map((i) => [5, 18].map((length) => ahead(at, (i * Math.PI) / 2, length)));
  return [{ kind: 'lines', lines: arms, stroke: 'ink', width: 1.2 }];
}

export interface NamedPoint extends LocalPoint {
  readonly id: string;
}

/** A name goes to the first corner round its point that is free. */
export function namedPoints(
  view: View,
  room: Room,
  points: readonly NamedPoint[],
  tone: Tone,
  radius = 3.5,
): Shape[] {
  const shown = points
    .map((point) => ({ id: point.id, at: toPixel(view, point) }))
    .filter(({ at }) => isInView(view, at));
  const names = shown.flatMap(({ id, at }) => {
    const places = [0, 1, 2, 3].map((i) => {
      const [along, up] = [i & 1, i >> 1];
      return label(
        id.slice(0, 24),
        { x: at.x + 5 - 10 * along, y: at.y - 5 + 10 * up },
        { tone, along, up, bold: true },
      );
    });
    return (id !== '' && places.find((place) => room.take(place, true))) || [];
  });
  return [
    { kind: 'dots', centres: shown.map(({ at }) => at), radius, fill: tone, stroke: 'paper' },
    ...names,
  ];
}

/** A line between two points, with a caption along it where that fits. */
export function markedLine(view: View, room: Room, ends: readonly NamedPoint[], caption: string): Shape[] {
  const [start, end] = ends.map((point) => toPixel(view, point));
  const line = start && end ? stretch(view, start, end) : [];
  const [from, to] = line.toSorted((a, b) => a.x - b.x);
  const captions =
    from && to && Math.hypot(to.x - from.x, to.y - from.y) > 6 * caption.length
      ? [-0.7, 1.7].map((up) =>
          label(
            caption,
            { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 },
            { tone: 'accent', up, rotation: angleTo(from, to) },
          ),
        )
      : [];
  const free = captions.find((place) => room.take(place));
  return [
    { kind: 'lines', lines: [line], stroke: 'accent', width: 2.5 },
    ...(free ? [free] : []),
    ...namedPoints(view, room, ends, 'accent'),
  ];
}

/** The angle at the origin between the x axis and the map's east. */
export function rotationMark(
  view: View,
  room: Room,
  grid: LocalGrid,
  words: { east: string; angle: string },
): Shape[] {
  const origin = originInView(view, grid);
  if (!origin || !isInView(view, origin.at)) return [];
  const { at, angle } = origin;
  const sweep = Math.atan2(Math.sin(view.rotation - angle), Math.cos(view.rotation - angle));
  if (Math.abs(sweep) < 1e-6) return [];
  const arc = Array.from({ length: 25 }, (_, i) => ahead(at, angle + (sweep * i) / 24, 40));
  const outwards = (text: string, direction: number, radius: number): Shape[] => {
    const stance = { along: (1 - Math.cos(direction)) / 2, up: (1 - Math.sin(direction)) / 2 };
    const places = [0, 22, 44].map((more) =>
      label(text, ahead(at, direction, radius + more), { ...stance, tone: 'muted' }),
    );
    const free = places.find((place) => room.take(place, true));
    return free ? [free] : [];
  };
  return [
    { kind: 'lines', lines: [[at, ahead(at, view.rotation, 110)]], stroke: 'muted', width: 1, dash: [4, 3] },
    { kind: 'lines', lines: [arc], stroke: 'muted', width: 1 },
    ...outwards(words.east, view.rotation, 114),
    ...outwards(words.angle, angle + sweep / 2, 45),
  ];
}
