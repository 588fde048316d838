/**
 * A MULTILEADER: its lines without arrowheads, and its text or block. A curved line is drawn through its points.
 * The same codes mean other things in each part, so each is read in its range.
 */
import { RADIANS_PER_DEGREE } from '../../../core/geodesy/angles';
import { combine, dot } from '../../../core/vector';
import { objectAxes, ORIGIN, UP, WORLD } from '../geometry/axes';
import { plainInsert, type Insert } from '../geometry/insert';
import type { DxfRecord } from '../record';
import type { Trace } from './figure';
import type { Details } from './pen';
import { indicesOf, numberIn, vectorIn, vectorsOf } from './tags';
import { writeLines } from './texts';

/** Each line leads to the last point of its branch, and on along the landing. */
function traceBranch(record: DxfRecord, from: number, to: number, details: Details): void {
  const lines = indicesOf(record, 304, from, to);
  const end = lines[0] ?? to;
  const [last = ORIGIN, ahead = ORIGIN] = [10, 11].map((code) => vectorIn(record, code, from, end));
  const isLevel = (numberIn(record, 271, from, to) ?? 0) === 0;
  const landing = isLevel ? [combine(1, last, numberIn(record, 40, from, end) ?? 0, ahead)] : [];
  const tail = numberIn(record, 290, from, end) === 0 ? [] : [last, ...landing];
  lines.forEach((line, i) =>
    details.path([...vectorsOf(record, 10, line, lines[i + 1] ?? to), ...tail], 'line'),
  );
}

function writeContent(record: DxfRecord, from: number, to: number, details: Details): void {
  const [at = ORIGIN, ahead = WORLD[0]] = [12, 13].map((code) => vectorIn(record, code, from, to));
  const [size = 0, corner = 1] = [41, 171].map((code) => numberIn(record, code, from, to));
  const stance = { at, size, rotation: Math.atan2(ahead.y, ahead.x), corner };
  writeLines(record.raw(record.find(304, from, to)), stance, details);
}

/** Unlike an INSERT, it gives its position in world coordinates. */
function symbolOf(record: DxfRecord, from: number, to: number, block: string): Insert {
  const [normal = UP, at = ORIGIN, scale] = [14, 15, 16].map((code) => vectorIn(record, code, from, to));
  const [x, y, z] = objectAxes(normal);
  return {
    ...plainInsert(block, { x: dot(at, x), y: dot(at, y), z: dot(at, z) }),
    ...(scale && { scaleX: scale.x, scaleY: scale.y, scaleZ: scale.z }),
    normal,
    rotation: (numberIn(record, 46, from, to) ?? 0) / RADIANS_PER_DEGREE,
  };
}

export const traceMultileader: Trace = (record, { pen }) => {
  const [start, end] = [record.find(300), record.find(301)];
  for (const vertex of vectorsOf(record, 10, 1, end < 0 ? record.count : end)) pen.vertex(vertex, 'unseen');
  const { details } = pen;
  if (!details || start < 0 || end < start) return;
  const branches = indicesOf(record, 302, start, end);
  const content = branches[0] ?? end;
  if (numberIn(record, 290, start, content)) writeContent(record, start, content, details);
  const block = details.reading.blockNames.get(record.text(record.find(341, start, content)).toUpperCase());
  if (numberIn(record, 296, start, content) && block) pen.picture(symbolOf(record, start, content, block));
  if (numberIn(record, 170, end) === 0) return;
  branches.forEach((branch, i) => traceBranch(record, branch, branches[i + 1] ?? end, details));
};
