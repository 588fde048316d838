/** One file through the same way as on the page and the command line, for a program. */
import { createEgm96 } from '../core/geodesy/geoid';
import { outcomeText, wordingOf } from '../messages/data/report';
import { issueSentence } from '../messages/field-issues';
import { gridWarnings } from '../messages/grid/steps';
import type { Language } from '../messages/language';
import { refusalText } from '../messages/refusals';
import { isWarning, remarkText } from '../messages/remarks';
import { requireProject, type Project } from '../project/evaluate';
import { openProjectFile, statedIn } from '../project/stored/open';
import { readStamp } from '../project/stored/stamp';
import { conversionContext } from '../tasks/data/context';
import { convertFile, type DataReport } from '../tasks/data/data-file';
import type { InputFile, Sink } from '../text/bytes/stream';
import { Refusal } from '../text/refusal';
import {
  ConversionError,
  type ByteStream,
  type Conversion,
  type ConversionOptions,
  type FileSource,
} from './api';
import { inputOf, loadOwnAsset } from './files';
import { dataOptionsOf } from './options';
import { draftOfSite } from './site';

async function projectOf(
  file: InputFile,
  { site, project, loadAsset = loadOwnAsset }: ConversionOptions,
): Promise<Project> {
  const geoid = createEgm96((tile) => loadAsset(`geoid/${tile}`));
  if (site) return requireProject(await draftOfSite(site), geoid);
  if (project) return requireProject(await openProjectFile(await inputOf(project)), geoid);
  const { stamp } = await statedIn(file);
  if (stamp === undefined) throw new Refusal({ code: 'noStamp' });
  return (await readStamp(stamp)).project;
}

function worded(report: DataReport, project: Project, language: Language): Conversion {
  const wording = wordingOf(report);
  const said = (warnings: boolean): string[] =>
    report.remarks
      .filter((remark) => isWarning(remark) === warnings)
      .map((remark) => remarkText(remark, language));
  return {
    kind: report.kind,
    gridCode: report.gridCode,
    summary: wording.done?.(report, language) ?? outcomeText(report, language),
    warnings: [
      ...project.warnings.map((issue) => issueSentence(issue, language)),
      ...(report.direction === 'map-to-map' ? [] : gridWarnings(project.form, project.assessment, language)),
      ...said(true),
      ...wording.leftOver(report, language),
    ],
    notes: [...(wording.changes?.(report, language) ?? []), ...said(false)],
  };
}

async function convertInto(input: FileSource, sink: Sink, options: ConversionOptions): Promise<Conversion> {
  const data = dataOptionsOf(options);
  const { language = 'en', signal, onProgress, loadAsset = loadOwnAsset } = options;
  try {
    signal?.throwIfAborted();
    const file = await inputOf(input);
    const project = await projectOf(file, options);
    const shiftGrid = options.shiftGrid && (await inputOf(options.shiftGrid));
    const report = await convertFile(
      file,
      conversionContext(project),
      {
        ...data,
        shiftGrid,
        name: 'name' in input && typeof input.name === 'string' ? input.name : undefined,
      },
      {
        sink,
        progress(share) {
          signal?.throwIfAborted();
          onProgress?.(share);
        },
        loadBuiltIn: async () => new Blob([new Uint8Array(await loadAsset('shift/BETA2007.gsb'))]),
      },
    );
    signal?.throwIfAborted();
    const result = worded(report, project, language);
    if (options.strict && result.warnings.length > 0) throw new ConversionError(result.warnings.join('\n'));
    return result;
  } catch (error) {
    signal?.throwIfAborted();
    throw error instanceof Refusal ? new ConversionError(refusalText(error.problem, language)) : error;
  }
}

export async function convert(
  input: FileSource,
  output: ByteStream,
  options: ConversionOptions,
): Promise<Conversion> {
  const writer = output.getWriter();
  try {
    // A stream may keep its chunks, while a format uses its buffer again.
    const sink: Sink = async (bytes) => (bytes.length > 0 ? writer.write(new Uint8Array(bytes)) : undefined);
    const result = await convertInto(input, sink, options);
    await writer.close();
    return result;
  } catch (error) {
    await writer.abort(error).catch(() => undefined);
    throw error;
  }
}
