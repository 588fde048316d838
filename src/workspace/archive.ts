/** A project as a file: alone, or in one ZIP with its files. */
import { projectFile, type ProjectDocument } from '../project/stored/document';
import { carriedProject, openProjectFile, unpacked } from '../project/stored/open';
import { openDocument } from '../project/stored/parse';
import { fileStem } from '../project/title';
import type { InputFile } from '../text/bytes/stream';
import { checksumOf } from '../text/checksum';
import type { OutputFile } from '../text/files';
import { Refusal } from '../text/refusal';
import type { ZipEntry } from '../text/unzip';
import { parseWork, withBelongings } from './stored';
import { newId, newWork, partsOf, type Part, type Work } from './work';

/** An archive is unpacked into memory. */
const MAX_MEGABYTES = 2000;

export interface Opened {
  readonly work: Work;
  /** The files that came with it, by checksum. */
  readonly bytes: ReadonlyMap<string, Blob>;
  /** Whether it came in a ZIP, which should have had them all. */
  readonly isArchive: boolean;
}

/** The ids of parts name bytes in this window, so none is taken from a file. */
function withOwnIds(work: Work): Work {
  const own = (part: Part): Part => ({ ...part, id: newId() });
  const sources = work.sources.map(({ parts: [main, ...sidecars], shiftGrid, ...source }) => ({
    ...source,
    parts: [own(main), ...sidecars.map(own)] as const,
    ...(shiftGrid && { shiftGrid: own(shiftGrid) }),
  }));
  return { ...work, sources };
}

/** A file is known by its checksum, wherever it lies in the archive. */
async function bytesOf(parts: readonly Part[], entries: readonly ZipEntry[]): Promise<Map<string, Blob>> {
  const likely = entries.filter((entry) => parts.some(({ size }) => size === entry.size));
  if (likely.reduce((sum, { size }) => sum + size, 0) > MAX_MEGABYTES * 1e6)
    throw new Refusal({ code: 'tooLarge', megabytes: MAX_MEGABYTES });
  const bytes = new Map<string, Blob>();
  for (const entry of likely) {
    const blob = await unpacked(entry);
    const sha256 = await checksumOf(blob);
    if (parts.some((part) => part.sha256 === sha256)) bytes.set(sha256, blob);
  }
  return bytes;
}

/** Opens all that `openProjectFile` does, with the files and the register where it has them. */
export async function openWork(file: InputFile, withBytes = true): Promise<Opened> {
  const carried = await carriedProject(file);
  if (!carried)
    return { work: newWork({ draft: await openProjectFile(file) }), bytes: new Map(), isArchive: false };
  const draft = await openDocument(carried.json);
  const { sources, register } = parseWork(carried.json);
  const work = withOwnIds(newWork({ draft, sources, register }));
  return {
    work,
    bytes: await bytesOf(withBytes ? partsOf(work) : [], carried.beside),
    isArchive: carried.beside.length > 0,
  };
}

export type Belongings = Pick<Work, 'sources' | 'register'>;

export const workFile = (document: ProjectDocument, belongings: Belongings): OutputFile =>
  projectFile(withBelongings(document, belongings));

/** `files` are those of its parts that are at hand. */
export async function workArchive(
  document: ProjectDocument,
  belongings: Belongings,
  files: readonly OutputFile[],
): Promise<OutputFile> {
  const { zipFiles } = await import('../text/zip');
  const packed = files.map(({ name, content }) => ({
    name: `files/${name.replace(/[/\\:]|^\.+$/g, '_')}`,
    content,
  }));
  return {
    name: `${fileStem(document.form)}.sitegrid.zip`,
    content: await zipFiles([workFile(document, belongings), ...packed]),
  };
}
