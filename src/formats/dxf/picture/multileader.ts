/** A MULTILEADER: its lines without arrowheads, and its text or block. A curved line is drawn through its points. */
import { combine, type Vector } from '../../../core/vector';
import { UP } from '../geometry/axes';
import type { DxfRecord } from '../record';
import type { Manner } from './manner';
import { traceThrough } from './outlines';
import { blockAxes, objectFrame, ORIGIN, WORLD, within, type Drafter } from './placed';
import { indicesOf, numbersOf, vectorsOf } from './tags';
import { writeLines } from './texts';

/** The same codes mean other things in each part. */
function partOf(
  record: DxfRecord,
  from: number,
  to: number,
): {
  readonly number: (code: number, fallback: number) => number;
  readonly vector: (code: number, fallback?: Vector) => Vector;
} {
  return {
    number: (code, fallback) => numbersOf(record, code, from, to)[0] ?? fallback,
    vector: (code, fallback = ORIGIN) => vectorsOf(record, code, from, to)[0] ?? fallback,
  };
}

/** Each line leads to the last point of its branch, and on along the landing. */
function traceBranch(pen: Drafter, record: DxfRecord, from: number, to: number): void {
  const lines = indicesOf(record, 304, from, to);
  const branch = partOf(record, from, lines[0] ?? to);
  const last = branch.vector(10);
  const isLevel = partOf(record, from, to).number(271, 0) === 0;
  const landing = isLevel ? [combine(1, last, branch.number(40, 0), branch.vector(11))] : [];
  const tail = branch.number(290, 1) === 0 ? [] : [last, ...landing];
  lines.forEach((line, i) =>
    traceThrough(pen, [...vectorsOf(record, 10, line, lines[i + 1] ?? to), ...tail]),
  );
}

function drawContent(
  pen: Drafter,
  record: DxfRecord,
  from: number,
  to: number,
  { decode, blockNames }: Manner,
): void {
  const { number, vector } = partOf(record, from, to);
  if (number(290, 0) !== 0) {
    const ahead = vector(13, WORLD.x);
    const stance = {
      size: number(41, 0),
      rotation: Math.atan2(ahead.y, ahead.x),
      corner: number(171, 1) - 1,
    };
    writeLines(pen, decode(record.raw(record.find(304, from, to))), { ...vector(12), ...stance });
  }
  const block = blockNames.get(record.text(record.find(341, from, to)).toUpperCase());
  if (number(296, 0) === 0 || block === undefined) return;
  const axes = blockAxes(
    { sin: Math.sin(number(46, 0)), cos: Math.cos(number(46, 0)) },
    vector(16, { x: 1, y: 1, z: 1 }),
  );
  pen.insert(block, {
    ...within(objectFrame(vector(14, UP)), { ...axes, origin: ORIGIN }),
    origin: vector(15),
  });
}

export function drawMultileader(pen: Drafter, record: DxfRecord, manner: Manner): void {
  const start = record.find(300);
  const end = start < 0 ? -1 : record.find(301, start);
  if (end < 0) return;
  const branches = indicesOf(record, 302, start, end);
  drawContent(pen, record, start, branches[0] ?? end, manner);
  if (partOf(record, end, record.count).number(170, 1) === 0) return;
  branches.forEach((branch, i) => traceBranch(pen, record, branch, branches[i + 1] ?? end));
}
