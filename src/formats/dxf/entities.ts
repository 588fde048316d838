/** Applies the rules to one entity after another. */
import type { Entity } from './edits';
import type { Planes } from './plane';
import type { DxfRecord } from './record';
import { POLYLINE, RULES, XDATA, type Codes, type Rule } from './rules';

const SPATIAL = 8 | 16 | 64;
const FACE_RECORD = 128;
const MESH_VERTEX = 64;

const isSpatialPolyline = (record: DxfRecord): boolean => (record.numberOf(70, 0) & SPATIAL) !== 0;
export const isFaceRecord = (record: DxfRecord): boolean =>
  (record.numberOf(70, 0) & (FACE_RECORD | MESH_VERTEX)) === FACE_RECORD;

/** A code 10 comes with a 20. One that stands alone would keep its old value unseen. */
function checkPartners(record: DxfRecord, codes: Codes, index: number): void {
  const code = record.code(index);
  if (codes[code - 10] && record.find(code - 10, Math.max(1, index - 8), index) < 0)
    throw record.broken(index, 'pair');
}

function apply(rule: Rule, entity: Entity): void {
  const { record } = entity;
  let { codes } = rule;
  for (let i = 1; i < record.count; i++) {
    const code = record.code(i);
    if (code >= 20 && code < 28) checkPartners(record, codes, i);
    else if (code === 1001) codes = XDATA;
    else if (rule.parts && (code === 100 || code === 101 || (code >= 300 && code <= 305)))
      codes = rule.parts[`${code} ${record.text(i)}`] ?? codes;
    else if (code < codes.length) codes[code]?.(entity, i);
  }
  for (const step of rule.steps ?? []) step(entity);
}

export class EntityMover {
  /** The POLYLINE whose vertices follow. */
  private polyline: (Entity & { spatial: boolean }) | undefined;

  constructor(private readonly planes: Planes) {}

  private entityOf(record: DxfRecord, rule: Rule): Entity {
    const { planes } = this;
    const index = record.find(210);
    const plane =
      index < 0
        ? planes.world
        : planes.withNormal(
            record.number(index),
            record.number(record.partner(index)),
            record.numberOf(230, 1),
          );
    return {
      record,
      planes,
      plane,
      elevation: plane.tilted && rule.elevation ? record.numberOf(rule.elevation, 0) : 0,
    };
  }

  /** False for a type that there is no rule for. */
  move(record: DxfRecord): boolean {
    if (record.type === 'VERTEX') return this.moveVertex(record);
    const spatial = record.type === 'POLYLINE' && isSpatialPolyline(record);
    const rule =
      record.type === 'POLYLINE'
        ? spatial
          ? POLYLINE.spatialHead
          : POLYLINE.flatHead
        : RULES.get(record.type);
    if (!rule) return record.type === 'SEQEND';
    const entity = this.entityOf(record, rule);
    this.polyline = record.type === 'POLYLINE' ? { ...entity, spatial } : undefined;
    apply(rule, entity);
    return true;
  }

  private moveVertex(record: DxfRecord): true {
    const { polyline } = this;
    if (!polyline) throw record.broken(0, 'structure');
    if (isFaceRecord(record)) return true;
    apply(polyline.spatial ? POLYLINE.spatialVertex : POLYLINE.flatVertex, polyline);
    // Some programs repeat the elevation in each vertex.
    const z = polyline.plane.tilted && !polyline.spatial ? record.find(30) : -1;
    if (z >= 0 && Math.abs(record.number(z) - polyline.elevation) < 1e-6)
      record.set(z, polyline.plane.point(0, 0, polyline.elevation).z);
    return true;
  }
}
