/** The points of a file with their ids, and its texts, as far as they can be read and do not collide. */
import type { LocalPoint } from '../../core/points';
import { DOT, idOf, RUN, runsIn, TEXT_VALUES, vertexOf, type Geometry } from './geometry';
import type { Room } from './room';
import { CAPITALS, label, type Label, type Shape, type Tone } from './shapes';
import { boxInView, isInView, toPixel, type View } from './view';

/** More points than this in view are only specks. */
const MAX_DOTS = 1500;
const MAX_LABELS = 250;
const MAX_TRIES = 3000;
/** Font sizes in pixels. A text that is smaller than `legible` but no smaller than `least` is enlarged. */
const SIZES = { least: 3, legible: 9, most: 90, id: 10 };

function dotsInView(geometry: Geometry, view: View): { at: LocalPoint; index: number }[] {
  const { xy, bits } = geometry;
  const box = boxInView(view);
  const found = [];
  for (const start of runsIn(geometry, box))
    for (let index = start, end = Math.min(start + RUN, bits.length); index < end; index++) {
      if (!((bits[index] ?? 0) & DOT)) continue;
      const x = xy[2 * index] ?? NaN;
      const y = xy[2 * index + 1] ?? NaN;
      if (!(x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY)) continue;
      const at = toPixel(view, vertexOf(geometry, index));
      if (isInView(view, at) && found.push({ at, index }) > MAX_DOTS) return [];
    }
  return found;
}

/** The largest first. */
function textsInView({ texts: { places, words } }: Geometry, view: View, tone: Tone): Label[] {
  const { minX, minY, maxX, maxY } = boxInView(view);
  const found = [];
  for (let i = 0; i < places.length && found.length < MAX_TRIES; i += TEXT_VALUES) {
    const own = places[i + 2] ?? 0;
    const size = own === 0 ? SIZES.id : (own * view.scale) / CAPITALS;
    if (size < SIZES.least || size > SIZES.most) continue;
    const text = words[i / TEXT_VALUES] ?? '';
    const x = places[i] ?? NaN;
    const y = places[i + 1] ?? NaN;
    const reach = own * text.length;
    if (!(x > minX - reach && x < maxX + reach && y > minY - reach && y < maxY + reach)) continue;
    const [rotation = 0, along = 0, up = 0] = places.subarray(i + 3, i + TEXT_VALUES);
    const shown = own === 0 ? 0 : rotation + view.rotation;
    // A text on its head is set upright in the same place.
    const stance =
      Math.cos(shown) < -0.01
        ? { rotation: shown + Math.PI, along: 1 - along, up: 1 - up }
        : { rotation: shown, along, up };
    found.push(label(text, toPixel(view, { x, y }), { ...stance, size, tone, bare: true }));
  }
  return found
    .sort((a, b) => b.size - a.size)
    .map((text) => ({ ...text, size: Math.max(text.size, SIZES.legible) }));
}

export function lettering(geometry: Geometry, view: View, tone: Tone, room: Room): Shape[] {
  const dots = dotsInView(geometry, view);
  const ids = dots.map(({ at, index }) =>
    label(
      idOf(geometry, index),
      { x: at.x + 4, y: at.y - 3 },
      { size: SIZES.id, tone, along: 0, up: 0, bare: true },
    ),
  );
  const labels: Label[] = [];
  for (const one of [...textsInView(geometry, view, tone === 'ink' ? 'muted' : tone), ...ids])
    if (labels.length < MAX_LABELS && one.text !== '' && room.take(one)) labels.push(one);
  const radius = dots.length > 200 || geometry.ids.length === 0 ? 1.3 : 2.2;
  return [{ kind: 'dots', centres: dots.map(({ at }) => at), radius, fill: tone }, ...labels];
}
