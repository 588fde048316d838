/** `to-local`, `to-map` and `to-system`. */
import { basename, extname, join } from 'node:path';
import type { Composer } from '../formats/points/list';
import { resultNameOf } from '../formats/registry';
import { DECIMAL_MARK } from '../messages/language';
import { projectCode } from '../project/code';
import { conversionContext } from '../tasks/data/context';
import type { DataReport } from '../tasks/data/data-file';
import { MODEL_HEIGHTS, readModelHeight } from '../tasks/data/model/height';
import type { DataDirection, DataOptions } from '../tasks/data/options';
import type { Progress, Sink } from '../text/bytes/stream';
import { withExtension } from '../text/files';
import { inEachDirection, referredTo } from '../workspace/batch';
import { mayHaveLeft, withRegister } from '../workspace/origin';
import type { ConvertArguments, Handle, Input } from '../workspace/steps';
import type { Answers } from '../workspace/work';
import { Batch, type BatchSource } from './batch';
import { sitesOf } from './convert-sites';
import { UsageError, withFile } from './files';
import { passStrict } from './invocation';
import { readOptionsOf, type ListOptions } from './list-options';
import { withOutput } from './output';
import { statsOf } from './places';
import { withProgress } from './progress';
import { openProject } from './project-file';
import type { Witness } from './record';
import { printReport } from './report';
import { systemId, type SiteOptions } from './site';
import { checkTargets, type Output, type Target } from './targets';

export interface ConvertOptions
  extends
    SiteOptions,
    ListOptions,
    Pick<
      DataOptions,
      'axes' | 'oldAxes' | 'format' | 'skipBroken' | 'force' | 'toUnit' | 'allPairs' | 'stamp'
    > {
  readonly output?: string;
  readonly json?: boolean;
  readonly record?: string;
  readonly fromCrs?: string;
  readonly toCrs?: string;
  readonly modelHeight?: string;
  readonly shiftGrid?: string;
}

/** Streams `points` of all lists, and gathers a summary of each other file. */
async function writeJson(
  sources: readonly BatchSource[],
  sink: Sink,
  convert: (source: BatchSource, composer: Composer) => Promise<DataReport>,
): Promise<void> {
  let text = '{\n  "points": [';
  let count = 0;
  const flush = async (): Promise<void> => {
    await sink(new TextEncoder().encode(text));
    text = '';
  };
  const summaries: Record<string, object[]> = {};
  for (const source of sources) {
    const { path: file } = source;
    const point: Composer['point'] = ({ id, x, y, z, code }) => {
      text += `${count++ > 0 ? ',' : ''}\n    ${JSON.stringify({ id, x, y, z, code, ...(sources.length > 1 && { file }) })}`;
    };
    const { summary } = await convert(source, { point, flush, end: () => flush().then(() => []) });
    if (summary) (summaries[summary.key] ??= []).push({ file, ...summary.entry });
  }
  const rest = Object.entries(summaries).map(([key, entries]) => `,\n  "${key}": ${JSON.stringify(entries)}`);
  text += `\n  ]${rest.join('')}\n}\n`;
  await flush();
}

/** Where each result goes, and the folder that is to hold them. */
function resultsOf(
  paths: readonly string[],
  { output, format, json }: ConvertOptions,
): { results: (string | undefined)[]; folder?: string } {
  const several = paths.length > 1 && !json;
  if (output === undefined) {
    if (several) throw new UsageError('Several files need a folder: -o DIR.');
    return { results: [undefined] };
  }
  if (several || /[\\/]$/.test(output) || statsOf(output)?.isDirectory()) {
    const nameOf = (path: string): string =>
      json ? withExtension(basename(path), 'json') : resultNameOf(basename(path), { format });
    const results = paths.slice(0, json ? 1 : undefined).map((path) => join(output, nameOf(path)));
    return { results, folder: output };
  }
  const writable = json ? output : resultNameOf(output);
  if (writable !== output) {
    const [is, named] = [writable, output].map((name) => extname(name).slice(1).toUpperCase());
    throw new UsageError(`-o: the result is ${is ?? ''}, not ${named ?? ''}. Name it ${writable}.`);
  }
  return { results: [output] };
}

async function targetsOf(
  sources: readonly BatchSource[],
  options: ConvertOptions,
): Promise<{ targets: Target[]; record?: Target }> {
  const { results, folder } = resultsOf(
    sources.map(({ path }) => path),
    options,
  );
  const outputs: Output[] = results.map((path) => ({ option: '-o', path }));
  if (options.record !== undefined) outputs.push({ option: '--record', path: options.record });
  const checked = await checkTargets(outputs, folder);
  return { targets: checked.slice(0, results.length), record: checked[results.length] };
}

