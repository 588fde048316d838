/** `to-local`, `to-map` and `to-system`. */
import { mkdir, realpath, stat } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import type { Reference, ResolvedReference } from '../formats/format';
import type { Composer } from '../formats/points/list';
import { COMPOSED_FORMATS } from '../formats/points/options';
import { convertFile, type DataReport } from '../tasks/data/data-file';
import { resolveReference } from '../tasks/data/reference';
import type { DataDirection, DataOptions } from '../tasks/data/options';
import { projectCode } from '../project/code';
import type { InputFile, Sink } from '../text/bytes/stream';
import { withExtension } from '../text/files';
import { builtInShiftGrid } from './assets';
import { sitesOf } from './convert-sites';
import { UsageError, withFile, withInput } from './files';
import { passStrict } from './invocation';
import { readOptionsOf, type ListOptions } from './list-options';
import { withOutput } from './output';
import type { Witness } from './record';
import { systemId, type SiteOptions } from './site';
import { printReport } from './report';
import { withProgress } from './progress';
import { writableName } from '../formats/registry';
import { conversionContext } from '../tasks/data/context';
import { DECIMAL_MARK } from '../messages/language';
import { MODEL_HEIGHTS, readModelHeight } from '../tasks/data/model/height';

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
  paths: readonly string[],
  sink: Sink,
  convert: (path: string, composer: Composer) => Promise<DataReport>,
): Promise<void> {
  let text = '{\n  "points": [';
  let count = 0;
  const flush = async (): Promise<void> => {
    await sink(new TextEncoder().encode(text));
    text = '';
  };
  const summaries: Record<string, object[]> = {};
  for (const file of paths) {
    const point: Composer['point'] = ({ id, x, y, z, code }) => {
      text += `${count++ > 0 ? ',' : ''}\n    ${JSON.stringify({ id, x, y, z, code, ...(paths.length > 1 && { file }) })}`;
    };
    const { summary } = await convert(file, { point, flush, end: () => flush().then(() => []) });
    if (summary) (summaries[summary.key] ??= []).push({ file, ...summary.entry });
  }
  const rest = Object.entries(summaries).map(([key, entries]) => `,\n  "${key}": ${JSON.stringify(entries)}`);
  text += `\n  ]${rest.join('')}\n}\n`;
  await flush();
}

/** Where each result goes. No input is ever replaced, and no result by another. */
async function targetsOf(
  paths: readonly string[],
  { output, format, json }: ConvertOptions,
): Promise<(string | undefined)[]> {
  const several = paths.length > 1 && !json;
  if (output === undefined) {
    if (several) throw new UsageError('Several files need a folder: -o DIR.');
    return [undefined];
  }
  const isFolder =
    several || /[\\/]$/.test(output) || (await stat(output).catch(() => undefined))?.isDirectory();
  const nameOf = (path: string): string =>
    json || format
      ? withExtension(basename(path), format ? COMPOSED_FORMATS[format] : 'json')
      : writableName(basename(path));
  const targets = isFolder
    ? paths.slice(0, json ? 1 : undefined).map((path) => join(output, nameOf(path)))
    : [output];
  if (!json && !isFolder && writableName(output) !== output)
    throw new UsageError(`-o: the result is LAS, not LAZ. Name it ${writableName(output)}.`);
  const real = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));
  const taken = new Set(await Promise.all(paths.map(real)));
  for (const target of targets) {
    if (taken.has(await real(target)))
      throw new UsageError(`-o: ${target} would replace an input or another result.`);
    taken.add(await real(target));
  }
  if (isFolder) await withFile(output, () => mkdir(output, { recursive: true }));
  return targets;
}

function modelHeightOf({ modelHeight: typed, lang }: ConvertOptions): number | undefined {
  const height = typed === undefined ? undefined : readModelHeight(typed, DECIMAL_MARK[lang]);
  if (typed === undefined || height !== undefined) return height;
  throw new UsageError(
    `--model-height: "${typed}" is no height from ${MODEL_HEIGHTS.min} to ${MODEL_HEIGHTS.max} m.`,
  );
}

function dataOptionsOf(direction: DataDirection, options: ConvertOptions): DataOptions {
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

interface Beside {
  readonly composer?: Composer;
  readonly batch?: readonly Reference[];
  readonly witness?: Witness;
}

async function convertAll(
  direction: DataDirection,
  paths: readonly string[],
  options: ConvertOptions,
  shiftGrid?: InputFile,
): Promise<void> {
  const sites = await sitesOf(direction, options);
  passStrict();
  const data = { ...dataOptionsOf(direction, options), shiftGrid };
  const targets = await targetsOf(paths, options);

  let recorded = sites.common;

  async function convert(
    path: string,
    sink: Sink,
    { composer, batch, witness }: Beside,
  ): Promise<DataReport> {
    const project = await sites.of(path);
    recorded ??= project;
    if (witness && projectCode(recorded) !== projectCode(project))
      throw new UsageError(
        `${path}: it is in the grid ${projectCode(project)}, and --record is of ${projectCode(recorded)}. Convert it apart.`,
      );
    const report = await withProgress(path, (progress) =>
      withInput(path, (file) => {
        const into = (target: Sink): Promise<DataReport> =>
          convertFile(
            file,
            conversionContext(project),
            { ...data, batch },
            { sink: target, composer, progress, loadBuiltIn: builtInShiftGrid },
          );
        return witness ? witness.watch(file, sink, into) : into(sink);
      }),
    );
    await printReport(path, report, options.lang);
    return report;
  }

  if (options.json) {
    return withOutput(targets[0], (sink) =>
      writeJson(paths, sink, async (path, composer) => {
        const report = await convert(path, () => Promise.resolve(), { composer });
        if (report.summary && targets[0] !== undefined)
          throw new UsageError(`${path}: --json gives only a summary of this file; leave out -o or --json.`);
        return report;
      }),
    );
  }
  /** A file that cannot be opened, or has no site, is reported when its own turn comes. */
  const resolve = (path: string): Promise<ResolvedReference | null> =>
    withInput(path, async (file) =>
      resolveReference(file, conversionContext(await sites.of(path)), data, {
        loadBuiltIn: builtInShiftGrid,
      }),
    ).catch(() => null);
  const batch = paths.map((path, i) => ({
    name: basename(path),
    result: basename(targets[i] ?? path),
    resolve: () => resolve(path),
  }));
  const recorder =
    options.record === undefined
      ? undefined
      : await (
          await import('./record')
        ).createRecorder(options.record, [...paths, ...targets, options.project], options.lang);
  // One bad file does not stop a batch.
  for (const [i, path] of paths.entries()) {
    const witness = recorder?.witness(path, targets[i]);
    await withOutput(targets[i], async (sink) => {
      await convert(path, sink, { witness, batch: batch.filter((_, other) => other !== i) });
    }).catch(async (error: unknown) => {
      witness?.fail(error);
      (await import('./errors')).printError(error, options.lang);
    });
  }
  if (recorded) await recorder?.write(recorded, [...sites.changes]);
}

export function convertCommand(
  direction: DataDirection,
  paths: readonly string[],
  options: ConvertOptions,
): Promise<void> {
  const { shiftGrid } = options;
  return shiftGrid === undefined
    ? convertAll(direction, paths, options)
    : withInput(shiftGrid, (file) => convertAll(direction, paths, options, file));
}
