/** The bytes of the projects' files: those that this window holds, and those that the storage keeps by checksum. */
import { problemOf } from '../text/refusal';
import type { Handle } from './steps';
import { MAX_KEPT_MEGABYTES, newId, partsOf, type Part, type Source } from './work';
import type { Workspace } from './workspace';

export interface BlobHandle extends Handle {
  readonly file: Blob;
}

export type Checksum = (file: Blob, signal?: AbortSignal) => Promise<string>;

/** Whether a file will be there after a reload, and if not, why. */
export type Keeping = 'pending' | 'kept' | 'tooLarge' | 'noRoom';

interface Held {
  readonly id: string;
  file: Blob;
  keeping: Keeping;
  /** While its checksum is taken, or its bytes are written. */
  busy?: AbortController;
}

export class Bytes {
  /** By the id of their part. */
  private readonly held = new Map<string, Held>();
  /** The parts that the storage was asked for: true once it has said that it does not have them. */
  private readonly sought = new Map<string, boolean>();
  /** Those that were changed on disk after they had been chosen. */
  readonly spoilt = new Set<string>();
  private writing = Promise.resolve();

  constructor(
    private readonly workspace: Workspace,
    private readonly checksum: Checksum,
    private readonly changed: () => void,
  ) {}

  hold(part: Part, file: Blob): void {
    this.held.set(part.id, {
      id: newId(),
      file,
      keeping: part.size > MAX_KEPT_MEGABYTES * 1e6 ? 'tooLarge' : 'pending',
    });
    this.spoilt.delete(part.id);
  }

  /** A new part, whose checksum follows. */
  add(file: Blob, name: string): Part {
    const part = { id: newId(), name, size: file.size, sha256: null };
    this.hold(part, file);
    return part;
  }

  /** Null if it has to be asked for, and undefined while the storage is searched. */
  handleOf(part: Part): BlobHandle | null | undefined {
    const held = this.held.get(part.id);
    if (held) return { id: held.id, name: part.name, file: held.file };
    if (part.sha256 === null) return null;
    if (!this.sought.has(part.id)) void this.seek(part.id, part.sha256);
    return this.sought.get(part.id) ? null : undefined;
  }

  keepingOf(part: Part): Keeping {
    return this.held.get(part.id)?.keeping ?? 'pending';
  }

  private async seek(id: string, sha256: string): Promise<void> {
    this.sought.set(id, false);
    const file = await this.workspace.ports.storage.getBytes(sha256).catch(() => undefined);
    if (file && !this.held.has(id)) this.held.set(id, { id: newId(), file, keeping: 'kept' });
    this.sought.set(id, true);
    this.changed();
  }

  /** Looks again for what was missing, since another window may have stored it meanwhile. */
  seekAgain(): void {
    for (const [id, isDone] of this.sought) if (isDone && !this.held.has(id)) this.sought.delete(id);
  }

  /** Lets go of a file that can no longer be read. The stored copy takes its place, if there is one. */
  spoil({ id }: Part): void {
    this.held.delete(id);
    // A stored copy that fails too is not tried a third time.
    if (this.spoilt.has(id)) this.sought.set(id, true);
    else this.sought.delete(id);
    this.spoilt.add(id);
  }

  /**
   * Takes the checksums that are missing, and stores what is not stored. A file that no project has any more is held
   * for an undo, until `release`. Parts that `mayWait` are passed over.
   */
  keep(release: boolean, mayWait?: (part: Part) => boolean): void {
    const parts = new Map(this.workspace.projects.flatMap(partsOf).map((part) => [part.id, part]));
    for (const [id, held] of this.held) {
      const part = parts.get(id);
      // Its bytes may have gone from the storage, and then are stored again if need be.
      if ((release || !part) && held.keeping === 'kept') held.keeping = 'pending';
      if (!part) {
        held.busy?.abort();
        if (release) this.held.delete(id);
        this.sought.delete(id);
      } else if (!held.busy && (part.sha256 === null || held.keeping === 'pending') && !mayWait?.(part))
        this.begin(part, held);
    }
  }

  private begin(part: Part, held: Held): void {
    const { signal } = (held.busy = new AbortController());
    const work = async (): Promise<void> => {
      try {
        // A browser may store a chosen file as a mere reference, which a change on disk would spoil.
        if (held.keeping === 'pending' && held.file instanceof File)
          held.file = new Blob([await held.file.arrayBuffer()]);
        if (part.sha256 === null) this.setChecksum(part.id, await this.checksum(held.file, signal));
        else await this.store(part.sha256, held);
      } catch (error) {
        if (signal.aborted) return;
        if (part.sha256 === null || problemOf(error).code === 'fileChanged') this.spoil(part);
        else held.keeping = 'noRoom';
      } finally {
        held.busy = undefined;
        this.changed();
      }
    };
    // One after another, which bounds the memory; a huge file holds up none of them.
    if (held.keeping === 'tooLarge') void work();
    else this.writing = this.writing.then(work);
  }

  private async store(sha256: string, held: Held): Promise<void> {
    const { shelf, ports } = this.workspace;
    await shelf.flush();
    const copy = (await ports.storage.putBytes(sha256, held.file))
      ? await ports.storage.getBytes(sha256)
      : undefined;
    // The stored one takes no memory.
    Object.assign(held, copy ? { file: copy, keeping: 'kept' } : { keeping: 'noRoom' });
    if (copy) ports.announce(sha256);
  }

  private setChecksum(id: string, sha256: string): void {
    const known = (part: Part): Part => (part.id === id ? { ...part, sha256 } : part);
    const withChecksum = ({ parts: [main, ...sidecars], ...source }: Source): Source => ({
      ...source,
      parts: [known(main), ...sidecars.map(known)],
      ...(source.shiftGrid && { shiftGrid: known(source.shiftGrid) }),
    });
    for (const project of this.workspace.projects.filter((one) =>
      partsOf(one).some((part) => part.id === id),
    ))
      this.workspace.update(({ sources }) => ({ sources: sources.map(withChecksum) }), project.id);
  }

  /** Gives a file to the missing parts that have its checksum, and tells which those were. */
  async supply(file: Blob, name: string, missing: readonly Part[]): Promise<Part[]> {
    const alike = missing.filter(({ size }) => size === file.size);
    const sha256 = alike.some((part) => part.sha256 !== null) ? await this.checksum(file) : null;
    const same = alike.filter((part) => (part.sha256 === null ? part.name === name : part.sha256 === sha256));
    for (const part of same) this.hold(part, file);
    return same;
  }
}
