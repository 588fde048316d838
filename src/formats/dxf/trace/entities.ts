/** How each type of entity is traced. Solids and objects of other programs are not, and of an image only its frame. */
import { RADIANS_PER_DEGREE } from '../../../core/geodesy/angles';
import { combine, cross, unit, type Vector } from '../../../core/vector';
import { normalOf, pointOf, UP } from '../geometry/axes';
import { arcBetween, TURN } from '../geometry/curve';
import { isOrdinate } from '../geometry/flags';
import { blockNameOf, insertOf, pictureOf, plainInsert } from '../geometry/insert';
import type { DxfRecord } from '../record';
import type { Figure, Trace } from './figure';
import { traceHatch } from './hatch';
import { traceMultileader } from './multileader';
import { traceSpline } from './spline';
import { numbersOf, vectorsOf } from './tags';
import { writeParagraphs, writeText } from './texts';

type Space = 'world' | 'object';

/** Through the first point of each code. More than two make a closed figure. */
const corners =
  (space: Space, ...codes: number[]): Trace =>
  (record, figure) => {
    figure.begin(space === 'world' ? UP : normalOf(record));
    for (const code of codes) {
      const index = record.find(code);
      if (index >= 0) figure.to(figure.at(record, index));
    }
    if (codes.length > 2) figure.close();
  };

function spot(record: DxfRecord, figure: Figure, space: Space, code = 10): void {
  figure.begin(space === 'world' ? UP : normalOf(record));
  const index = record.find(code);
  if (index >= 0) figure.pen.vertex(figure.at(record, index), record.type === 'POINT' ? 'dot' : 'unseen');
}

const arc: Trace = (record, figure) => {
  figure.begin(normalOf(record));
  const index = record.find(10);
  if (index < 0) return;
  const isArc = record.type === 'ARC';
  const from = isArc ? record.numberOf(50, 0) * RADIANS_PER_DEGREE : 0;
  const sweep = isArc ? arcBetween(from, record.numberOf(51, 360) * RADIANS_PER_DEGREE) : TURN;
  figure.arc(figure.at(record, index), { x: record.numberOf(40, 0), y: 0, ratio: 1 }, from, sweep);
};

const ellipse: Trace = (record, { pen }) => {
  const [u, from] = [pointOf(record, 11), record.numberOf(41, 0)];
  const v = combine(record.numberOf(40, 1), cross(unit(normalOf(record)), u), 0, u);
  pen.curve({ centre: pointOf(record, 10), u, v, from, sweep: arcBetween(from, record.numberOf(42, TURN)) });
};

const lightPolyline: Trace = (record, figure) => {
  figure.begin(normalOf(record), record.numberOf(38, 0));
  figure.bulged(record, 1, record.count, (record.numberOf(70, 0) & 1) !== 0);
};

/** Without control points it is drawn through its fit points. */
const spline: Trace = (record, figure) => {
  figure.begin();
  const isDrawn = traceSpline(figure, vectorsOf(record, 10), () => ({
    degree: record.numberOf(71, 3),
    knots: numbersOf(record, 40),
    weights: numbersOf(record, 41),
  }));
  if (!isDrawn) figure.through(vectorsOf(record, 11), (record.numberOf(70, 0) & 1) !== 0);
};

const leader: Trace = (record, figure) => {
  figure.begin();
  figure.through(vectorsOf(record, 10));
};

const multiline: Trace = (record, figure) => {
  figure.begin();
  figure.through(vectorsOf(record, record.find(11) < 0 ? 10 : 11), (record.numberOf(71, 0) & 2) !== 0);
};

/** It lists its vertices, and then each face as a count and that many indices. */
const mesh: Trace = (record, { pen }) => {
  const vertices = vectorsOf(record, 10);
  for (const vertex of vertices) pen.vertex(vertex, 'unseen');
  const faces = record.find(93, Math.max(1, record.find(92)));
  if (!pen.details || faces < 0) return;
  const values = numbersOf(record, 90, faces, Math.min(record.count, faces + 1 + record.number(faces)));
  for (let i = 0, next; i < values.length; i = next) {
    next = i + 1 + Math.max(0, values[i] ?? 0);
    const face = values.slice(i + 1, next).flatMap((index) => vertices[index] ?? []);
    pen.details.path(face, 'face');
  }
};

