/** `--record`: notes what happens to each file, and writes the record at the end. */
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { Language } from '../messages/language';
import { projectsText } from '../messages/projects';
import { recordText } from '../messages/record';
import { refusalText } from '../messages/refusals';
import type { Project } from '../project/evaluate';
import { createRecord } from '../report/record';
import { warningsOf } from '../report/record-entry';
import type { Fingerprint, RecordEntry } from '../report/record-files';
import type { DataReport } from '../tasks/data/data-file';
import { chunksOf, type InputFile, type Sink } from '../text/bytes/stream';
import { reportAssets } from './assets';
import { FileError } from './files';
import { writeOutput } from './output';
import type { Target } from './targets';
import { warn } from './text';

/** Follows one file. */
export interface Witness {
  /** Runs the conversion, and takes the checksums of what goes in and what comes out. */
  readonly watch: (
    file: InputFile,
    sink: Sink,
    convert: (sink: Sink) => Promise<DataReport>,
  ) => Promise<DataReport>;
  /** The file has no result after all. */
  readonly fail: (error: unknown) => void;
}

export interface Recorder {
  readonly witness: (path: string, target: string | undefined) => Witness;
  /** `warnings` are those about the grid that its project does not know of. */
  readonly write: (project: Project, warnings: readonly string[]) => Promise<void>;
}

function tally(name: string): { add: (bytes: Uint8Array) => void; end: () => Fingerprint } {
  const hash = createHash('sha256');
  let size = 0;
  return {
    add(bytes) {
      hash.update(bytes);
      size += bytes.length;
    },
    end: () => ({ name, size, sha256: hash.digest('hex') }),
  };
}

export function createRecorder(own: Target, language: Language): Recorder {
  const entries: RecordEntry[] = [];

  const witness: Recorder['witness'] = (input, target) => {
    const index = entries.push({ source: basename(input), reason: '' }) - 1;
    let source: Fingerprint | undefined;
    let warnings: string[] = [];
    return {
      async watch(file, sink, convert) {
        const before = tally(basename(input));
        for await (const chunk of chunksOf(file)) before.add(chunk);
        source = before.end();
        const after = tally(target === undefined ? recordText[language].standardOutput : basename(target));
        const report = await convert((bytes) => {
          after.add(bytes);
          return sink(bytes);
        });
        warnings = warningsOf(report, language);
        entries[index] = { source, result: after.end(), report };
        return report;
      },
      fail(error) {
        const reason =
          error instanceof FileError
            ? refusalText(error.problem, language)
            : error instanceof Error
              ? error.message
              : String(error);
        entries[index] = { source: source ?? basename(input), reason: [...warnings, reason].join('\n') };
      },
    };
  };

  async function write(project: Project, warnings: readonly string[]): Promise<void> {
    const { content, missingGlyphs } = await createRecord(
      project,
      entries,
      language,
      (await reportAssets()).fonts,
      warnings,
    );
    await writeOutput(own, content);
    if (missingGlyphs.length > 0)
      warn(projectsText[language].missingGlyphs(missingGlyphs.slice(0, 20).join(' ')));
  }

  return { witness, write };
}
