/** The one way of every file, for the page and the command line: recognise → inspect → resolve → rewrite → audit. */
import { isGeographic, type DataSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import type {
  CoordinateKind,
  DataFormat,
  Hints,
  Listeners,
  RewriteJob,
  Sample,
  FileInfo,
  Capabilities,
} from '../../formats/format';
import { formatOf, type KnownOutcome } from '../../formats/registry';
import type { Remark } from '../../formats/remarks';
import { PER_METRE } from '../../formats/units';
import type { Project } from '../../project/evaluate';
import { writeStamp } from '../../project/stored/stamp';
import type { InputFile, Sink } from '../../text/bytes/stream';
import { degreeHints, nearPlace } from './degrees';
import { hintsFor } from './frame';
import { checkOptions, resolve, type ResolveOptions, type ConversionPlan } from './resolve';
import type { DataOptions } from './options';
import { operationOf, type CoordinateOperation, type Shifts } from './operation';
import { prefixIn, conversionContext, type ConversionContext } from './context';
import { codeOf, resolveStamp } from './stamped';
import { composeTransform, renamer, type Composed } from './transform';

export type DataReport = KnownOutcome &
  Pick<ConversionPlan, 'direction' | 'prefix' | 'units'> & {
    readonly sample?: Sample;
    /** The code of the grid that was used. */
    readonly gridCode: string;
    /** The systems of file and result, where they are not the project's. */
    readonly systems: { readonly from?: string; readonly to?: string };
  };

export interface DataJob extends Listeners, Pick<Shifts, 'loadBuiltIn'> {
  readonly sink: Sink;
  /** The file's survey, if one was made with the same options. */
  readonly inspected?: FileInfo;
  /** Learns what kind of file it is, also if it is then refused. */
  readonly recognised?: (capabilities: Capabilities) => void;
}

export interface ResolvedFile extends Composed {
  /** The project whose grid holds: the given one, or that of the file's stamp. */
  readonly project: Project;
  readonly context: ConversionContext;
  readonly format: DataFormat<FileInfo, KnownOutcome>;
  readonly info: FileInfo;
  readonly plan: ConversionPlan;
}

function hintsOn({ source, anchor }: CoordinateOperation, { direction }: DataOptions, height: number): Hints {
  if (isGeographic(source)) return degreeHints(nearPlace(anchor), height);
  return hintsFor({ ...anchor, system: source }, direction === 'to-map' ? 'local' : 'map', height);
}

/** All that comes before the rewrite: what the file is, where it lies, and the way that it is to take. */
export async function resolveFile(
  file: InputFile,
  given: Project,
  chosen: DataOptions,
  listeners: Omit<DataJob, 'sink'>,
): Promise<ResolvedFile> {
  const format = await formatOf(file);
  listeners.recognised?.(format.capabilities);
  checkOptions(conversionContext(given), format.capabilities, chosen);
  const shifts = { shiftGrid: chosen.shiftGrid, loadBuiltIn: listeners.loadBuiltIn };
  const planned = await operationOf(given.scale.site, chosen, shifts);
  const hints = hintsOn(planned, chosen, given.scale.site.height);
  let info = listeners.inspected ?? (await format.inspect(file, chosen, hints, listeners));

  // What the file says of itself fills in what the user has left open.
  const { stamp, project, remarks } = await resolveStamp(given, info, chosen);
  const unit = stamp && chosen.unit === undefined && stamp.unit !== info.unit ? stamp.unit : undefined;
  if (unit) info = await format.inspect(file, { ...chosen, unit }, hints, listeners);
  const stated =
    !stamp &&
    !info.model &&
    chosen.direction !== 'to-map' &&
    chosen.from === undefined &&
    info.system !== given.scale.site.system.id
      ? info.system
      : undefined;
  const options: ResolveOptions = {
    ...chosen,
    ...(stamp && { stamped: true, direction: 'to-map', unit: unit ?? chosen.unit }),
    ...(stated !== undefined && { from: stated }),
    // A model is in the local grid, which `placeModel` checks.
    ...(info.model && { direction: 'to-map', force: true }),
  };

  const context = conversionContext(project);
  const operation = (stamp ?? stated) ? await operationOf(context.site, options, shifts) : planned;
  const plan = resolve(context, operation, info, format.capabilities, options);
  const said: Remark[] = [
    ...remarks,
    ...(unit ? [{ code: 'stampsUnit', unit } as const] : []),
    ...(stated !== undefined && plan.direction !== 'to-map'
      ? [{ code: 'statedSystem', system: stated } as const]
      : []),
  ];
  return {
    project,
    context,
    format,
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
  { project, context, plan, format }: ResolvedFile,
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
    return stamp === false ? {} : { stamp: writeStamp(project, context.withPrefix, units.to) };
  if (direction !== 'to-local')
    return { system: (await import('./result-system')).resultSystem(target, prefixIn(target, context)) };
  // The way back is to give the eastings as they came.
  const withPrefix = source.id === context.site.system.id ? prefix > 0 : context.withPrefix;
  return stamp === false ? {} : { stamp: writeStamp(project, withPrefix, units.to) };
}

export async function convertFile(
  file: InputFile,
  project: Project,
  options: DataOptions,
  job: DataJob,
): Promise<DataReport> {
  const placed = await resolveFile(file, project, options, job);
  const { context, format, info, plan, transform, audit } = placed;
  const {
    direction,
    order,
    prefix,
    units,
    operation: { source, target },
  } = plan;
  const model =
    info.model && (await (await import('./model/place')).placeModel(placed.project, info.model, options));
  const outcome = await format.rewrite(file, info, options, {
    ...job,
    ...(await marksOf(placed, options)),
    transform,
    order,
    unit: units.to,
    from: direction === 'to-map' ? 'local' : kindOf(source),
    to: direction === 'to-local' ? 'local' : kindOf(target),
    placement: model?.placement,
    rename: renamer(context, direction),
  });
  const other = ({ id }: DataSystem): string | undefined =>
    id === project.scale.site.system.id ? undefined : id;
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
    prefix,
    units,
    gridCode: codeOf(placed.project),
    systems: {
      from: direction === 'to-map' ? undefined : other(source),
      to: direction === 'to-local' ? undefined : other(target),
    },
    sample: outcome.sample ?? sampleOfMiddle(placed),
    remarks: [...new Map(remarks.map((remark) => [JSON.stringify(remark), remark])).values()],
  };
}
