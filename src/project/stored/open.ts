import { declarationOf } from '../../formats/registry';
import { readBytes, type InputFile } from '../../text/bytes/stream';
import { decode, startsWithText } from '../../text/encoding';
import { Refusal } from '../../text/refusal';
import type { Draft } from '../evaluate';
import { MAX_PROJECT_MEGABYTES } from './document';
import { openDocument } from './parse';

/** A report grows when it is signed or stamped. */
const MAX_REPORT_MEGABYTES = 50;

function checkSize(size: number, megabytes: number): void {
  if (size > megabytes * 1e6) throw new Refusal({ code: 'tooLarge', megabytes });
}

/** Opens a project file, a report, a georeferenced model or a stamped file, whatever its name. */
export async function openProjectFile(file: InputFile): Promise<Draft> {
  const { placed, rows } = (await declarationOf(file)).capabilities;
  if (placed) return (await import('./model')).openModel(file);
  const isPdf = startsWithText(await readBytes(file, 0, 5), '%PDF-');
  if (!isPdf && !rows) {
    const { readStamp, stampIn } = await import('./stamp');
    const stamp = await stampIn(file);
    if (stamp === undefined) throw new Refusal({ code: 'noStamp' });
    return (await readStamp(stamp)).project.draft;
  }
  checkSize(file.size, isPdf ? MAX_REPORT_MEGABYTES : MAX_PROJECT_MEGABYTES);
  const bytes = await readBytes(file);
  const json = isPdf ? await (await import('./attachment')).attachedProject(bytes) : bytes;
  checkSize(json.length, MAX_PROJECT_MEGABYTES);
  return openDocument(decode(json));
}
