/** Whether a file is what `--save` or `--record` writes, so that a new one may take its place. */
import { readFile } from 'node:fs/promises';
import { LANGUAGES } from '../messages/language';
import { recordText } from '../messages/record';
import { FORMAT } from '../project/stored/document';

/** No project file or record is larger. */
const MAX_BYTES = 100e6;

function isProject(bytes: Uint8Array): boolean {
  const value: unknown = JSON.parse(new TextDecoder().decode(bytes));
  return typeof value === 'object' && value !== null && 'format' in value && value.format === FORMAT;
}

/** A report or a plotted plan is a PDF too, so its maker and its title decide. */
async function isRecord(bytes: Buffer): Promise<boolean> {
  if (bytes.toString('latin1', 0, 5) !== '%PDF-') return false;
  const pdf = await (await import('@cantoo/pdf-lib')).PDFDocument.load(bytes, { updateMetadata: false });
  return (
    pdf.getCreator()?.startsWith('Sitegrid ') === true &&
    LANGUAGES.some((language) => pdf.getTitle()?.endsWith(recordText[language].title))
  );
}

export async function isOwnKind(option: '--save' | '--record', path: string, size: number): Promise<boolean> {
  if (size > MAX_BYTES) return false;
  return readFile(path)
    .then((bytes) => (option === '--save' ? isProject(bytes) : isRecord(bytes)))
    .catch(() => false);
}
