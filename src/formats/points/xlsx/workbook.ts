/**
 * A workbook as the parts of its ZIP. The spreadsheet libraries rebuild a file from their own model and lose
 * what they do not know, so the coordinate cells are replaced in the sheet's XML and all else is copied.
 */
import { checkFileSize, type InputFile } from '../../../text/bytes/stream';
import { Refusal } from '../../../text/refusal';
import { zipEntries, type ZipEntry } from '../../../text/unzip';
import { archiveKind } from '../foreign';
import { cellStyles, type CellStyle } from './styles';
import { attribute, elements, stringItem } from './xml';

const MAX_PACKED_MEGABYTES = 50;
const MAX_UNPACKED_MEGABYTES = 500;
export const WORKBOOK_PART = 'xl/workbook.xml';

export interface Workbook {
  readonly parts: ReadonlyMap<string, Uint8Array>;
  readonly sheets: readonly { readonly name: string; readonly part: string }[];
  readonly strings: readonly string[];
  readonly styles: readonly CellStyle[];
  readonly stylesPart?: string;
  readonly showsUnits: boolean;
}

export function refuseWorkbook(): never {
  throw new Refusal({ code: 'brokenWorkbook' });
}

async function contentOf(entry: ZipEntry): Promise<Uint8Array> {
  const bytes = new Uint8Array(entry.size);
  let length = 0;
  for await (const chunk of entry.chunks()) {
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes;
}

async function unpack(file: InputFile): Promise<Workbook['parts']> {
  checkFileSize(file, MAX_PACKED_MEGABYTES);
  const entries = await zipEntries(file, (cause) => {
    throw new Refusal({ code: cause === 'broken' ? 'brokenWorkbook' : 'otherWorkbook' });
  });
  const names = entries.map(({ name }) => name);
  if (!names.includes(WORKBOOK_PART))
    throw new Refusal(
      names.includes('content.xml')
        ? { code: 'otherWorkbook' }
        : { code: 'foreignFile', kind: archiveKind(names) },
    );
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_UNPACKED_MEGABYTES * 1e6)
    throw new Refusal({ code: 'tooLarge', megabytes: MAX_UNPACKED_MEGABYTES });
  const parts = new Map<string, Uint8Array>();
  for (const entry of entries) parts.set(entry.name, await contentOf(entry));
  return parts;
}

export async function readWorkbook(file: InputFile): Promise<Workbook> {
  const parts = await unpack(file);
  const xml = (part = ''): string => new TextDecoder().decode(parts.get(part));

  const relations = Array.from(elements(xml('xl/_rels/workbook.xml.rels'), 'Relationship'), (relation) => {
    const target = attribute(relation, 'Target') ?? '';
    return {
      id: attribute(relation, 'Id'),
      type: attribute(relation, 'Type') ?? '',
      part: target.startsWith('/') ? target.slice(1) : `xl/${target}`,
    };
  });
  const related = (type: string): string | undefined =>
    relations.find((relation) => relation.type.endsWith(type))?.part;
  const sheetParts = new Map(
    relations.flatMap(({ id, type, part }) => (type.endsWith('/worksheet') ? [[id, part] as const] : [])),
  );
  const sheets = Array.from(elements(xml(WORKBOOK_PART), 'sheet'), (sheet) => ({
    name: attribute(sheet, 'name') ?? '',
    part: sheetParts.get(attribute(sheet, 'id')) ?? '',
    isHidden: /hidden/i.test(attribute(sheet, 'state') ?? ''),
  }))
    .filter(({ part }) => part !== '' && parts.has(part))
    .sort((a, b) => Number(a.isHidden) - Number(b.isHidden));
  if (sheets.length === 0 || new Set(sheets.map(({ part }) => part)).size < sheets.length) refuseWorkbook();

  const styles = cellStyles(xml(related('/styles')));
  return {
    parts,
    sheets,
    strings: Array.from(elements(xml(related('/sharedStrings')), 'si'), ({ content }) => stringItem(content)),
    styles,
    showsUnits: styles.some(({ unit }) => unit !== undefined),
    stylesPart: related('/styles'),
  };
}
