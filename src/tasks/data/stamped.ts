/** Holds a file's stamp against the project. */
import { gridCode, type NamedGrid } from '../../core/planning/grid-code';
import { gridShift } from '../../core/planning/grid-shift';
import { createGrid } from '../../core/planning/local-grid';
import { withinRegion } from '../../core/projections/projection';
import type { FileInfo } from '../../formats/format';
import type { Remark } from '../../formats/remarks';
import { PER_METRE, type Unit } from '../../formats/units';
import type { Project } from '../../project/evaluate';
import { readStamp, type Stamp } from '../../project/stored/stamp';
import { problemOf, Refusal } from '../../text/refusal';
import type { DataOptions } from './options';

/** Metres, where a format does not tell how far its data reach. */
const USUAL_REACH = 500;

export interface ResolvedStamp {
  /** Absent without a stamp that can be used. */
  readonly stamp?: Stamp;
  /** The project whose grid holds. */
  readonly project: Project;
  readonly remarks: readonly Remark[];
}

const gridOf = ({ scale, grid }: Project): NamedGrid => ({
  system: scale.site.system,
  definition: grid.definition,
});

/** How far apart the two grids put the data, at most. Null if they cannot be compared. */
function resultsApart(
  one: Project,
  other: Project,
  { middle, reach, order }: FileInfo,
  unit: Unit,
): number | null {
  const perMetre = PER_METRE[unit];
  const [first, second] = [(middle?.first ?? 0) / perMetre, (middle?.second ?? 0) / perMetre];
  const [x, y] = order === 'ne' ? [second, first] : [first, second];
  const radius = reach === undefined ? USUAL_REACH : reach / perMetre;
  const centre = withinRegion(() => createGrid(one.grid.definition).toMap({ x, y }));
  return centre ? gridShift(gridOf(one), gridOf(other), centre, radius) : null;
}

export const codeOf = ({ scale, grid }: Project): string => gridCode(scale.site.system, grid.definition);

export async function resolveStamp(
  project: Project,
  info: FileInfo,
  options: DataOptions,
): Promise<ResolvedStamp> {
  if (info.stamp === undefined) return { project, remarks: [] };
  let stamp;
  try {
    stamp = await readStamp(info.stamp);
  } catch (error) {
    const problem = problemOf(error);
    if (problem.code !== 'badStamp') throw error;
    return { project, remarks: [{ code: 'stampUnused', cause: problem.cause }] };
  }

  if ((options.direction ?? 'to-map') !== 'to-map') {
    if (options.force) return { project, remarks: [] };
    throw new Refusal({ code: 'stampedLocal', stamped: stamp.code });
  }
  const own = codeOf(project);
  if (own === stamp.code) return { stamp, project, remarks: [] };
  const facts = {
    stamped: stamp.code,
    own,
    distance: resultsApart(stamp.project, project, info, options.unit ?? stamp.unit),
  };
  if (options.grid === 'stamp')
    return { stamp, project: stamp.project, remarks: [{ code: 'stampsGrid', ...facts }] };
  if (options.ask && !options.grid) throw new Refusal({ code: 'whichGrid', ...facts });
  return { stamp, project, remarks: [{ code: 'otherGrid', ...facts }] };
}
