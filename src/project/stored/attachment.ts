/** The project file that a report carries as a PDF attachment. */
import {
  decodePDFRawStream,
  PDFArray,
  PDFDict,
  PDFDocument,
  PDFHexString,
  PDFName,
  PDFRawStream,
  PDFString,
} from '@cantoo/pdf-lib';
import { latin1 } from '../../text/bytes/latin1';
import { Refusal } from '../../text/refusal';
import { MAX_PROJECT_MEGABYTES, PROJECT_EXTENSION } from './document';
import { checkPdfBulk } from './pdf-bulk';

export async function attachProject(pdf: PDFDocument, json: string): Promise<void> {
  await pdf.attach(new TextEncoder().encode(json), `project${PROJECT_EXTENSION}`, {
    mimeType: 'application/json',
  });
}

/** The library's own list of attachments would unpack them all, whatever their size. */
function projectStream({ catalog }: PDFDocument): PDFRawStream | undefined {
  const dictionary = (parent: PDFDict | undefined, key: string): PDFDict | undefined =>
    parent?.lookupMaybe(PDFName.of(key), PDFDict);
  const files = dictionary(dictionary(catalog, 'Names'), 'EmbeddedFiles')?.lookupMaybe(
    PDFName.of('Names'),
    PDFArray,
  );
  for (let i = 0; files && i < files.size(); i += 2) {
    if (!files.lookup(i, PDFString, PDFHexString).decodeText().endsWith(PROJECT_EXTENSION)) continue;
    const stream = dictionary(files.lookup(i + 1, PDFDict), 'EF')?.lookup(PDFName.of('F'));
    if (stream instanceof PDFRawStream) return stream;
  }
  return undefined;
}

/** Deflated data end with the Adler-32 of their content (RFC 1950), perhaps before a line end. The library ignores it. */
function isIntact({ dict, contents }: PDFRawStream, content: Uint8Array): boolean {
  if (dict.lookup(PDFName.of('Filter')) !== PDFName.of('FlateDecode')) return true;
  let [a, b] = [1, 0];
  for (const byte of content) b = (b + (a = (a + byte) % 65521)) % 65521;
  return latin1(contents.subarray(-8)).includes(String.fromCharCode(b >> 8, b & 255, a >> 8, a & 255));
}

/** It stops one byte beyond the limit of a project. */
export async function attachedProject(bytes: Uint8Array): Promise<Uint8Array> {
  const limit = MAX_PROJECT_MEGABYTES * 1e6;
  checkPdfBulk(bytes);
  let stream, content;
  try {
    stream = projectStream(
      await PDFDocument.load(bytes, { updateMetadata: false, throwOnInvalidObject: true }),
    );
    content = stream && new Uint8Array(decodePDFRawStream(stream).getBytes(limit + 1));
  } catch {
    throw new Refusal({ code: 'brokenPdf' });
  }
  if (!stream || !content) throw new Refusal({ code: 'pdfWithoutProject' });
  if (content.length <= limit && !isIntact(stream, content)) throw new Refusal({ code: 'brokenPdf' });
  return content;
}
