/**
 * Views and viewports. A view is a target in the world, a direction, a twist, and a centre and height in
 * the twisted picture, measured from the target.
 */
import { sinCosDegrees } from '../../core/geodesy/angles';
import type { LocalPoint } from '../../core/points';
import {
  asEntity,
  fullTurn,
  insertVector,
  placeBeside,
  put,
  rescaled,
  worldDirection,
  worldPoint,
} from './edits';
import { pointOf } from './geometry/axes';
import { boxRound, centreOf, cornersOf, sizeOf, type Box } from './geometry/spread';
import type { DrawingTransform } from './placement';
import type { Planes } from './plane';
import type { DxfRecord } from './record';

/** The point of the plan in the middle of a picture from above. */
function lookedAt(target: LocalPoint, centre: LocalPoint, twist: number): LocalPoint {
  const { sin, cos } = sinCosDegrees(-twist);
  return { x: target.x + cos * centre.x - sin * centre.y, y: target.y + sin * centre.x + cos * centre.y };
}

/** Seen from straight above, the picture is twisted back; seen from aside, the direction turns instead. */
function twistChange(record: DxfRecord, direction: number, { move }: Planes): number {
  if (direction < 0) return -move.rotation;
  const partner = record.partner(direction);
  if (record.number(direction) !== 0 || record.number(partner) !== 0) return 0;
  return record.code(partner + 1) === record.code(direction) + 20 && record.number(partner + 1) < 0
    ? move.rotation
    : -move.rotation;
}

interface ViewCodes {
  readonly target: number;
  readonly direction: number;
  readonly twist: number;
  readonly centre: number;
  readonly sizes: readonly number[];
}

const VIEW_CODES = {
  VIEWPORT: { target: 17, direction: 16, twist: 51, centre: 12, sizes: [45] },
  VPORT: { target: 17, direction: 16, twist: 51, centre: 12, sizes: [40] },
  VIEW: { target: 12, direction: 11, twist: 50, centre: 10, sizes: [40, 41] },
} satisfies Record<string, ViewCodes>;
const CLIPPING_PLANES = [43, 44];

function middleOf(record: DxfRecord, { target, centre, twist }: ViewCodes): LocalPoint {
  return lookedAt(pointOf(record, target), pointOf(record, centre), record.numberOf(twist, 0));
}

/** Makes a view show what it showed. */
export function keepView(
  record: DxfRecord,
  kind: keyof typeof VIEW_CODES,
  placement: DrawingTransform,
): void {
  const codes: ViewCodes = VIEW_CODES[kind];
  const { x, y } = middleOf(record, codes);
  const planes = placement.similarAt(x, y);
  const entity = asEntity(record, planes);
  const [target, direction] = [record.find(codes.target), record.find(codes.direction)];
  if (target >= 0) worldPoint(entity, target);
  else insertVector(record, placeBeside(record, 10), codes.target, planes.world.point(0, 0, 0));
  if (direction >= 0) worldDirection(entity, direction);
  const change = twistChange(record, direction, planes);
  if (change !== 0) put(record, codes.twist, fullTurn(record.numberOf(codes.twist, 0) + change), 0, 10);
  for (const code of [codes.centre, codes.centre + 10, ...codes.sizes])
    put(record, code, record.numberOf(code, 0) * planes.world.factor, 0, 10);
  for (const code of CLIPPING_PLANES)
    put(record, code, rescaled(record.numberOf(code, 0), placement.rise), 0, 10);
}

/** R12 keeps a viewport's view in extended data: target, direction, then twist, height and centre. */
export function keepViewport(record: DxfRecord, placement: DrawingTransform): void {
  const marker = record.findText(1000, 'MVIEW');
  if (marker < 0 || record.find(45) >= 0) keepView(record, 'VIEWPORT', placement);
  if (marker < 0) return;
  const target = record.find(1010, marker);
  const direction = record.find(1010, target + 1);
  const twist = record.find(1040, direction + 1);
  if (target < 0 || direction < 0 || twist < 0 || [1, 2, 3].some((i) => record.code(twist + i) !== 1040))
    throw record.broken(marker, 'structure');
  const pair = (first: number, second: number): LocalPoint => ({
    x: record.number(first),
    y: record.number(second),
  });
  const { x, y } = lookedAt(
    pair(target, record.partner(target)),
    pair(twist + 2, twist + 3),
    record.number(twist),
  );
  const planes = placement.similarAt(x, y);
  worldPoint(asEntity(record, planes), target);
  worldDirection(asEntity(record, planes), direction);
  record.set(twist, fullTurn(record.number(twist) + twistChange(record, direction, planes)));
  for (const i of [1, 2, 3]) record.set(twist + i, record.number(twist + i) * planes.world.factor);
}

/** A viewport that shows the paper it lies on, at full size. */
function showsPaper(record: DxfRecord): boolean {
  const [width, height] = [record.numberOf(40, 0), record.numberOf(41, 0)];
  const [place, shown] = [pointOf(record, 10), middleOf(record, VIEW_CODES.VIEWPORT)];
  return (
    Math.abs(record.numberOf(45, 0) - height) < 1e-3 * height &&
    Math.abs(shown.x - place.x) <= width &&
    Math.abs(shown.y - place.y) <= height
  );
}

/**
 * Each sheet has a viewport of its own, which shows the paper. It is the first and has the id 1, or no id if the layout
 * was never opened. Where the two signs disagree, what it shows decides.
 */
export function isSheetItself(record: DxfRecord, first: boolean): boolean {
  const id = record.numberOf(69, 0);
  if (first) return id <= 1 || showsPaper(record);
  return id === 1 && (record.find(45) < 0 || showsPaper(record));
}

/** The view that the file opens with: upright, on the same spot, or on the whole drawing if that spot was empty. */
export function aimOpeningView(record: DxfRecord, placement: DrawingTransform, drawing: Box | null): void {
  const value = (code: number): number => record.numberOf(code, 0);
  const fromAbove = value(16) === 0 && value(26) === 0 && record.numberOf(36, 1) > 0;
  if (!fromAbove || record.find(12) < 0 || record.find(22) < 0) return keepView(record, 'VPORT', placement);

  const { world } = placement.middle;
  const { x, y } = middleOf(record, VIEW_CODES.VPORT);
  let view = { ...placement.point(x, y), height: value(40) * world.factor };
  const moved = drawing && boxRound(cornersOf(drawing).map((corner) => world.point(corner.x, corner.y, 0)));
  if (drawing && moved) {
    const { minX, minY, maxX, maxY } = drawing;
    const gap = Math.max(minX - x, x - maxX, minY - y, y - maxY);
    if (gap > value(40) / 2 || value(40) > 100 * Math.max(sizeOf(drawing), 1))
      view = { ...centreOf(moved), height: 1.1 * Math.max(sizeOf(moved), 1) };
  }
  for (const [code, to] of [
    [12, view.x],
    [22, view.y],
    [40, view.height],
    [17, 0],
    [27, 0],
    [37, rescaled(value(37), world.rise)],
    [51, 0],
  ] as const)
    put(record, code, to, 0, 12);
}
