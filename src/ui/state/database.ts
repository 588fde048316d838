/** The projects and their files in IndexedDB. Its names are stored work. */
import type { ProjectStorage, StoredProject } from '../../workspace/storage';

const STORES = ['projects', 'bytes'] as const;
let opening: Promise<IDBDatabase> | undefined;

export function resultOf<T>(request: IDBRequest): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result as T);
    request.onerror = () => reject(request.error ?? new Error('IndexedDB'));
  });
}

async function open(): Promise<IDBDatabase> {
  const request = indexedDB.open('sitegrid', 1);
  request.onupgradeneeded = () => STORES.forEach((name) => request.result.createObjectStore(name));
  const database = await resultOf<IDBDatabase>(request);
  database.onversionchange = () => database.close();
  return database;
}

/** Resolves once the transaction is committed, since a full storage shows only then. */
export async function transact<T>(
  mode: IDBTransactionMode,
  work: (projects: IDBObjectStore, bytes: IDBObjectStore) => Promise<T>,
): Promise<T> {
  try {
    const transaction = (await (opening ??= open())).transaction(STORES, mode);
    const committed = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error ?? new Error('IndexedDB'));
    });
    return (
      await Promise.all([
        work(transaction.objectStore('projects'), transaction.objectStore('bytes')),
        committed,
      ])
    )[0];
  } catch (error) {
    // The browser may have closed the connection.
    opening = undefined;
    throw error;
  }
}

async function needed(projects: IDBObjectStore): Promise<string[]> {
  return (await resultOf<StoredProject[]>(projects.getAll())).flatMap(({ checksums }) => checksums);
}

export const database: ProjectStorage = {
  ids: () => transact('readonly', (projects) => resultOf(projects.getAllKeys())),
  get: (id) => transact('readonly', (projects) => resultOf(projects.get(id))),
  put: (id, project, expected) =>
    transact('readwrite', async (projects, bytes) => {
      const old = await resultOf<StoredProject | undefined>(projects.get(id));
      if (old?.revision !== expected) return false;
      if (project) projects.put(project, id);
      else projects.delete(id);
      const dropped = old?.checksums.filter((sha256) => !project?.checksums.includes(sha256)) ?? [];
      const kept = dropped.length > 0 ? await needed(projects) : [];
      for (const sha256 of dropped) if (!kept.includes(sha256)) bytes.delete(sha256);
      return true;
    }),
  getBytes: (sha256) => transact('readonly', (_, bytes) => resultOf(bytes.get(sha256))),
  putBytes: (sha256, blob) =>
    transact('readwrite', async (projects, bytes) => {
      const isNeeded = (await needed(projects)).includes(sha256);
      if (isNeeded && !(await resultOf(bytes.count(sha256)))) bytes.put(blob, sha256);
      return isNeeded;
    }),
};
