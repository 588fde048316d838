/** A user coordinate system (UCS) moves with the drawing. The world's own system stays the world's. */
import { asEntity, unitLength, worldDirection, worldPoint } from './edits';
import { headerVariable } from './header';
import type { DrawingTransform } from './placement';
import type { DxfRecord } from './record';

/** Takes the indices of the origin and the two axes, and tells whether it has moved them. */
function moveAt(
  record: DxfRecord,
  indices: readonly number[],
  placement: DrawingTransform,
  named: boolean,
): boolean {
  const [origin = -1, ...axes] = indices;
  const code = (index: number): number => record.code(index) % 100;
  if (indices.some((index) => index < 0 || code(index) < 10 || code(index) > 17)) return false;
  const [x = 0, y = 0, ...directions] = indices.flatMap((i) => [
    record.number(i),
    record.number(record.partner(i)),
  ]);
  const entity = asEntity(record, placement.similarAt(x, y));
  if (!named && [x, y, ...directions].join() === '0,0,1,0,0,1') {
    if (record.code(origin + 2) === record.code(origin) + 20) unitLength(entity, origin + 2);
    return false;
  }
  worldPoint(entity, origin);
  for (const axis of axes) worldDirection(entity, axis);
  return true;
}

/** Tells whether a UCS is active. */
export function moveActiveUcs(header: DxfRecord, placement: DrawingTransform): boolean {
  const indices = ['$UCSORG', '$UCSXDIR', '$UCSYDIR'].map((name) => headerVariable(header, name));
  return moveAt(header, indices, placement, header.text(headerVariable(header, '$UCSNAME')) !== '');
}

const CODES = { UCS: [10, 11, 12], LAYOUT: [13, 16, 17], view: [110, 111, 112] };
const NAMED_UCS = 345;

/** An entry of the table, or the UCS that a view, a viewport or the layout of model space keeps. */
export function moveUcs(record: DxfRecord, placement: DrawingTransform, from = 1): void {
  const { type } = record;
  const indices = CODES[type === 'UCS' || type === 'LAYOUT' ? type : 'view'].map((code) =>
    record.find(code, from),
  );
  moveAt(record, indices, placement, type === 'UCS' || /[^0]/.test(record.textOf(NAMED_UCS)));
}
