/** A file is known by its content, never by its name. */
import { checkFileSize, readBytes, type InputFile } from '../text/bytes/stream';
import { drawings } from './dxf/declaration';
import type { Declaration, FileInfo, FormatCode, FormatOptions } from './format';
import { models } from './ifc/declaration';
import { landXml } from './landxml/declaration';
import { clouds } from './las/declaration';
import { lists } from './points/declaration';
import { worldFiles } from './world/declaration';

const HEAD_BYTES = 4096;

const FORMATS = [drawings, models, landXml, clouds, worldFiles, lists] as const;

type Loaded = Awaited<ReturnType<(typeof FORMATS)[number]['load']>>['default'];
export type KnownOutcome = Awaited<ReturnType<Loaded['rewrite']>>;
type KnownDeclaration = Declaration<FormatCode<FileInfo, KnownOutcome>>;
export type DataFormat = KnownDeclaration & FormatCode<FileInfo, KnownOutcome>;

/** No format's code is loaded for this. */
export async function declarationOf(file: InputFile): Promise<KnownDeclaration> {
  const head = await readBytes(file, 0, HEAD_BYTES);
  return FORMATS.find(({ recognises }) => recognises(head)) ?? lists;
}

/** Refuses a file that is empty, or too large for its format. */
export async function formatOf(file: InputFile): Promise<DataFormat> {
  const declaration = await declarationOf(file);
  checkFileSize(file, declaration.megabytes);
  return { ...declaration, ...(await declaration.load()).default };
}

/** What the result of a file of this name is called, where that must be known before the file is read. */
export function resultNameOf(name: string, options: Pick<FormatOptions, 'format'> = {}): string {
  return FORMATS.reduce((own, format: Declaration) => format.resultName?.(own, options) ?? own, name);
}
