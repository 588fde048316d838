import { checkFileSize, readBytes, type InputFile } from '../../text/bytes/stream';
import { startsWithText } from '../../text/encoding';
import { Refusal } from '../../text/refusal';
import { isDrawing } from '../dxf/recognise';
import type { Hints } from '../coordinates';
import { refuseForeign } from './foreign';
import type { PointList, ListReadOptions } from './list';
import { openText } from './text/open';

/** A file is known by its content, never by its name. */
export async function openList(file: InputFile, options: ListReadOptions, hints: Hints): Promise<PointList> {
  checkFileSize(file);
  const head = await readBytes(file, 0, 8192);
  if (startsWithText(head, 'PK\x03\x04'))
    return (await import('./xlsx/open')).openWorkbook(file, options, hints);
  if (startsWithText(head, '\xd0\xcf\x11\xe0')) throw new Refusal({ code: 'otherWorkbook' });
  if (isDrawing(head)) throw new Refusal({ code: 'foreignFile', kind: 'dxf' });
  refuseForeign(head, 'wkt');
  // A column of geometries is the cause only where no columns of coordinates are found beside it.
  const list = await openText(file, options, hints).catch((error: unknown) => {
    refuseForeign(head);
    throw error;
  });
  if (list.layout.foundBy === 'shape') refuseForeign(head);
  return list;
}
