/** Which file a path means, whatever links lead to it; and which files this call reads. */
import { fstatSync, readlinkSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';

/** As many as Linux follows. */
const MAX_LINKS = 40;
const IGNORES_CASE = process.platform === 'win32' || process.platform === 'darwin';

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Of a path or a descriptor. Undefined where there is nothing. */
export const statsOf = (file: string | number): BigIntStats | undefined =>
  attempt(() =>
    typeof file === 'string' ? statSync(file, { bigint: true }) : fstatSync(file, { bigint: true }),
  );

/** Without links, also for a file or folder that is yet to be made, and for a link to one. */
export function realPath(path: string, links = 0): string {
  const real = attempt(() => realpathSync.native(path));
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const folder = realPath(dirname(path), links);
  const link = links < MAX_LINKS ? attempt(() => readlinkSync(join(folder, basename(path)))) : undefined;
  if (link === undefined) return join(folder, basename(path));
  return realPath(isAbsolute(link) ? link : folder + sep + link, links + 1);
}

/** Some network drives number no files. */
const numberOf = (stats: BigIntStats | undefined): string | undefined =>
  stats && stats.ino !== 0n ? `${stats.dev}:${stats.ino}` : undefined;

/** The same for all names of one file, hard links included. */
export function identityOf(path: string): string {
  return (
    numberOf(statsOf(path)) ?? (IGNORES_CASE ? realPath(path).normalize().toLowerCase() : realPath(path))
  );
}

export const standardIdentity = (): string => numberOf(statsOf(1)) ?? 'standard output';

/** Of the file that the shell has redirected standard error into, if it has. */
export const logIdentity = (): string | undefined =>
  statsOf(2)?.isFile() ? numberOf(statsOf(2)) : undefined;

const inputs = new Map<string, string>();

/** From now on no output may land on this file. A terminal or a pipe holds nothing that could be lost. */
export function noteInput(path: string): void {
  const stats = statsOf(path);
  if ((!stats || stats.isFile()) && !inputs.has(identityOf(path))) inputs.set(identityOf(path), path);
}

/** The name under which the call reads this file, if it does. */
export const inputNamed = (identity: string): string | undefined => inputs.get(identity);
