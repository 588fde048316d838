/** A file is known by its content, never by its name. A format's code is loaded when a file needs it. */
import { checkFileSize, readBytes, type InputFile } from '../text/bytes/stream';
import { isDrawing } from './dxf/recognise';
import type { DataFormat, FileInfo } from './format';
import { isModel } from './ifc/recognise';
import { isLandXml } from './landxml/recognise';
import { isCloud } from './las/recognise';
import { isWorldFile } from './world/recognise';

const HEAD_BYTES = 4096;

/** `megabytes` is the limit, where it is not the usual one. */
const FORMATS = [
  { recognises: isDrawing, load: () => import('./dxf/format') },
  { recognises: isModel, load: () => import('./ifc/format'), megabytes: 10_000 },
  { recognises: isLandXml, load: () => import('./landxml/format'), megabytes: 10_000 },
  { recognises: isCloud, load: () => import('./las/format'), megabytes: 50_000 },
  { recognises: isWorldFile, load: () => import('./world/format') },
] as const;

/** Point lists have no mark of their own. They get the files that no other format claims. */
const loadLists = (): Promise<typeof import('./points/format')> => import('./points/format');

type Loaded = Awaited<ReturnType<(typeof FORMATS)[number]['load'] | typeof loadLists>>['default'];
export type KnownOutcome = Awaited<ReturnType<Loaded['rewrite']>>;

export async function formatOf(file: InputFile): Promise<DataFormat<FileInfo, KnownOutcome>> {
  const head = await readBytes(file, 0, HEAD_BYTES);
  const entry = FORMATS.find(({ recognises }) => recognises(head));
  checkFileSize(file, entry && 'megabytes' in entry ? entry.megabytes : undefined);
  return (await (entry?.load ?? loadLists)()).default;
}

/** Whether a format other than the lists' claims the file. No format's code is loaded for that. */
export async function hasOwnFormat(file: InputFile): Promise<boolean> {
  const head = await readBytes(file, 0, HEAD_BYTES);
  return FORMATS.some(({ recognises }) => recognises(head));
}
