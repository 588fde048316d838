/** Saves a list in another format without moving it. No grid is involved, and a site only helps to tell the axes. */
import type { Site } from '../../core/planning/project-scale';
import type { AxisOrder, CoordinateKind } from '../../formats/coordinates';
import type { FileInfo, RewriteJob } from '../../formats/format';
import { formatOf } from '../../formats/registry';
import type { Remark } from '../../formats/remarks';
import type { Transform } from '../../formats/transform';
import { PER_METRE } from '../../formats/units';
import type { InputFile } from '../../text/bytes/stream';
import { problemOf, Refusal } from '../../text/refusal';
import { placesOf } from '../site/places';
import { marksIn } from './file-name';
import { localFrame, nearestReading, SAME_REGION } from './frame';
import { inspectFile, inspectionOf, type Inspect, type Whereabouts } from './inspect';
import type { DataOptions } from './options';
import type { PlainReport } from './report';

/** Metres. A place that is found for two values is rounded by less. */
const ROUNDED = 10;

function inMetres(perMetre: number): Transform {
  const apply: Transform['apply'] = (x, y) => ({ x: x / perMetre, y: y / perMetre });
  const near: Transform['near'] = () => ({
    fromX: 0,
    fromY: 0,
    toX: 0,
    toY: 0,
    factor: 1 / perMetre,
    rotation: 0,
  });
  return { isSimilarity: true, apply, near, place: apply };
}

/** The one order in which the values are map coordinates, at the site or in a system of German surveys. */
function orderOnMap({ middle, unit }: FileInfo, site: Site | undefined): AxisOrder | undefined {
  const [first = NaN, second = NaN] = [middle?.first, middle?.second].map(
    (value = NaN) => value / PER_METRE[unit],
  );
  const places = placesOf(site?.system, first, second, null);
  const orders = (['en', 'ne'] as const).filter(
    (order) =>
      (site && nearestReading(site, first, second, [order]).distance <= SAME_REGION) === true ||
      places.some(({ north }) => Math.abs(north - (order === 'en' ? second : first)) <= ROUNDED),
  );
  return orders.length === 1 ? orders[0] : undefined;
}

export async function reformatList(
  file: InputFile,
  site: Site | undefined,
  chosen: DataOptions,
  {
    inspect = inspectFile,
    ...job
  }: Pick<RewriteJob, 'sink' | 'composer' | 'progress' | 'understood'> & { readonly inspect?: Inspect },
): Promise<PlainReport> {
  const format = await formatOf(file);
  if (!format.capabilities.rows) throw new Refusal({ code: 'noList' });
  const marks = marksIn(chosen.name ?? '');
  const read = (expected: Whereabouts, options = chosen): Promise<FileInfo> =>
    inspect(file, inspectionOf(format.capabilities, options, expected), job);

  const near: Whereabouts = site
    ? { at: 'site', anchor: site, wanted: 'map', height: site.height }
    : { at: 'anyMap', system: undefined };
  const metric = await read(near).catch((error: unknown): undefined => {
    if (problemOf(error).code !== 'degrees') throw error;
  });
  const unit = metric && !metric.tellsUnit && !chosen.unit ? (chosen.origin?.unit ?? marks.unit) : undefined;
  const info =
    unit && unit !== metric?.unit
      ? await read(near, { ...chosen, unit })
      : (metric ?? (await read({ at: 'anyDegrees' })));
  if (!chosen.format && !job.composer) throw new Refusal({ code: 'noFormat' });

  const onMap = metric && orderOnMap(info, site);
  const kind: CoordinateKind = !metric ? 'geographic' : onMap ? 'map' : 'local';
  if (!metric && !(chosen.axes ?? info.order)) throw new Refusal({ code: 'axesUnclear' });
  const frame = localFrame({
    told: info.order,
    yFirst: info.yFirst,
    axes: chosen.axes ?? onMap,
    namedOrder: marks.order,
  });
  const { order } = frame;
  const outcome = await format.rewrite(file, info, chosen, {
    ...job,
    transform: inMetres(PER_METRE[info.unit]),
    order,
    from: kind,
    to: kind,
    unit: 'm',
  });
  const said: Remark[] = [
    ...(info.remarks ?? []),
    ...(info !== metric && unit
      ? [{ code: 'stampsUnit', unit, by: chosen.origin?.unit ? 'register' : 'name' } as const]
      : []),
    ...(!chosen.axes && info.order && info.order !== order ? [{ code: 'headerContradicted' } as const] : []),
    ...frame.remarks,
    ...outcome.remarks,
  ];
  return {
    ...outcome,
    direction: 'unmoved',
    order,
    prefix: 0,
    units: { from: info.unit, to: 'm' },
    systems: {},
    remarks: said,
  };
}
