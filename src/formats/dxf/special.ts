/** What a table of codes cannot say: defaults that must be written out, and codes that depend on others. */
import { sinCosDegrees } from '../../core/geodesy/angles';
import { fullTurn, insertVector, placeBeside, put, turnArc, type Edit, type Entity } from './edits';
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

/** A direction that is the plane's X axis if absent. `from` is the code at which its part of the entity starts. */
export const direction =
  (code: number, from = 0): Step =>
  ({ record, planes: { world, move } }) => {
    const start = from === 0 ? 0 : record.find(from);
    const anchor = start < 0 ? -1 : record.find(10, start + 1);
    if (anchor < 0 || move.turn === 0) return;
    const end = record.endOfSubclass(anchor);
    if (record.find(code, start + 1, end) >= 0 || record.find(50, start + 1, end) >= 0) return;
    insertVector(record, end, code, world.vector(1 / world.factor, 0));
  };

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
export const blockScale: Step = ({ record, plane }) => {
  const { sin, cos } = sinCosDegrees(record.numberOf(50, 0));
  const stretches = plane.tilted
    ? [plane.vector(cos, sin), plane.vector(-sin, cos), plane.vector(0, 0, 1)].map(size)
    : [plane.factor, plane.factor];
  stretches.forEach((stretch, i) => put(record, 41 + i, record.numberOf(41 + i, 1) * stretch, 1, 10));
};

export const arc: Step = (entity) => {
  const { record, plane } = entity;
  const [from, to] = [record.find(50), record.find(51)];
  if (from >= 0 && to >= 0) return turnArc(entity, from, to, 1, false);
  const place = from >= 0 ? 50 : to >= 0 ? 51 : 40;
  put(record, 50, plane.angle(record.numberOf(50, 0)), 0, place);
  put(record, 51, plane.angle(record.numberOf(51, 360)), 360, place);
};

/** The elevation of a tilted plane, in code 38 or as the Z of a dummy point. */
export const elevation =
  (code: 38 | 30): Step =>
  ({ record, plane, elevation: old }) => {
    if (!plane.tilted) return;
    const { z } = plane.point(0, 0, old);
    const [index, dummy] = [record.find(code), record.find(10)];
    if (index >= 0) record.set(index, z);
    else if (code === 38) record.insert(Math.max(dummy, 1), 38, z);
    else if (dummy >= 0) record.insert(record.partner(dummy) + 1, 30, z);
    else insertVector(record, placeBeside(record, 210), 10, { x: 0, y: 0, z });
  };

const ROTATED = 0;
const ANGULAR = 2;
const ANGULAR_3_POINT = 5;
const ORDINATE = 6;

/** Code 42 caches the measurement; 51 is the negated direction of the horizontal. */
export const dimension: Step = (entity) => {
  const { record, plane } = entity;
  const kind = record.type === 'DIMENSION' ? record.numberOf(70, 0) & 7 : -1;
  const measurement = record.find(42);
  if (measurement >= 0 && kind !== ANGULAR && kind !== ANGULAR_3_POINT && record.number(measurement) > 0) {
    record.set(measurement, record.number(measurement) * plane.factor);
  }
  if (kind === ROTATED) rotation(13)(entity);
  if (kind === ORDINATE || record.find(51) >= 0)
    put(record, 51, fullTurn(-plane.angle(-record.numberOf(51, 0))), 0, 10);
};

/** The scale of a multileader's block: X and Y, but not Z. */
export const planScale: Edit = ({ record, plane }, index) => {
  for (const at of [index, record.partner(index)]) record.set(at, record.number(at) * plane.factor);
};

/** The 4 × 4 matrix of a multileader's block, by rows or by columns. */
export const blockMatrix: Step = ({ record, planes: { world } }) => {
  const first = record.find(47);
  if (first < 0 || Array.from({ length: 16 }, (_, i) => record.code(first + i)).some((code) => code !== 47))
    return;
  const byRows = [12, 13, 14].every((i) => record.number(first + i) === 0);
  for (let column = 0; column < 4; column++) {
    const [i, j] = byRows
      ? [first + column, first + column + 4]
      : [first + 4 * column, first + 4 * column + 1];
    const { x, y } = world[column === 3 ? 'point' : 'vector'](record.number(i), record.number(j), 0);
    record.set(i, x);
    record.set(j, y);
  }
};
