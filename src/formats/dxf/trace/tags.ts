/** Points and lists of values, as a record holds them. */
import type { Vector } from '../../../core/vector';
import type { DxfRecord } from '../record';

/** The point whose X is the tag at `index`. */
export function vectorAt(record: DxfRecord, index: number): Vector {
  const partner = record.partner(index);
  const hasZ = record.code(partner + 1) === record.code(index) + 20;
  return { x: record.number(index), y: record.number(partner), z: hasZ ? record.number(partner + 1) : 0 };
}

/** The first point with a code, within a range of tags. */
export function vectorIn(record: DxfRecord, code: number, from?: number, to?: number): Vector | undefined {
  const index = record.find(code, from, to);
  return index < 0 ? undefined : vectorAt(record, index);
}

export function numberIn(record: DxfRecord, code: number, from?: number, to?: number): number | undefined {
  const index = record.find(code, from, to);
  return index < 0 ? undefined : record.number(index);
}

/** The index of every tag with a code. */
export function indicesOf(record: DxfRecord, code: number, from = 1, to = record.count): number[] {
  const found = [];
  for (let i = record.find(code, from, to); i >= 0; i = record.find(code, i + 1, to)) found.push(i);
  return found;
}

export const vectorsOf = (record: DxfRecord, code: number, from?: number, to?: number): Vector[] =>
  indicesOf(record, code, from, to).map((i) => vectorAt(record, i));

export const numbersOf = (record: DxfRecord, code: number, from?: number, to?: number): number[] =>
  indicesOf(record, code, from, to).map((i) => record.number(i));
