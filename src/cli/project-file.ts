import type { Opened } from '../workspace/archive';
import { withInput } from './files';

const known = new Map<string, Promise<Opened>>();

/** What `--project` names. It is read once, and its files are unpacked only for a command that asks for them first. */
export function openProject(path: string, withBytes = false): Promise<Opened> {
  const opened =
    known.get(path) ??
    withInput(path, async (file) => (await import('../workspace/archive')).openWork(file, withBytes));
  known.set(path, opened);
  return opened;
}
