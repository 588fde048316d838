import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of the names on PATH. A missing program fails the test: a skipped browser would look like a tested one. */
export function program(debianPackage: string, ...names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`${names[0]} is not on PATH. Debian has it in the package ${debianPackage}.`);
  return found;
}
