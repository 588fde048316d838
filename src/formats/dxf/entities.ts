/** Applies the rules to one entity after another. */
import type { Vector } from '../../core/vector';
import type { Entity } from './edits';
import { anchorOf } from './geometry/anchor';
import { normalOf, pointOf, UP } from './geometry/axes';
import { isFaceRecord, isSpatialPolyline } from './geometry/flags';
import type { DrawingTransform } from './placement';
import { planeOf, type Planes } from './plane';
import type { DxfRecord } from './record';
import { POLYLINE, RULES, XDATA, type Codes, type Rule } from './rules';

/** A code 10 comes with a 20. One that stands alone would keep its old value unseen. */
function checkPartners(record: DxfRecord, codes: Codes, index: number): void {
  const code = record.code(index);
  if (record.code(index - 1) === code - 10) return;
  if (codes[code - 10] && record.find(code - 10, Math.max(1, index - 8), index) < 0)
    throw record.broken(index, 'pair');
}

export function applyRule(rule: Rule, entity: Entity, from = 1): void {
  const { record } = entity;
  let { codes } = rule;
  for (let i = from; i < record.count; i++) {
    const code = record.code(i);
    if (code >= 20 && code < 28) checkPartners(record, codes, i);
    else if (code === 1001) codes = XDATA;
    else if (rule.parts && (code === 100 || code === 101 || (code >= 300 && code <= 305)))
      codes = rule.parts[`${code} ${record.text(i)}`] ?? codes;
    else if (code < codes.length) codes[code]?.(entity, i);
  }
  if (rule.steps) for (const step of rule.steps) step(entity);
}

function entityOf(record: DxfRecord, rule: Rule, planes: Planes, uniform: boolean): Entity {
  const normal = normalOf(record);
  const plane = normal === UP ? planes.world : planeOf(planes, normal);
  const elevation = plane.tilted && rule.elevation ? record.numberOf(rule.elevation, 0) : 0;
  return { record, planes, plane, elevation, uniform };
}

export class EntityMover {
  /** The POLYLINE whose vertices follow. */
  private polyline: { head: Entity; spatial: boolean; side: number } | undefined;

  constructor(
    private readonly placement: DrawingTransform,
    /** Where the polylines start whose plane is tilted. The head of any other has only widths to scale. */
    private readonly starts: ReadonlyMap<number, Vector>,
  ) {}

  private planesOf(record: DxfRecord): Planes {
    const { placement } = this;
    if (placement.isSimilarity) return placement.middle;
    const { fromX, fromY } = placement.middle.move;
    const { x, y } =
      record.type === 'POLYLINE'
        ? (this.starts.get(record.tagsBefore) ?? { x: fromX, y: fromY })
        : anchorOf(record);
    return placement.at(x, y);
  }

  /** False for a type that there is no rule for. */
  move(record: DxfRecord, planes?: Planes, uniform = false): boolean {
    if (record.type === 'VERTEX') return this.moveVertex(record);
    const isPolyline = record.type === 'POLYLINE';
    const spatial = isPolyline && isSpatialPolyline(record);
    const rule = isPolyline ? (spatial ? POLYLINE.spatialHead : POLYLINE.flatHead) : RULES.get(record.type);
    if (!rule) return record.type === 'SEQEND';
    const head = entityOf(record, rule, planes ?? this.planesOf(record), uniform);
    this.polyline = isPolyline ? { head, spatial, side: head.plane.normal.z } : undefined;
    applyRule(rule, head);
    return true;
  }

  private moveVertex(record: DxfRecord): true {
    const { polyline, placement } = this;
    if (!polyline) throw record.broken(0, 'structure');
    if (isFaceRecord(record)) return true;
    const { head, spatial, side } = polyline;
    const { plane, elevation } = head;
    let entity = head;
    if (!placement.isSimilarity && !spatial && !plane.tilted) {
      const { x, y } = pointOf(record, 10);
      const planes = placement.at(side * x, y);
      entity = {
        record,
        planes,
        plane: side > 0 ? planes.world : planes.mirrored,
        elevation,
        uniform: false,
      };
    }
    applyRule(spatial ? POLYLINE.spatialVertex : POLYLINE.flatVertex, entity);
    // Some programs repeat the elevation in each vertex.
    const z = plane.tilted && !spatial ? record.find(30) : -1;
    if (z >= 0 && Math.abs(record.number(z) - elevation) < 1e-6)
      record.set(z, plane.carry(0, 0, elevation).z);
    return true;
  }
}
