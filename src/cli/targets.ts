/**
 * Where outputs may go. None lands on a file that the call reads, on a write-protected one or on another output, and
 * `--save` and `--record` replace only their own kind. Only a checked `Target` can be written.
 */
import { accessSync, constants } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { outputText } from '../messages/outputs';
import { UsageError, withFile } from './files';
import { callLanguage } from './invocation';
import { identityOf, inputNamed, logIdentity, realPath, standardIdentity, statsOf } from './places';
import { checkStandard } from './standard-output';

export interface Output {
  readonly option: '-o' | '--save' | '--record';
  /** As it was typed. Without one it is standard output. */
  readonly path?: string;
}

export interface Target extends Output {
  /** A file is replaced whole; a device or a pipe is written into. */
  readonly kind: 'file' | 'device' | 'standard';
  /** For a file: its path without links, so that a link stays one. */
  readonly real: string;
}

/** The name of each output by its identity. */
type Taken = ReadonlyMap<string, string>;

function targetOf(output: Output): Target {
  const { path } = output;
  // /dev/stdout leads to whatever the shell has opened, and that may be a file to append to.
  if (path === undefined || identityOf(path) === standardIdentity())
    return { ...output, kind: 'standard', real: '' };
  const real = realPath(path);
  const isFile = statsOf(path) === undefined || statsOf(real)?.isFile() === true;
  return isFile ? { ...output, kind: 'file', real } : { ...output, kind: 'device', real: path };
}

const identityIn = ({ kind, real }: Target): string =>
  kind === 'standard' ? standardIdentity() : identityOf(real);

/** Root may write anywhere, so the owner's bit counts too. Windows sets that of a folder for other ends. */
function isProtected(path: string): boolean {
  const stats = statsOf(path);
  if (!stats || (process.platform === 'win32' && stats.isDirectory())) return false;
  try {
    accessSync(path, constants.W_OK);
  } catch {
    return true;
  }
  return (Number(stats.mode) & constants.S_IWUSR) === 0;
}

const isWithin = (path: string, folder: string): boolean => (path + sep).startsWith(folder + sep);

/** `made` is a folder that will be made, with those that lead to it. */
function folderObstacle({ path = '', real }: Target, made: string | undefined): string | undefined {
  const t = outputText[callLanguage()];
  let folder = dirname(real);
  while (!statsOf(folder) && made !== undefined && isWithin(made, folder) && folder !== dirname(folder))
    folder = dirname(folder);
  const stats = statsOf(folder);
  if (!stats) return t.noFolder(path);
  if (!stats.isDirectory()) return t.isNoFolder(folder);
  return isProtected(folder) ? t.isProtected(folder) : undefined;
}

async function obstacleOf(target: Target, taken: Taken, made?: string): Promise<string | undefined> {
  const t = outputText[callLanguage()];
  const { option, path = t.standardOutput, kind, real } = target;
  const stats = statsOf(kind === 'standard' ? 1 : real);
  // A terminal or /dev/null takes any number of outputs.
  if (stats?.isCharacterDevice()) return undefined;
  const [input, other] = [inputNamed(identityIn(target)), taken.get(identityIn(target))];
  if (input !== undefined) return t.isInput(path, input);
  if (other !== undefined) return t.isOutput(path, other);
  if (kind === 'standard') return undefined;
  if (identityIn(target) === logIdentity()) return t.isOutput(path, t.standardError);
  if (stats?.isDirectory() || path.endsWith('/') || (made !== undefined && isWithin(made, real)))
    return t.isFolder(path);
  if (kind === 'device') return undefined;
  if (isProtected(real)) return t.isProtected(path);
  const size = Number(stats?.size ?? 0);
  if (option !== '-o' && size > 0 && !(await (await import('./own-kind')).isOwnKind(option, real, size)))
    return t.otherKind[option](path);
  return folderObstacle(target, made);
}

/** Checks all outputs of a call together, once its inputs are open. Only then is `folder` made. */
export async function checkTargets<const Outputs extends readonly Output[]>(
  outputs: Outputs,
  folder?: string,
): Promise<{ -readonly [I in keyof Outputs]: Target }> {
  const t = outputText[callLanguage()];
  const made = folder === undefined ? undefined : realPath(join(folder, '.'));
  const taken = new Map<string, string>();
  const targets = outputs.map(targetOf);
  for (const target of targets) {
    const { option, path } = target;
    if (path === undefined) checkStandard();
    const obstacle = await obstacleOf(target, taken, made);
    if (obstacle) throw new UsageError(`${option}: ${obstacle} ${t.nothingWritten}`);
    taken.set(identityIn(target), path === undefined ? t.standardOutput : `${option} ${path}`);
  }
  if (made !== undefined) await withFile(folder ?? made, () => mkdir(made, { recursive: true }));
  return targets as { -readonly [I in keyof Outputs]: Target };
}

const written = new Map<string, string>();

/**
 * Puts a finished file in place, after a last check: an input may have been opened since, and only now does a drive
 * show that it takes two spellings for one name.
 */
export async function occupy(target: Target, place: () => Promise<void>): Promise<void> {
  const { option, path = '' } = target;
  const obstacle = await obstacleOf(target, written);
  if (obstacle) throw new UsageError(`${option}: ${obstacle} ${outputText[callLanguage()].notWritten}`);
  await place();
  written.set(identityIn(target), `${option} ${path}`);
}
