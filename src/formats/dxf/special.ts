/** What a table of codes cannot say: defaults that must be written out, and codes that depend on others. */
import { sinCosDegrees } from '../../core/geodesy/angles';
import {
  fullTurn,
  insertVector,
  placeBeside,
  put,
  rescaled,
  turnArc,
  worldDirection,
  type Edit,
  type Entity,
} from './edits';
import type { DxfRecord } from './record';
import { size } from '../../core/vector';

export type Step = (entity: Entity) => void;

/** A rotation in code 50, which is 0 if absent. */
export const rotation =
  (beside = 10): Step =>
  ({ record, plane }) => {
    // Past code 101, an attribute's 50 belongs to its embedded text.
    const embedded = record.find(101);
    const index = record.find(50, 1, embedded < 0 ? record.count : embedded);
    const old = index < 0 ? 0 : record.number(index);
    const turned = plane.angle(old);
    if (turned === old) return;
    if (index < 0) record.insert(placeBeside(record, beside), 50, fullTurn(turned));
    else record.set(index, fullTurn(turned));
  };

/** A direction that is the X axis if absent. `from` is the code at which its part of the entity starts. */
export const direction =
  (code: number, from = 0): Step =>
  (entity) => {
    const { record } = entity;
    const start = from === 0 ? 0 : record.find(from);
    const anchor = start < 0 ? -1 : record.find(10, start + 1);
    if (anchor < 0) return;
    const end = record.endOfSubclass(anchor);
    if (record.find(code, start + 1, end) < 0 && record.find(50, start + 1, end) < 0)
      insertXAxis(entity, end, code);
  };

function insertXAxis({ record, planes: { world, move } }: Entity, before: number, code: number): void {
  if (move.rotation !== 0) insertVector(record, before, code, world.vector(1 / world.factor, 0));
}

/** A table's direction is in its own subclass, in front of the cells, whose values may have a code 11 too. */
export const tableDirection: Step = (entity) => {
  const { record } = entity;
  const start = record.findText(100, 'AcDbTable');
  if (start < 0) return;
  const rows = record.find(91, start);
  const end = rows < 0 ? record.endOfSubclass(start) : rows;
  const [index, flags] = [record.find(11, start, end), record.find(90, start, end)];
  if (index >= 0) worldDirection(entity, index);
  else insertXAxis(entity, flags < 0 ? end : flags, 11);
};

/** The preview that an entity carries for programs that do not know its type would show it in the old place. */
export function dropPreview(record: DxfRecord): boolean {
  const first = record.find(310);
  if (first < 0) return false;
  const own = record.find(100, record.find(100) + 1);
  if ((own >= 0 && first > own + 2) || ![92, 160].includes(record.code(first - 1))) return false;
  let end = first;
  while (record.code(end) === 310) end++;
  record.remove(first - 1, end);
  return true;
}

/** A position that is the origin if absent. */
export const position =
  (code: number, space: 'world' | 'object'): Step =>
  ({ record, planes, plane }) => {
    if (record.find(code) >= 0) return;
    const marker = record.find(100, record.find(100) + 1);
    const before = marker >= 0 ? marker + 1 : placeBeside(record, 8);
    insertVector(record, before, code, (space === 'world' ? planes.world : plane).point(0, 0, 0));
  };

/** Each axis of a block stretches as the drawing does along it. So Z keeps its scale, unless it is tilted. */
export const blockScale: Step = ({ record, plane, uniform }) => {
  const { sin, cos } = sinCosDegrees(record.numberOf(50, 0));
  const stretches = plane.tilted
    ? [plane.vector(cos, sin), plane.vector(-sin, cos), plane.vector(0, 0, 1)].map(size)
    : [plane.factor, plane.factor, uniform ? plane.factor : plane.rise];
  stretches.forEach((stretch, i) => put(record, 41 + i, record.numberOf(41 + i, 1) * stretch, 1, 10));
};

export const arc: Step = (entity) => {
  const { record, plane } = entity;
  const [from, to] = [record.find(50), record.find(51)];
  if (from >= 0 && to >= 0) return turnArc(entity, from, to, 1, false);
  const own = record.findText(100, 'AcDbArc');
  const place = own < 0 ? placeBeside(record, 40) : record.endOfSubclass(own);
  for (const [index, code, fallback] of [
    [from, 50, 0],
    [to, 51, 360],
  ] as const) {
    const turned = plane.angle(record.numberOf(code, fallback));
    if (index >= 0) record.set(index, turned);
    else if (turned !== fallback) record.insert(place, code, turned);
  }
};

/** The elevation of a plane, in code 38 or as the Z of a dummy point. */
export const elevation =
  (code: 38 | 30): Step =>
  ({ record, plane, elevation: old }) => {
    if (!plane.tilted && plane.rise === 1) return;
    const [index, dummy] = [record.find(code), record.find(10)];
    if (!plane.tilted)
      return index < 0 ? undefined : record.set(index, rescaled(record.number(index), plane.rise));
    const { z } = plane.carry(0, 0, old);
    if (index >= 0) record.set(index, z);
    else if (code === 38) record.insert(Math.max(dummy, 1), 38, z);
    else if (dummy >= 0) record.insert(record.partner(dummy) + 1, 30, z);
    else insertVector(record, placeBeside(record, 210), 10, { x: 0, y: 0, z });
  };

/** The scale of a multileader's block: X and Y, but not Z. */
export const planScale: Edit = ({ record, plane }, index) => {
  for (const at of [index, record.partner(index)]) record.set(at, record.number(at) * plane.factor);
  const third = record.partner(index) + 1;
  if (record.code(third) === 36) record.set(third, rescaled(record.number(third), plane.rise));
};

/** Landing and arrow are stored without the overall scale, so either that is scaled or they are. */
export const leaderSize: Edit = ({ record, plane }, index) => {
  if (record.code(index) === 45 || record.find(45, record.find(301)) < 0)
    record.set(index, record.number(index) * plane.factor);
};

/** The 4 × 4 matrix of a multileader's block, by rows or by columns. */
export const blockMatrix: Step = ({ record, planes: { world } }) => {
  const first = record.find(47);
  if (first < 0 || Array.from({ length: 16 }, (_, i) => record.code(first + i)).some((code) => code !== 47))
    return;
  const byRows = [12, 13, 14].every((i) => record.number(first + i) === 0);
  for (let column = 0; column < 4; column++) {
    const [i, step] = byRows ? [first + column, 4] : [first + 4 * column, 1];
    const [j, k] = [i + step, i + 2 * step];
    const { x, y } = world[column === 3 ? 'point' : 'vector'](record.number(i), record.number(j), 0);
    record.set(i, x);
    record.set(j, y);
    record.set(k, rescaled(record.number(k), world.rise));
  }
};