const IS_CLIPPED = 4;

/** A clipping boundary counts pixels from the middle of the top left one. */
const image: Trace = (record, { pen }) => {
  const [at, u, v, size] = [
    pointOf(record, 10),
    pointOf(record, 11),
    pointOf(record, 12),
    pointOf(record, 13),
  ];
  const isClipped = record.numberOf(280, 0) === 1 && (record.numberOf(70, 0) & IS_CLIPPED) !== 0;
  const boundary = isClipped
    ? vectorsOf(record, 14).map(({ x, y }) => ({ x: x + 0.5, y: size.y - y - 0.5 }))
    : [];
  const [a = { x: 0, y: 0 }, b = size] = boundary.length === 2 ? boundary : [];
  const pixels = boundary.length > 2 ? boundary : [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }];
  const frame = pixels.map(({ x, y }): Vector => combine(1, at, 1, combine(x, u, y, v)));
  pen.vertex(at, 'unseen');
  pen.frame(at, frame);
};

/** Its direction stands in front of the cells, whose values may have a code 11 too. */
const table: Trace = (record, figure) => {
  spot(record, figure, 'world');
  const own = Math.max(1, record.findText(100, 'AcDbTable'));
  const rows = record.find(91, own);
  const [ahead] = vectorsOf(record, 11, own, rows < 0 ? record.count : rows);
  const rotation = ahead ? Math.atan2(ahead.y, ahead.x) / RADIANS_PER_DEGREE : 0;
  figure.pen.picture({ ...plainInsert(blockNameOf(record), pointOf(record, 10)), rotation });
};

/** An ordinate's point 10 is its origin. */
const dimension: Trace = (record, figure) => {
  spot(record, figure, 'world', isOrdinate(record) ? 13 : 10);
  figure.pen.picture(pictureOf(record));
};

const text: Trace = (record, figure) => {
  spot(record, figure, 'object');
  if (figure.pen.details) writeText(record, figure.axes, figure.pen.details);
};

const paragraphs: Trace = (record, figure) => {
  spot(record, figure, 'world');
  if (figure.pen.details) writeParagraphs(record, figure.pen.details);
};

/** By their types, with blanks between those that are traced alike. */
const TRACES: Record<string, Trace> = {
  LINE: corners('world', 10, 11),
  '3DFACE': corners('world', 10, 11, 12, 13),
  'SOLID TRACE': corners('object', 10, 11, 13, 12),
  'CIRCLE ARC': arc,
  ELLIPSE: ellipse,
  LWPOLYLINE: lightPolyline,
  SPLINE: spline,
  LEADER: leader,
  MLINE: multiline,
  MESH: mesh,
  'MULTILEADER MLEADER': traceMultileader,
  'HATCH MPOLYGON': traceHatch,
  'IMAGE WIPEOUT': image,
  INSERT: (record, { pen }) => pen.insert(insertOf(record)),
  ACAD_TABLE: table,
  'DIMENSION ARC_DIMENSION LARGE_RADIAL_DIMENSION': dimension,
  'TEXT ATTRIB': text,
  MTEXT: paragraphs,
  'POINT HELIX TOLERANCE XLINE RAY LIGHT': (record, figure) => spot(record, figure, 'world'),
  'ATTDEF SHAPE PDFUNDERLAY PDFREFERENCE DWFUNDERLAY DGNUNDERLAY': (record, figure) =>
    spot(record, figure, 'object'),
};

export const ENTITIES: ReadonlyMap<string, Trace> = new Map(
  Object.entries(TRACES).flatMap(([types, trace]) => types.split(' ').map((type) => [type, trace] as const)),
);
