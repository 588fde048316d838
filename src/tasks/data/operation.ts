/** The ways between a file's system, the site's and the result's, through a datum shift where they need one. */
import type { MapPoint } from '../../core/points';
import { refusedSystem } from '../../core/projections/catalogue';
import { sharesDatum } from '../../core/projections/conversion';
import { loadSystem } from '../../core/projections/load';
import type { DataSystem, MapSystem } from '../../core/projections/map-system';
import { withinRegion } from '../../core/projections/projection';
import type { Remark } from '../../formats/remarks';
import type { InputFile } from '../../text/bytes/stream';
import { Refusal } from '../../text/refusal';
import type { ShiftKind } from './built-in-shift';
import type { Anchor } from './frame';
import type { DataDirection, DataOptions } from './options';

export interface Shifts {
  /** An NTv2 file, which must stay open while points are converted. */
  readonly shiftGrid?: InputFile;
  readonly loadBuiltIn: () => Promise<InputFile>;
}

export interface OperationStep {
  /** In a geographic system, east is the longitude and north the latitude. */
  readonly convert: (point: MapPoint) => MapPoint;
  readonly shift: ShiftKind;
  readonly remarks: readonly Remark[];
}

export interface CoordinateOperation {
  readonly source: DataSystem;
  readonly target: DataSystem;
  /** The site's centroid in the source system. */
  readonly anchor: MapPoint;
  /** From the source to the site's system, from there to the target, and from the source to the target. */
  readonly steps: Readonly<Record<DataDirection, OperationStep>>;
}

const NO_STEP: OperationStep = { convert: (point) => point, shift: 'none', remarks: [] };

export async function dataSystem(id: string | undefined, own: MapSystem): Promise<DataSystem> {
  const system = id === undefined || id === '' || id === own.id ? own : await loadSystem(id);
  if (!system) throw new Refusal({ code: 'unknownSystem', id: id ?? '', refused: refusedSystem(id ?? '') });
  return system;
}

async function link(
  from: DataSystem,
  to: DataSystem,
  around: MapPoint,
  shifts: Shifts,
): Promise<OperationStep & { back: OperationStep['convert'] }> {
  if (from.id === to.id) return { ...NO_STEP, back: NO_STEP.convert };
  return (await import('./datum')).systemConversion(from, to, { ...shifts, around });
}

export async function operationOf(
  site: Anchor,
  { direction, from, to }: Pick<DataOptions, 'direction' | 'from' | 'to'>,
  shifts: Shifts,
): Promise<CoordinateOperation> {
  const own = site.system;
  const source = await dataSystem(direction === 'to-map' ? undefined : from, own);
  const target = await dataSystem(direction === 'to-local' ? undefined : to, own);
  const between = direction === 'map-to-map';
  // Between two other systems the site only shows where the data should lie, and the user's grid may not lead there.
  const toSource = await link(own, source, site, shifts).catch((error: unknown) => {
    if (!between || sharesDatum(own, target) || !shifts.shiftGrid) throw error;
    return link(own, source, site, { loadBuiltIn: shifts.loadBuiltIn });
  });
  const anchor = withinRegion(() => toSource.convert(site));
  if (!anchor) throw new Refusal({ code: 'systemTooFar', system: source.id });
  const steps = {
    'to-local': { ...toSource, convert: toSource.back },
    'to-map': between ? NO_STEP : await link(own, target, site, shifts),
    unmoved: NO_STEP,
    'map-to-map': between ? await link(source, target, anchor, shifts) : NO_STEP,
  };
  return { source, target, anchor: { east: anchor.east, north: anchor.north }, steps };
}
