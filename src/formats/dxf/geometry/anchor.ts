/** The place of an entity, whose scale and turn its lengths and angles take. */
import type { Vector } from '../../../core/vector';
import type { DxfRecord } from '../record';
import { axesOf, inWorld, normalOf, pointOf } from './axes';
import { isOrdinate } from './flags';

const IN_OBJECT_SPACE = new Set(
  'TEXT ATTRIB ATTDEF SHAPE CIRCLE ARC SOLID TRACE INSERT LWPOLYLINE HATCH MPOLYGON'
    .split(' ')
    .concat('PDFUNDERLAY PDFREFERENCE DWFUNDERLAY DGNUNDERLAY'.split(' ')),
);

/** Its first point, in world coordinates. */
export function anchorOf(record: DxfRecord): Vector {
  const { type } = record;
  if (isOrdinate(record)) return pointOf(record, 13);
  // A hatch's own point is a dummy, and a spline may have fit points only.
  const hatched = type === 'HATCH' || type === 'MPOLYGON';
  const first = record.find(10, hatched ? Math.max(1, record.find(91)) : 1);
  const index = first < 0 ? record.find(11) : first;
  if (index < 0) return { x: 0, y: 0, z: 0 };
  const axes = IN_OBJECT_SPACE.has(type) ? axesOf(normalOf(record)) : null;
  const z = axes ? record.numberOf(30, record.numberOf(38, 0)) : 0;
  return inWorld(axes, record.number(index), record.number(record.partner(index)), z);
}
