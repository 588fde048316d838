import { Zip, ZipDeflate } from 'fflate';
import type { OutputFile } from './file-names';

/** Packs files as a stream. Where names repeat, later ones get a number. */
export async function zipFiles(files: readonly OutputFile[]): Promise<Blob> {
  const parts: Blob[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    parts.push(new Blob([chunk]));
  });
  const taken = new Set<string>();
  for (const { name, content } of files) {
    let unique = name;
    for (let n = 2; taken.has(unique.toLowerCase()); n++) unique = name.replace(/(\.[^./]*)?$/, `-${n}$1`);
    taken.add(unique.toLowerCase());
    const entry = new ZipDeflate(unique, { level: 3 });
    zip.add(entry);
    const reader = content.stream().getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read()) entry.push(next.value);
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  return new Blob(parts, { type: 'application/zip' });
}
