/** Tells a project from data by a glance, before any reader is loaded. */
import { readBytes, type InputFile } from '../../text/bytes/stream';
import { decode, startsWithText } from '../../text/encoding';
import type { Problem } from '../../text/refusal';
import { FORMAT, PROJECT_EXTENSION } from './document';

const GLANCE_BYTES = 1 << 16;

/** `perhaps` is any PDF or JSON, which only reading it settles. */
export async function signsOfProject(name: string, file: InputFile): Promise<'sure' | 'perhaps' | 'none'> {
  if (name.toLowerCase().endsWith(PROJECT_EXTENSION)) return 'sure';
  const head = await readBytes(file, 0, GLANCE_BYTES);
  if (startsWithText(head, 'PK\x03\x04')) {
    const ends = [head, await readBytes(file, Math.max(0, file.size - GLANCE_BYTES))];
    return ends.some((end) => new TextDecoder().decode(end).includes(PROJECT_EXTENSION)) ? 'sure' : 'none';
  }
  if (startsWithText(head, '%PDF-')) return 'perhaps';
  const text = decode(head);
  return /^\s*\{\s*"/.test(text) ? (text.includes(`"${FORMAT}"`) ? 'sure' : 'perhaps') : 'none';
}

/** Whether a PDF or JSON was refused as a project because it holds none. */
export const holdsNoProject = ({ code }: Problem): boolean =>
  ['notAProject', 'brokenJson', 'tooLarge', 'pdfWithoutProject', 'brokenPdf'].includes(code);
