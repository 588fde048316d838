/** Finds the project in a file, whatever its name. */
import type { FileInfo } from '../../formats/format';
import { declarationOf, formatOf } from '../../formats/registry';
import { readBytes, type InputFile } from '../../text/bytes/stream';
import { decode, startsWithText } from '../../text/encoding';
import { Refusal } from '../../text/refusal';
import type { ZipEntry } from '../../text/unzip';
import type { Draft } from '../evaluate';
import { FORM_VERSION, MAX_PROJECT_MEGABYTES, PROJECT_EXTENSION } from './document';
import { openDocument } from './parse';

/** A report grows when it is signed or stamped, and a project file with its register. */
const MAX_GROWN_MEGABYTES = 50;
const HEAD_BYTES = 200;

function checkSize(size: number, megabytes: number): void {
  if (size > megabytes * 1e6) throw new Refusal({ code: 'tooLarge', megabytes });
}

export interface Carried {
  readonly json: string;
  /** The other files, if it came in a ZIP. */
  readonly beside: readonly ZipEntry[];
}

export async function unpacked(entry: ZipEntry): Promise<Blob> {
  const pieces = [];
  for await (const chunk of entry.chunks()) pieces.push(new Blob([chunk]));
  return new Blob(pieces);
}

/** The one nearest the top. A Mac adds a hidden twin of each file. */
async function inArchive(file: InputFile): Promise<Carried | undefined> {
  const refuse = (): never => {
    throw new Refusal({ code: 'brokenArchive' });
  };
  const entries = await (await import('../../text/unzip')).zipEntries(file, refuse);
  const [project] = entries
    .filter(({ name }) => name.toLowerCase().endsWith(PROJECT_EXTENSION) && !/(^|\/)\._/.test(name))
    .sort((a, b) => a.name.split('/').length - b.name.split('/').length);
  if (!project) return undefined;
  checkSize(project.size, MAX_GROWN_MEGABYTES);
  const json = decode(await readBytes(await unpacked(project)));
  return { json, beside: entries.filter((entry) => entry !== project) };
}

/** The text of a project file, also from a report or a ZIP. Undefined for a file in a format of data. */
export async function carriedProject(file: InputFile): Promise<Carried | undefined> {
  const head = await readBytes(file, 0, HEAD_BYTES);
  const isZip = startsWithText(head, 'PK\x03\x04');
  const archived = isZip ? await inArchive(file) : undefined;
  if (archived) return archived;
  if (!(await declarationOf(file)).capabilities.rows) return undefined;
  if (isZip) throw new Refusal({ code: 'notAProject' });
  const isPdf = startsWithText(head, '%PDF-');
  const hasRegister = Number(/"version":\s*(\d+)/.exec(decode(head))?.[1]) > FORM_VERSION;
  checkSize(file.size, isPdf || hasRegister ? MAX_GROWN_MEGABYTES : MAX_PROJECT_MEGABYTES);
  const bytes = await readBytes(file);
  const json = isPdf ? await (await import('./attachment')).attachedProject(bytes) : bytes;
  if (isPdf) checkSize(json.length, MAX_PROJECT_MEGABYTES);
  return { json: decode(json), beside: [] };
}

/** A file's stamp, or its model. No more of the file is read than that needs. */
export async function statedIn(file: InputFile): Promise<Pick<FileInfo, 'model' | 'stamp'>> {
  if ((await declarationOf(file)).capabilities.rows) return {};
  const format = await formatOf(file);
  if (format.stampOf) return { stamp: await format.stampOf(file) };
  return format.inspect(file, {}, { wanted: 'local', isMap: () => false }, {});
}

/** Opens a project file, a report, a ZIP with a project, a georeferenced model or a stamped file. */
export async function openProjectFile(file: InputFile): Promise<Draft> {
  const carried = await carriedProject(file);
  return carried ? openDocument(carried.json) : (await import('./stated')).draftIn(await statedIn(file));
}
