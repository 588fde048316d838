/** How each kind of entity is drawn. Solids and objects of other programs are not, and of an image only its frame. */
import { RADIANS_PER_DEGREE, sinCosDegrees } from '../../../core/geodesy/angles';
import { cross, unit } from '../../../core/vector';
import { normalOf } from '../geometry/axes';
import { blockNameOf, pictureOf } from '../geometry/insert';
import { sweepBetween } from '../geometry/curve';
import type { DxfRecord } from '../record';
import { circle, traceEllipse, traceSpline } from './curves';
import type { Manner } from './manner';
import { drawMultileader } from './multileader';
import { traceBulged, traceHatch, traceMesh, traceThrough } from './outlines';
import { blockAxes, WORLD, type Drafter } from './placed';
import { numbersOf, vectorOf, vectorsOf } from './tags';
import { writeParagraphs, writeText } from './texts';

const MAX_COPIES = 10_000;

interface Entity {
  /** Whether its points are in the plane of its normal, and not in world coordinates. */
  readonly inPlane?: boolean;
  readonly draw: (pen: Drafter, record: DxfRecord, manner: Manner) => void;
}

function corners(codes: readonly number[], closed: boolean): Entity['draw'] {
  return (pen, record) => {
    const points = [];
    for (const code of codes) if (record.find(code) >= 0) points.push(vectorOf(record, code));
    traceThrough(pen, points, closed);
  };
}

const insert: Entity['draw'] = (pen, record) => {
  const at = vectorOf(record, 10);
  const { sin, cos } = sinCosDegrees(record.numberOf(50, 0));
  const [x = 1, y = 1, z = 1] = [41, 42, 43].map((code) => record.numberOf(code, 1));
  const axes = blockAxes({ sin, cos }, { x, y, z });
  const name = blockNameOf(record);
  const columns = Math.max(1, record.numberOf(70, 1));
  const count = Math.min(columns * Math.max(1, record.numberOf(71, 1)), MAX_COPIES);
  if (at.x !== 0 || at.y !== 0) pen.moveTo(at.x, at.y, at.z);
  const frame = { ...axes, origin: at };
  if (!(count > 1)) return pen.insert(name, frame);
  const steps = blockAxes({ sin, cos }, { x: record.numberOf(44, 0), y: record.numberOf(45, 0), z: 0 });
  pen.insert(name, frame, { count, columns, across: steps.x, up: steps.y });
};

/** Its direction stands in front of the cells, whose values may have a code 11 too. */
const table: Entity['draw'] = (pen, record) => {
  const own = Math.max(1, record.findText(100, 'AcDbTable'));
  const rows = record.find(91, own);
  const [ahead = WORLD.x] = vectorsOf(record, 11, own, rows < 0 ? record.count : rows);
  const turn = Math.atan2(ahead.y, ahead.x);
  const axes = blockAxes({ sin: Math.sin(turn), cos: Math.cos(turn) }, { x: 1, y: 1, z: 1 });
  pen.insert(blockNameOf(record), { ...axes, origin: vectorOf(record, 10) });
};

const IS_CLIPPED = 4;

/** Its corners are no surveyed points, so they cannot be picked. A boundary counts pixels from the middle of the top left one. */
const imageFrame: Entity['draw'] = (pen, record) => {
  const [at, u, v, size] = [
    vectorOf(record, 10),
    vectorOf(record, 11),
    vectorOf(record, 12),
    vectorOf(record, 13),
  ];
  const isClipped = record.numberOf(280, 0) === 1 && (record.numberOf(70, 0) & IS_CLIPPED) !== 0;
  const boundary = isClipped
    ? vectorsOf(record, 14).map(({ x, y }) => ({ x: x + 0.5, y: size.y - y - 0.5 }))
    : [];
  const [a = { x: 0, y: 0 }, b = size] = boundary.length === 2 ? boundary : [];
  const frame = boundary.length > 2 ? boundary : [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }];
  frame.forEach(({ x, y }, i) => pen.via(at.x + x * u.x + y * v.x, at.y + x * u.y + y * v.y, i === 0));
  pen.close();
};

