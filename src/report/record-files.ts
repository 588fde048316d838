/** What a record knows of each file. */
import type { GeoidModel } from '../core/geodesy/geoid';
import { requireProject, type Project } from '../project/evaluate';
import type { DataReport } from '../tasks/data/data-file';
import { checksumOf } from '../text/checksum';
import type { OutputFile } from '../text/files';

export interface Fingerprint {
  readonly name: string;
  readonly size: number;
  readonly sha256: string;
}

/** A file and what became of it. `File` is a file itself, or its fingerprint. */
export type RecordEntry<File = Fingerprint> =
  | {
      readonly source: File;
      readonly result: File;
      readonly report: DataReport;
      /** The project that the file was converted by, if that is its stamp's and not the record's. */
      readonly project?: Project;
    }
  | {
      /** Only its name, if it could not be read. */
      readonly source: File | string;
      readonly result?: undefined;
      readonly reason: string;
    };

async function fingerprint({ name, content }: OutputFile): Promise<Fingerprint> {
  return { name, size: content.size, sha256: await checksumOf(content) };
}

/** Takes the checksums, and evaluates the grid of each file that went by its stamp. */
export async function completed(
  entries: readonly RecordEntry<OutputFile>[],
  geoid: GeoidModel,
): Promise<RecordEntry[]> {
  const done: RecordEntry[] = [];
  for (const entry of entries) {
    if (entry.result) {
      done.push({
        ...entry,
        project: entry.report.ownGrid && (await requireProject(entry.report.ownGrid.draft, geoid)),
        source: await fingerprint(entry.source),
        result: await fingerprint(entry.result),
      });
    } else {
      const { source, reason } = entry;
      done.push({
        reason,
        source: typeof source === 'string' ? source : await fingerprint(source).catch(() => source.name),
      });
    }
  }
  return done;
}
