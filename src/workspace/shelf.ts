/**
 * All projects, kept in step with a storage that other windows write to as well. A write succeeds only on the revision
 * that it was made from. Otherwise the two changes are merged, and if they clash, this window's becomes a project of
 * its own.
 */
import { problemOf } from '../text/refusal';
import { storedJson, type ProjectStorage, type StoredProject } from './storage';
import { newId, partsOf, type Work } from './work';

export interface ShelfPorts {
  readonly storage: ProjectStorage;
  /** Refuses a project that is damaged or newer. */
  readonly read: (json: string) => Promise<Work>;
  /** Tells the other windows of a write. */
  readonly announce: (id: string) => void;
}

/** What another window has done to a project. After a clash, this window's version goes on as `copy`. */
export interface Foreign {
  readonly before: Work;
  readonly after: Work | undefined;
  readonly copy?: Work;
}

export interface Version {
  readonly work: Work;
  readonly revision: string;
}

export interface Kept {
  work: Work;
  /** What the storage held when it was last read or written. */
  base?: Version;
  /** What is being written. */
  sent?: Version;
}

/** A fault of the program says nothing of the project. */
function unlessFailed(error: unknown): undefined {
  if (problemOf(error).code === 'failed') throw error;
}

export class Shelf {
  readonly kept = new Map<string, Kept>();
  /** They stay in the storage as they are, until the user removes them. */
  readonly unreadable = new Map<string, StoredProject>();
  /** Whether the last attempt to store failed. The work is then in memory alone. */
  failed = false;
  private queue = Promise.resolve();

  constructor(
    private readonly ports: ShelfPorts,
    private readonly changed: (foreign?: Foreign) => void,
  ) {}

  /** The projects that the storage does not have as they are. */
  unsent(): Kept[] {
    return [...this.kept.values()].filter(({ work, base }) => work !== base?.work);
  }

  set(work: Work): void {
    this.kept.set(work.id, Object.assign(this.kept.get(work.id) ?? {}, { work }));
  }

  /** Never rejects. */
  private inTurn(task: () => Promise<unknown>): Promise<void> {
    return (this.queue = this.queue.then(async () => {
      const { failed } = this;
      this.failed = await task().then(
        () => failed && this.unsent().length > 0,
        () => true,
      );
      this.changed();
    }));
  }

  /** Reads one project anew, or all. */
  refresh(id?: string): Promise<void> {
    return this.inTurn(async () => {
      const ids = id === undefined ? [...(await this.ports.storage.ids()), ...this.kept.keys()] : [id];
      for (const one of new Set(ids)) await this.pull(one);
    });
  }

  flush(): Promise<void> {
    return this.inTurn(async () => {
      for (let kept; (kept = this.unsent()[0]);) if (!(await this.push(kept))) await this.pull(kept.work.id);
    });
  }

  /** Takes over what a window had when it closed. */
  adopt(kept: Kept): Promise<void> {
    void this.inTurn(async () => {
      const { id } = kept.work;
      const isTaken = this.unsent().some(({ work }) => work.id === id);
      if (isTaken) return this.set({ ...kept.work, id: newId() });
      this.kept.set(id, kept);
      await this.pull(id);
    });
    return this.flush();
  }

  remove(id: string): Promise<void> {
    const { storage, announce } = this.ports;
    // A copy that is not stored yet may need the same bytes.
    void this.flush();
    return this.inTurn(async () => {
      const isStored = this.kept.get(id)?.base !== undefined || this.unreadable.has(id);
      if (isStored) while (!(await storage.put(id, undefined, (await storage.get(id))?.revision)));
      this.kept.delete(id);
      this.unreadable.delete(id);
      announce(id);
    });
  }

  private async push(kept: Kept): Promise<boolean> {
    const sent = (kept.sent = { work: kept.work, revision: newId() });
    const { id } = sent.work;
    const checksums = partsOf(sent.work).flatMap(({ sha256 }) => sha256 ?? []);
    const project = { id, revision: sent.revision, checksums, json: storedJson(sent.work) };
    if (!(await this.ports.storage.put(id, project, kept.base?.revision))) return false;
    kept.base = sent;
    this.ports.announce(id);
    return true;
  }

  private async pull(id: string): Promise<void> {
    const stored = await this.ports.storage.get(id);
    if (stored && stored.revision === this.kept.get(id)?.base?.revision) return;
    const read = stored && (await this.ports.read(stored.json).catch(unlessFailed));
    const theirs = read && { work: { ...read, id }, revision: stored.revision };
    if (stored && !theirs) this.unreadable.set(id, stored);
    else this.unreadable.delete(id);

    const kept = this.kept.get(id);
    if (!kept) {
      if (theirs) this.kept.set(id, { work: theirs.work, base: theirs });
      return;
    }
    const merge = theirs && kept.work !== kept.base?.work ? (await import('./merge')).merge : undefined;
    // A window that has closed may not have heard that its last write went through.
    const base = stored && stored.revision === kept.sent?.revision ? kept.sent : kept.base;
    const before = kept.work;
    const isChanged = before !== base?.work;
    if (isChanged && !stored) {
      kept.base = undefined;
      return;
    }
    const merged = isChanged && base && theirs ? merge?.(base.work, before, theirs.work) : undefined;
    const copy = isChanged && (!merged || merged.clashes) ? { ...before, id: newId() } : undefined;
    const after = merged && !copy ? merged.work : theirs?.work;
    if (after) Object.assign(kept, { work: after, base: theirs });
    else this.kept.delete(id);
    if (copy) this.set(copy);
    this.changed({ before, after, copy });
  }
}
