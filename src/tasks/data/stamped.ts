/** Holds a file's stamp against the project. */
import type { NamedGrid } from '../../core/planning/grid-code';
import { gridShift } from '../../core/planning/grid-shift';
import { createGrid } from '../../core/planning/local-grid';
import { withinRegion } from '../../core/projections/projection';
import type { FileInfo } from '../../formats/format';
import type { Remark } from '../../formats/remarks';
import { PER_METRE, type Unit } from '../../formats/units';
import { readStamp, stampOfDraft, type Stamp } from '../../project/stored/stamp';
import { problemOf, Refusal } from '../../text/refusal';
import { codeOf, conversionContext, type ConversionContext } from './context';
import type { DataOptions } from './options';
import type { TwoGrids } from './problems';

/** Metres, where a format does not tell how far its data reach. */
const USUAL_REACH = 500;

export interface ResolvedStamp {
  /** Absent without a stamp that can be used. */
  readonly stamp?: Stamp & Pick<TwoGrids, 'by'>;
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

export async function resolveStamp(
  context: ConversionContext,
  info: FileInfo,
  options: DataOptions,
): Promise<ResolvedStamp> {
  let stamp: ResolvedStamp['stamp'];
  try {
    if (info.stamp !== undefined) stamp = await readStamp(info.stamp);
    else if (options.origin) stamp = { ...(await stampOfDraft(options.origin)), by: 'register' };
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
  const own = codeOf(context);
  if (own === stamp.code) return { stamp, context, remarks: [] };
  const theirs = conversionContext(stamp.project);
  const facts = { ...named, own, distance: resultsApart(theirs, context, info, options.unit ?? stamp.unit) };
  if (options.grid === 'stamp')
    return { stamp, context: theirs, remarks: [{ code: 'stampsGrid', ...facts }] };
  if (options.ask && !options.grid) throw new Refusal({ code: 'whichGrid', ...facts });
  return { stamp, context, remarks: [{ code: 'otherGrid', ...facts }] };
}