const dimension: Entity = {
  draw: (pen, record) => pen.insert(blockNameOf(record), { ...WORLD, origin: pictureOf(record).at }),
};
const text: Entity = { inPlane: true, draw: (pen, record, { decode }) => writeText(pen, record, decode) };
const filled: Entity = { inPlane: true, draw: corners([10, 11, 13, 12], true) };

const TABLE: Record<string, Entity> = {
  POINT: {
    draw(pen, record) {
      const { x, y, z } = vectorOf(record, 10);
      pen.point(x, y, z);
    },
  },
  LINE: { draw: corners([10, 11], false) },
  '3DFACE': { draw: corners([10, 11, 12, 13], true) },
  SOLID: filled,
  TRACE: filled,
  LEADER: { draw: (pen, record) => traceThrough(pen, vectorsOf(record, 10)) },
  MULTILEADER: { draw: drawMultileader },
  MLEADER: { draw: drawMultileader },
  ACAD_TABLE: { draw: table },
  IMAGE: { draw: imageFrame },
  MLINE: {
    draw: (pen, record) => traceThrough(pen, vectorsOf(record, 11), (record.numberOf(71, 0) & 2) !== 0),
  },
  MESH: { draw: traceMesh },
  LWPOLYLINE: {
    inPlane: true,
    draw: (pen, record) =>
      traceBulged(pen, record, {
        from: 1,
        to: record.count,
        closed: (record.numberOf(70, 0) & 1) !== 0,
        height: record.numberOf(38, 0),
      }),
  },
  CIRCLE: {
    inPlane: true,
    draw(pen, record, { tolerance }) {
      const centre = vectorOf(record, 10);
      pen.moveTo(centre.x, centre.y, centre.z);
      traceEllipse(pen, circle(centre, record.numberOf(40, 0)), tolerance);
    },
  },
  ARC: {
    inPlane: true,
    draw(pen, record) {
      const { x, y, z } = vectorOf(record, 10);
      const radius = record.numberOf(40, 0);
      const [from = 0, to = 0] = [50, 51].map((code) => record.numberOf(code, 0) * RADIANS_PER_DEGREE);
      const sweep = sweepBetween(from, to);
      pen.moveTo(x + radius * Math.cos(from), y + radius * Math.sin(from), z);
      // The chord of a nearly whole circle is too short to carry it.
      const parts = sweep > 6 ? 2 : 1;
      for (let i = 1; i <= parts; i++) {
        const angle = from + (sweep * i) / parts;
        pen.arcTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle), sweep / parts, z);
      }
    },
  },
  ELLIPSE: {
    draw(pen, record, { tolerance }) {
      const major = vectorOf(record, 11);
      const across = cross(unit(normalOf(record)), major);
      const [ratio, from] = [record.numberOf(40, 1), record.numberOf(41, 0)];
      const minor = { x: ratio * across.x, y: ratio * across.y };
      const sweep = sweepBetween(from, record.numberOf(42, 0));
      traceEllipse(pen, { centre: vectorOf(record, 10), u: major, v: minor, from, sweep }, tolerance);
    },
  },
  SPLINE: {
    draw(pen, record) {
      const [knots, weights] = [numbersOf(record, 40), numbersOf(record, 41)];
      if (
        !traceSpline(pen, { degree: record.numberOf(71, 3), knots, weights, controls: vectorsOf(record, 10) })
      )
        traceThrough(pen, vectorsOf(record, 11), (record.numberOf(70, 0) & 1) !== 0);
    },
  },
  HATCH: { inPlane: true, draw: (pen, record, { tolerance }) => traceHatch(pen, record, tolerance) },
  TEXT: text,
  ATTRIB: text,
  MTEXT: { draw: (pen, record, { decode }) => writeParagraphs(pen, record, decode) },
  INSERT: { inPlane: true, draw: insert },
  DIMENSION: dimension,
  ARC_DIMENSION: dimension,
  LARGE_RADIAL_DIMENSION: dimension,
};

export const ENTITIES: ReadonlyMap<string, Entity> = new Map(Object.entries(TABLE));
