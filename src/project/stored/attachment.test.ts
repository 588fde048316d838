import { deflateSync } from 'node:zlib';
import { PDFDocument, PDFName, PDFRawStream } from '@cantoo/pdf-lib';
import { expect, test } from 'vitest';
import { refusalOf } from '../../../fixtures/helpers';
import { attachedProject, attachProject } from './attachment';
import { openProjectFile } from './open';

/** A PDF whose attached project is these deflated bytes. */
async function reportWith(packed) {
  const pdf = await PDFDocument.create();
  await attachProject(pdf, '');
  await pdf.flush();
  for (const [reference, { dict }] of pdf.context.enumerateIndirectObjects())
    if (dict?.get(PDFName.of('Type')) === PDFName.of('EmbeddedFile'))
      pdf.context.assign(reference, PDFRawStream.of(dict, packed));
  return pdf.save();
}

test('an attachment with a changed digit is refused', async () => {
  const packed = deflateSync('420180.455', { level: 0 });
  expect(String(Buffer.from(await attachedProject(await reportWith(packed))))).toBe('420180.455');
  packed.write('7', packed.indexOf('1'));
  expect(await refusalOf(async () => attachedProject(await reportWith(packed)))).toEqual({
    code: 'brokenPdf',
  });
});

test('an attachment is unpacked no further than the limit', async () => {
  // Whoever went on to its end would find that missing, and call the report broken.
  const report = await reportWith(deflateSync(Buffer.alloc(5e7)).subarray(0, -2000));
  expect(await refusalOf(() => openProjectFile(new Blob([report])))).toEqual({
    code: 'tooLarge',
    megabytes: 5,
  });
});

test.each(['ObjStm', 'XRef'])(
  'a stream of the type %s is unpacked no further than the limit',
  async (type) => {
    const packed = deflateSync(Buffer.alloc(6e7, ' '));
    const head = `%PDF-1.7\n1 0 obj\n<< /Type /${type} /N 0 /First 0 /Filter /FlateDecode /Length ${packed.length} >>\nstream\n`;
    const report = new Blob([head, packed, '\nendstream\nendobj\n']);
    expect(await refusalOf(() => openProjectFile(report))).toEqual({ code: 'tooLarge', megabytes: 50 });
  },
);
