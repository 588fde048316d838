/** The one way of every file, for the page and the command line: recognise → inspect → resolve → rewrite → audit. */
import { isGeographic, type DataSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import type { CoordinateKind } from '../../formats/coordinates';
import type { FileInfo, Listeners, RewriteJob, Sample } from '../../formats/format';
import { formatOf, type DataFormat } from '../../formats/registry';
import type { Remark } from '../../formats/remarks';
import { PER_METRE, type Unit } from '../../formats/units';
import { writeStamp } from '../../project/stored/stamp';
import type { InputFile } from '../../text/bytes/stream';
import { codeOf, prefixIn, type ConversionContext } from './context';
import { listExtent } from './extent';
import { marksIn } from './file-name';
import { inspectFile, inspectionOf, type Inspect, type Inspection, type Whereabouts } from './inspect';
import { operationOf, type CoordinateOperation, type Shifts } from './operation';
import type { DataOptions } from './options';
import type { DataReport } from './report';
import { checkOptions, resolve, type ConversionPlan, type ResolveOptions } from './resolve';
import { resolveStamp } from './stamped';
import { composeTransform, renamer, type Composed } from './transform';

export type { DataReport };

/** What the steps of a file need besides their arguments. None of it bears on a result. */
export interface DataTools extends Listeners, Pick<Shifts, 'loadBuiltIn'> {
  /** In place of `inspectFile`, one that remembers. */
  readonly inspect?: Inspect;
}

export interface ResolvedFile extends Composed, Pick<DataReport, 'ownGrid'> {
  /** That of the grid which holds: the given one, or that of the file's stamp. */
  readonly context: ConversionContext;
  readonly format: DataFormat;
  readonly inspection: Inspection;
  readonly info: FileInfo;
  readonly plan: ConversionPlan;
}

function whereabouts(
  { source, anchor }: CoordinateOperation,
  { direction }: DataOptions,
  height: number,
): Whereabouts {
  if (isGeographic(source)) return { at: 'degrees', anchor, height };
  const wanted = direction === 'to-map' ? 'local' : 'map';
  return { at: 'site', anchor: { ...anchor, system: source }, wanted, height };
}

/** All that comes before the rewrite: what the file is, where it lies, and the way that it is to take. */
export async function resolveFile(
  file: InputFile,
  given: ConversionContext,
  chosen: DataOptions,
  { inspect = inspectFile, loadBuiltIn, ...listeners }: DataTools,
): Promise<ResolvedFile> {
  const format = await formatOf(file);
  checkOptions(given, format.capabilities, chosen);
  const shifts = { shiftGrid: chosen.shiftGrid, loadBuiltIn };
  const planned = await operationOf(given.site, chosen, shifts);
  const expected = whereabouts(planned, chosen, given.site.height);
  let inspection = inspectionOf(format.capabilities, chosen, expected);
  let info = await inspect(file, inspection, listeners);

  // What the file says of itself fills in what the user has left open.
  const marks = format.capabilities.rows ? marksIn(chosen.name ?? '') : {};
  const readIn = async (unit: Unit | undefined): Promise<Unit | undefined> => {
    if (unit === undefined || unit === info.unit || chosen.unit !== undefined) return undefined;
    inspection = inspectionOf(format.capabilities, { ...chosen, unit }, expected);
    info = await inspect(file, inspection, listeners);
    return unit;
  };
  const namedUnit = await readIn(info.tellsUnit ? undefined : marks.unit);
  const { stamp, context, remarks } = await resolveStamp(given, info, chosen, {
    capabilities: format.capabilities,
    extent: async () => ({
      ...(await listExtent(file, format, info)),
      order: chosen.axes ?? info.order ?? marks.order,
    }),
  });
  const stampsUnit = await readIn(stamp?.unit);
  const unit = stampsUnit ?? namedUnit;
  const { placed } = format.capabilities;
  const stated =
    !stamp &&
    !placed &&
    chosen.direction !== 'to-map' &&
    chosen.from === undefined &&
    info.system !== given.site.system.id
      ? info.system
      : undefined;
  const options: ResolveOptions = {
    ...chosen,
    unit: unit ?? chosen.unit,
    namedOrder: marks.order,
    ...(stamp && { stamped: true, direction: 'to-map' }),
    ...(stated !== undefined && { from: stated }),
    // A model is in the local grid, which `placeModel` checks.
    ...(placed && { direction: 'to-map', force: true }),
  };

  const operation = (stamp ?? stated) ? await operationOf(context.site, options, shifts) : planned;
  const plan = resolve(context, operation, info, format.capabilities, options);
  const said: Remark[] = [
    ...remarks,
    ...(unit ? [{ code: 'stampsUnit', unit, by: stampsUnit ? stamp?.by : 'name' } as const] : []),
    ...(stated !== undefined && plan.direction !== 'to-map'
      ? [{ code: 'statedSystem', system: stated } as const]
      : []),
  ];
  return {
    context,
    ownGrid:
      stamp?.project && context !== given
        ? { draft: stamp.project.draft, system: context.site.system }
        : undefined,
    format,
    inspection,
    info,
    plan: { ...plan, remarks: [...said, ...plan.remarks] },
    ...composeTransform(context, plan, options.force),
  };
}

/** The middle of the data, before and after. */
function sampleOfMiddle({ plan: { middle, units }, transform }: ResolvedFile): Sample | undefined {
  const [before, after] = [PER_METRE[units.from], PER_METRE[units.to]];
  const moved = middle && withinRegion(() => transform.apply(middle.x * before, middle.y * before));
  return middle && moved ? { source: middle, result: { x: moved.x / after, y: moved.y / after } } : undefined;
}

const kindOf = (system: DataSystem): CoordinateKind => (isGeographic(system) ? 'geographic' : 'map');

/** The stamp or the map system that the result is to name, where its format has a place for it. */
async function marksOf(
  { context, plan, format }: ResolvedFile,
  { stamp }: DataOptions,
): Promise<Pick<RewriteJob, 'stamp' | 'system'>> {
  const {
    direction,
    prefix,
    units,
    operation: { source, target },
  } = plan;
  if (format.capabilities.rows || isGeographic(target)) return {};
  if (format.capabilities.placed)
    return stamp === false ? {} : { stamp: writeStamp(context, context.withPrefix, units.to) };
  if (direction !== 'to-local')
    return { system: (await import('./result-system')).resultSystem(target, prefixIn(target, context)) };
  // The way back is to give the eastings as they came.
  const withPrefix = source.id === context.site.system.id ? prefix > 0 : context.withPrefix;
  return stamp === false ? {} : { stamp: writeStamp(context, withPrefix, units.to) };
}

export async function convertFile(
  file: InputFile,
  given: ConversionContext,
  chosen: DataOptions,
  job: DataTools & Pick<RewriteJob, 'sink' | 'composer'>,
): Promise<DataReport> {
  const options = { ...chosen, isComposed: job.composer && true };
  if (options.direction === 'unmoved')
    return {
      ...(await (await import('./reformat')).reformatList(file, given.site, options, job)),
      gridCode: codeOf(given),
    };
  const resolved = await resolveFile(file, given, options, job);
  const { context, format, info, plan, transform, audit } = resolved;
  const {
    direction,
    order,
    prefix,
    units,
    operation: { source, target },
  } = plan;
  const model =
    info.model && (await (await import('./model/place')).placeModel(context, info.model, options));
  const outcome = await format.rewrite(file, info, options, {
    ...job,
    ...(await marksOf(resolved, options)),
    transform,
    order,
    unit: units.to,
    from: direction === 'to-map' ? 'local' : kindOf(source),
    to: direction === 'to-local' ? 'local' : kindOf(target),
    placement: model?.placement,
    rename: renamer(context, direction),
  });
  const other = ({ id }: DataSystem): string | undefined => (id === given.site.system.id ? undefined : id);
  const remarks = [
    ...(info.remarks ?? []),
    ...plan.remarks,
    ...(model?.remarks ?? []),
    ...audit(),
    ...outcome.remarks,
  ];
  return {
    ...outcome,
    direction,
    order,
    prefix,
    units,
    gridCode: codeOf(context),
    ownGrid: resolved.ownGrid,
    systems: {
      from: direction === 'to-map' ? undefined : other(source),
      to: direction === 'to-local' ? undefined : other(target),
    },
    sample: outcome.sample ?? sampleOfMiddle(resolved),
    remarks: [...new Map(remarks.map((remark) => [JSON.stringify(remark), remark])).values()],
  };
}