function modelHeightOf({ modelHeight: typed, lang }: ConvertOptions): number | undefined {
  const height = typed === undefined ? undefined : readModelHeight(typed, DECIMAL_MARK[lang]);
  if (typed === undefined || height !== undefined) return height;
  throw new UsageError(
    `--model-height: "${typed}" is no height from ${MODEL_HEIGHTS.min} to ${MODEL_HEIGHTS.max} m.`,
  );
}

function answersOf(direction: DataDirection, options: ConvertOptions): Answers {
  const { format, skipBroken, force, toUnit, allPairs, axes, oldAxes, stamp } = options;
  const [from, to] = [options.fromCrs, options.toCrs].map((crs) => systemId({ crs }));
  return {
    ...readOptionsOf(options),
    direction,
    format,
    skipBroken,
    force,
    toUnit,
    allPairs,
    axes,
    oldAxes,
    stamp,
    from,
    to,
    modelHeight: modelHeightOf(options),
  };
}

/** With what the project's register knows of a file. */
async function registered(
  answers: Answers,
  { file, name }: Handle,
  { project }: ConvertOptions,
): Promise<Input['answers']> {
  const projects = project === undefined ? [] : [(await openProject(project)).work];
  const sha256 = mayHaveLeft(projects, file.size)
    ? await (await import('../text/checksum')).checksumOf(file)
    : null;
  return withRegister(answers, projects, { name, sha256 });
}

export async function convertCommand(
  direction: DataDirection,
  paths: readonly string[],
  options: ConvertOptions,
): Promise<void> {
  const batch = new Batch();
  const { steps } = batch;
  const shiftGrid = options.shiftGrid === undefined ? undefined : await batch.handle(options.shiftGrid);
  const sites = await sitesOf(direction, options, steps);
  passStrict();
  const answers = answersOf(direction, options);
  const sources = await batch.sources(paths);
  const { targets, record } = await targetsOf(sources, options);
  let recorded = sites.common;

  async function inputOf({ path, parts: open }: BatchSource): Promise<Input> {
    const parts = await open();
    return {
      parts,
      shiftGrid,
      answers: await withFile(path, () => registered(answers, parts[0], options)),
    };
  }

  /** One that cannot be opened, or has no site, is reported when its own turn comes. */
  async function referencesOf(
    source: BatchSource,
    input: Input,
    progress?: Progress,
  ): Promise<ConvertArguments['references']> {
    if (sources.length === 1 || options.json) return [];
    const { references } = await steps.describe(input, { progress });
    if (references) batch.keep(source.path);
    const found = [];
    for (const other of referredTo(
      references,
      sources.filter((one) => one !== source),
    )) {
      batch.keep(other.path);
      const converted = await inputOf(other)
        .then(async (own) => ({ input: own, context: conversionContext(await sites.of(other.path, own)) }))
        .catch(() => undefined);
      const result = basename(targets[sources.indexOf(other)]?.path ?? other.path);
      found.push({ name: other.name, results: inEachDirection(() => result), converted });
    }
    return found;
  }

  async function convert(
    source: BatchSource,
    sink: Sink,
    { composer, witness }: { composer?: Composer; witness?: Witness },
  ): Promise<DataReport> {
    const { path } = source;
    await batch.rest();
    const input = await inputOf(source);
    const project = await sites.of(path, input);
    recorded ??= project;
    if (witness && projectCode(recorded) !== projectCode(project))
      throw new UsageError(
        `${path}: it is in the grid ${projectCode(project)}, and --record is of ${projectCode(recorded)}. Convert it apart.`,
      );
    const report = await withProgress(path, (progress) => {
      const into = async (target: Sink): Promise<DataReport> =>
        steps.convert(
          {
            input,
            context: conversionContext(project),
            references: await referencesOf(source, input, progress),
          },
          { sink: target, composer, progress },
        );
      return withFile(path, () => (witness ? witness.watch(input.parts[0].file, sink, into) : into(sink)));
    });
    await printReport(path, report, options.lang);
    return report;
  }

  const [first] = targets;
  if (options.json && first) {
    return withOutput(first, (sink) =>
      writeJson(sources, sink, async (source, composer) => {
        const report = await convert(source, () => Promise.resolve(), { composer });
        if (report.summary && first.path !== undefined)
          throw new UsageError(
            `${source.path}: --json gives only a summary of this file; leave out -o or --json.`,
          );
        return report;
      }),
    );
  }
  const recorder = record && (await import('./record')).createRecorder(record, options.lang);
  // One bad file does not stop a batch.
  for (const [i, source] of sources.entries()) {
    const target = targets[i];
    if (!target) continue;
    const witness = recorder?.witness(source.path, target.path);
    await withOutput(target, async (sink) => {
      await convert(source, sink, { witness });
    }).catch(async (error: unknown) => {
      witness?.fail(error);
      (await import('./errors')).printError(error, options.lang);
    });
  }
  if (recorded) await recorder?.write(recorded, [...sites.changes]);
}
