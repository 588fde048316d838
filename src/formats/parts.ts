/** Files that belong together: one that its format knows, and the sidecars that lie beside it under its name. */
import type { InputFile } from '../text/bytes/stream';
import { declarationOf } from './registry';

export interface NamedFile {
  /** With its folder, where files of one name may lie in several. */
  readonly name: string;
  readonly file: InputFile;
}

function split(name: string): { stem: string; extension: string } {
  const [, stem = '', extension = ''] = /^(.+?)(?:\.([^./\\]*))?$/s.exec(name.toLowerCase()) ?? [];
  return { stem, extension };
}

/**
 * Groups files by their indices, each with its main file first. A file that cannot be read stands alone, to be refused
 * in its turn.
 */
export async function groupParts(files: readonly NamedFile[]): Promise<number[][]> {
  const groups: [NamedFile, ...NamedFile[]][] = [];
  for (const main of files) {
    const { stem } = split(main.name);
    const beside = files.filter((other) => other !== main && split(other.name).stem === stem);
    const declaration = beside.length > 0 ? await declarationOf(main.file).catch(() => undefined) : undefined;
    const sidecars = (declaration?.sidecars ?? []).flatMap(
      (extension) => beside.find(({ name }) => split(name).extension === extension) ?? [],
    );
    groups.push([main, ...sidecars]);
  }
  const taken = new Set(groups.flatMap(([, ...sidecars]) => sidecars));
  return groups.filter(([main]) => !taken.has(main)).map((group) => group.map((part) => files.indexOf(part)));
}

/** As a format takes them. Undefined if there are none. */
export function sidecarsOf<T extends NamedFile>(parts: readonly T[]): Record<string, T['file']> | undefined {
  if (parts.length === 0) return undefined;
  return Object.fromEntries(parts.map(({ name, file }) => [split(name).extension, file]));
}
