/** The kinds of entity that code 70 tells apart. */
import type { DxfRecord } from '../record';

const SPATIAL = 8 | 16 | 64;
const FACE_RECORD = 128;
const MESH_VERTEX = 64;
const ORDINATE = 6;

export const isSpatialPolyline = (record: DxfRecord): boolean => (record.numberOf(70, 0) & SPATIAL) !== 0;
export const isFaceRecord = (record: DxfRecord): boolean =>
  (record.numberOf(70, 0) & (FACE_RECORD | MESH_VERTEX)) === FACE_RECORD;
export const isOrdinate = (record: DxfRecord): boolean =>
  record.type === 'DIMENSION' && (record.numberOf(70, 0) & 7) === ORDINATE;
