/** Where projects and the bytes of their files are kept. Several windows may use one storage at once. */
import { FORMAT_VERSION, toDocument } from '../project/stored/document';
import type { Work } from './work';

export interface StoredProject {
  readonly id: string;
  /** Another with each write. */
  readonly revision: string;
  /** The bytes that it needs. They stand apart, so that even a project that cannot be read keeps them. */
  readonly checksums: readonly string[];
  readonly json: string;
}

/** Each call is one transaction. It rejects if the storage is blocked or full. */
export interface ProjectStorage {
  readonly ids: () => Promise<string[]>;
  readonly get: (id: string) => Promise<StoredProject | undefined>;
  /** Writes only if the revision there is `expected`, and tells whether it did. Bytes that no project needs go. */
  readonly put: (
    id: string,
    project: StoredProject | undefined,
    expected: string | undefined,
  ) => Promise<boolean>;
  readonly getBytes: (sha256: string) => Promise<Blob | undefined>;
  /** Writes only if some project needs them, and tells whether it did. */
  readonly putBytes: (sha256: string, bytes: Blob) => Promise<boolean>;
}

/** A project file, with what only this browser needs under a key of its own. */
export function storedJson({ draft, lastScale, sources, register, changed, inUse, unsaved }: Work): string {
  const document = toDocument({ ...draft, stored: lastScale ?? draft.stored }, null);
  return JSON.stringify({
    ...document,
    version: FORMAT_VERSION,
    sources,
    register,
    browser: { changed, inUse, unsaved },
  });
}
