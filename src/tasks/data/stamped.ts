/** Holds a file's stamp against the project, or what stands in for one: the register, or the code in a list's name. */
import type { NamedGrid } from '../../core/planning/grid-code';
import { gridShift } from '../../core/planning/grid-shift';
import { createGrid } from '../../core/planning/local-grid';
import { withinRegion } from '../../core/projections/projection';
import type { Capabilities, FileInfo } from '../../formats/format';
import type { Remark } from '../../formats/remarks';
import { PER_METRE, type Unit } from '../../formats/units';
import { readStamp, stampOfDraft, type Stamp } from '../../project/stored/stamp';
import { problemOf, Refusal } from '../../text/refusal';
import { codeOf, conversionContext, type ConversionContext } from './context';
import { marksIn } from './file-name';
import { localDistance, nearestReading, SAME_REGION } from './frame';
import type { DataOptions } from './options';
import type { TwoGrids } from './problems';

/** Metres, where a format does not tell how far its data reach. */
const USUAL_REACH = 500;

export interface ResolvedStamp {
  /** Absent without a stamp that can be used. A name gives no more than the code of a grid that no register knows. */
  readonly stamp?: Pick<Stamp, 'code'> & Partial<Stamp> & Pick<TwoGrids, 'by'>;
  /** That of the grid which holds. */
  readonly context: ConversionContext;
  readonly remarks: readonly Remark[];
}

const gridOf = ({ site, definition }: ConversionContext): NamedGrid => ({ system: site.system, definition });

/** How far apart the two grids put the data, at most. Null if they cannot be compared. */
function resultsApart(
  one: ConversionContext,
  other: ConversionContext,
  { middle, reach, order }: FileInfo,
  unit: Unit,
): number | null {
  const perMetre = PER_METRE[unit];
  const [first, second] = [(middle?.first ?? 0) / perMetre, (middle?.second ?? 0) / perMetre];
  const [x, y] = order === 'ne' ? [second, first] : [first, second];
  const radius = reach === undefined ? USUAL_REACH : reach / perMetre;
  const centre = withinRegion(() => createGrid(one.definition).toMap({ x, y }));
  return centre ? gridShift(gridOf(one), gridOf(other), centre, radius) : null;
}

/** A result on the map may have kept the name of its local list. */
function mayBeLocal(
  { site, definition }: ConversionContext,
  { middle, unit }: FileInfo,
  { direction, from }: DataOptions,
): boolean {
  if (direction === 'to-map') return true;
  if (!middle || from !== undefined) return false;
  const [first, second] = [middle.first / PER_METRE[unit], middle.second / PER_METRE[unit]];
  const grid = createGrid(definition);
  const asLocal = Math.min(
    localDistance(grid, site, first, second),
    localDistance(grid, site, second, first),
  );
  return (
    asLocal <= SAME_REGION ||
    (direction === undefined &&
      Math.max(Math.abs(first), Math.abs(second)) < 1e6 &&
      nearestReading(site, first, second).distance > SAME_REGION)
  );
}

export async function resolveStamp(
  context: ConversionContext,
  info: FileInfo,
  options: DataOptions,
  {
    capabilities: { rows },
    extent,
  }: { capabilities: Capabilities; extent: () => Promise<Partial<FileInfo>> },
): Promise<ResolvedStamp> {
  const { origin, name = '' } = options;
  const own = codeOf(context);
  const code =
    rows && mayBeLocal(context, info, options) ? marksIn(name, [own, origin?.code ?? own]).code : undefined;
  let stamp: ResolvedStamp['stamp'];
  try {
    if (info.stamp !== undefined) stamp = await readStamp(info.stamp);
    else if (origin && (origin.by === 'register' || origin.code === code))
      stamp = { ...(await stampOfDraft(origin.draft)), unit: origin.unit, by: origin.by };
    else if (code !== undefined) stamp = { code, by: 'name' };
  } catch (error) {
    const problem = problemOf(error);
    if (problem.code !== 'badStamp') throw error;
    return { context, remarks: [{ code: 'stampUnused', cause: problem.cause }] };
  }
  if (!stamp) return { context, remarks: [] };

  const named = { stamped: stamp.code, by: stamp.by };
  if ((options.direction ?? 'to-map') !== 'to-map') {
    if (options.force) return { context, remarks: [] };
    throw new Refusal({ code: 'stampedLocal', ...named });
  }
  if (own === stamp.code) return { stamp, context, remarks: [] };
  const theirs = stamp.project && conversionContext(stamp.project);
  const distance =
    theirs &&
    resultsApart(
      theirs,
      context,
      { ...info, ...(rows && (await extent())) },
      options.unit ?? stamp.unit ?? info.unit,
    );
  const facts = { ...named, own, distance: distance ?? null, ...(!theirs && { isUnknown: true }) };
  if (options.grid === 'stamp' && theirs)
    return { stamp, context: theirs, remarks: [{ code: 'stampsGrid', ...facts }] };
  const isAnswered = options.grid === 'project' && (options.forGrid ?? own) === own;
  if (options.ask && !isAnswered) throw new Refusal({ code: 'whichGrid', ...facts });
  return { stamp, context, remarks: [{ code: 'otherGrid', ...facts }] };
}
