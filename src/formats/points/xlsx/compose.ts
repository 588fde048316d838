/** A new workbook of one sheet. */
import type { Sink } from '../../../text/bytes/stream';
import { ZipWriter } from '../../../text/zip';

export const SHEET_NAME = 'Sitegrid';
const OPEN_XML = 'http://schemas.openxmlformats.org';
const RELATIONS = `${OPEN_XML}/officeDocument/2006/relationships`;
const MAIN = `xmlns="${OPEN_XML}/spreadsheetml/2006/main"`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

const relation = (type: string, target: string): string =>
  `<Relationships xmlns="${OPEN_XML}/package/2006/relationships"><Relationship Id="r1" Type="${RELATIONS}/${type}" Target="${target}"/></Relationships>`;

const PARTS = {
  '[Content_Types].xml':
    `<Types xmlns="${OPEN_XML}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>` +
    `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/></Types>`,
  '_rels/.rels': relation('officeDocument', 'xl/workbook.xml'),
  'xl/_rels/workbook.xml.rels': relation('worksheet', 'worksheets/sheet1.xml'),
  'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONS}"><sheets><sheet name="${SHEET_NAME}" sheetId="1" r:id="r1"/></sheets></workbook>`,
};

export const MAX_SHEET_ROWS = 1_048_576;

/** `write` takes the XML of rows. */
export async function beginWorkbook(sink: Sink): Promise<{ write: Sink; end: () => Promise<void> }> {
  const zip = new ZipWriter(sink);
  for (const [name, xml] of Object.entries(PARTS)) await zip.add(name, xml);
  await zip.add(
    'xl/worksheets/sheet1.xml',
    `<worksheet ${MAIN}><cols><col min="1" max="5" width="16" customWidth="1"/></cols><sheetData>`,
  );
  return {
    write: zip.write,
    async end() {
      await zip.write(new TextEncoder().encode('</sheetData></worksheet>'));
      await zip.end();
    },
  };
}
