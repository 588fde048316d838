/** Work that a closing window could not store any more. It leaves a note, which the next window takes up. */
import type { Shelf, Version } from './shelf';
import { storedJson } from './storage';
import type { Work } from './work';

interface Noted {
  readonly id: string;
  readonly json: string;
  readonly base?: NotedVersion;
  readonly sent?: NotedVersion;
}

interface NotedVersion {
  readonly json: string;
  readonly revision: string;
}

/** Empty if all is stored. */
export function unsentNote(shelf: Shelf): string {
  const noted = (version?: Version): NotedVersion | undefined =>
    version && { json: storedJson(version.work), revision: version.revision };
  const unsent = shelf.unsent().map(({ work, base, sent }): Noted => ({
    id: work.id,
    json: storedJson(work),
    base: noted(base),
    sent: sent === base ? undefined : noted(sent),
  }));
  return unsent.length > 0 ? JSON.stringify(unsent) : '';
}

/** Puts the work back on the shelf, as the window that left the note had it, and stores it. */
export async function takeUp(
  shelf: Shelf,
  note: string,
  read: (json: string) => Promise<Work>,
): Promise<void> {
  for (const { id, json, base, sent } of JSON.parse(note) as Noted[]) {
    const version = async (noted?: NotedVersion): Promise<Version | undefined> =>
      noted && { work: { ...(await read(noted.json)), id }, revision: noted.revision };
    await shelf.adopt({
      work: { ...(await read(json)), id },
      base: await version(base),
      sent: await version(sent),
    });
  }
}
