/** The command line reads its data from the built page beside it. */
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createEgm96 } from '../core/geodesy/geoid';
import type { ReportAssets } from '../report/report';
import { noteInput } from './places';

/** Every chunk of the built command line lies in dist/cli. */
export const PAGE_FOLDER = join(fileURLToPath(import.meta.url), '../../page');

function readAsset(...parts: string[]): Promise<Buffer<ArrayBuffer>> {
  const path = join(PAGE_FOLDER, ...parts);
  noteInput(path);
  return readFile(path);
}

export const geoid = createEgm96((name) => readAsset('geoid', name));

export const builtInShiftGrid = async (): Promise<Blob> =>
  new Blob([await readAsset('shift', 'BETA2007.gsb')]);

export async function reportAssets(): Promise<ReportAssets> {
  const names = await readdir(join(PAGE_FOLDER, 'assets'));
  const read = (weight: string): Promise<Uint8Array> =>
    readAsset('assets', names.find((name) => name.startsWith(`SourceSans3-${weight}`)) ?? weight);
  return { fonts: { regular: await read('Regular'), bold: await read('Semibold') }, geoid };
}
