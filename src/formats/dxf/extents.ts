/** Extents, limits and base point, in the header and in the layout of model space. */
import type { LocalPoint } from '../../core/points';
import { asEntity, rescaled, worldPoint } from './edits';
import { centreOf, type Box } from './geometry/spread';
import { boxAt, headerVariable } from './header';
import type { DrawingTransform } from './placement';
import type { DxfRecord } from './record';

/** The same size round the moved centre, since the box round its turned corners would grow with each turn. */
function carried(box: Box, { middle: { world, move } }: DrawingTransform): Box {
  const { x, y } = world.point(centreOf(box).x, centreOf(box).y, 0);
  const halves = [box.maxX - box.minX, box.maxY - box.minY].map((side) => (side * world.factor) / 2);
  const [across = 0, up = 0] = Math.round(Math.abs(move.rotation) / 90) % 2 === 1 ? halves.reverse() : halves;
  return { minX: x - across, minY: y - up, maxX: x + across, maxY: y + up };
}

/** A box that is not set stays so. */
function moveBox(
  record: DxfRecord,
  min: number,
  max: number,
  placement: DrawingTransform,
  known: Box | null,
): void {
  const old = boxAt(record, min, max);
  if (!old) return;
  const { minX, minY, maxX, maxY } = known ?? carried(old, placement);
  const put = (index: number, { x, y }: LocalPoint): void => {
    record.set(index, x, true);
    record.set(index + 1, y, true);
    if (record.code(index + 2) === record.code(index) + 20)
      record.set(index + 2, rescaled(record.number(index + 2), placement.rise));
  };
  put(min, { x: minX, y: minY });
  put(max, { x: maxX, y: maxY });
}

/** `extents` are those of the result's geometry, if it has any. */
export function moveHeaderBoxes(header: DxfRecord, placement: DrawingTransform, extents: Box | null): void {
  const at = (name: string): number => headerVariable(header, name);
  moveBox(header, at('$EXTMIN'), at('$EXTMAX'), placement, extents);
  moveBox(header, at('$LIMMIN'), at('$LIMMAX'), placement, null);
  const base = at('$INSBASE');
  if (header.code(base) !== 10) return;
  const [x, y] = [header.number(base), header.number(header.partner(base))];
  if (!isInPlace({ x, y })) worldPoint(asEntity(header, placement.at(x, y)), base);
  else if (header.code(base + 2) === 30)
    header.set(base + 2, rescaled(header.number(base + 2), placement.rise));
}

/** A base point of (0, 0) means "insert me in place", and goes on meaning that. */
export const isInPlace = ({ x, y }: LocalPoint): boolean => x === 0 && y === 0;

/** Where the layout's own codes start, behind its plot settings, or −1 for a sheet. */
export function modelLayoutStart(layout: DxfRecord): number {
  const start = layout.find(100, layout.find(100) + 1) + 1;
  return layout.text(layout.find(1, start)).toUpperCase() === 'MODEL' ? start : -1;
}

export function moveLayoutBoxes(
  layout: DxfRecord,
  start: number,
  placement: DrawingTransform,
  extents: Box | null,
): void {
  moveBox(layout, layout.find(10, start), layout.find(11, start), placement, null);
  moveBox(layout, layout.find(14, start), layout.find(15, start), placement, extents);
}
