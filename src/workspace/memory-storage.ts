import type { ProjectStorage, StoredProject } from './storage';

/** A storage that ends with the program. */
export function memoryStorage(): ProjectStorage {
  const projects = new Map<string, StoredProject>();
  const bytes = new Map<string, Blob>();
  const isNeeded = (sha256: string): boolean =>
    [...projects.values()].some(({ checksums }) => checksums.includes(sha256));
  return {
    ids: () => Promise.resolve([...projects.keys()]),
    get: (id) => Promise.resolve(projects.get(id)),
    put(id, project, expected) {
      if (projects.get(id)?.revision !== expected) return Promise.resolve(false);
      if (project) projects.set(id, project);
      else projects.delete(id);
      for (const sha256 of bytes.keys()) if (!isNeeded(sha256)) bytes.delete(sha256);
      return Promise.resolve(true);
    },
    getBytes: (sha256) => Promise.resolve(bytes.get(sha256)),
    putBytes(sha256, blob) {
      if (isNeeded(sha256)) bytes.set(sha256, blob);
      return Promise.resolve(bytes.has(sha256));
    },
  };
}
