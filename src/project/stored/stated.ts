import type { FileInfo } from '../../formats/format';
import { Refusal } from '../../text/refusal';
import type { Draft } from '../evaluate';
import { readStamp } from './stamp';

/** The project that a data file names: by its stamp, or as a georeferenced model. */
export async function draftIn({ model, stamp }: Pick<FileInfo, 'model' | 'stamp'>): Promise<Draft> {
  if (model) return (await import('./model')).modelDraft(model);
  if (stamp === undefined) throw new Refusal({ code: 'noStamp' });
  return (await readStamp(stamp)).project.draft;
}
