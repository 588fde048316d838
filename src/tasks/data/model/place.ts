/** Where a project's grid puts a model, with the conventions of the IFC export. */
import { RADIANS_PER_DEGREE } from '../../../core/geodesy/angles';
import { similarityGrid } from '../../../core/planning/similarity';
import type { LocalPoint } from '../../../core/points';
import { projectionOf } from '../../../core/projections/system-projection';
import { roundTo } from '../../../core/rounding';
import type { ModelGeoreference } from '../../../formats/ifc/georeference';
import type { Model } from '../../../formats/ifc/model';
import { isPlaced } from '../../../formats/ifc/stated';
import type { Remark } from '../../../formats/remarks';
import { NEAR_SITE } from '../../../project/read/coordinates';
import { Refusal } from '../../../text/refusal';
import { mapConversion } from '../../grid/ifc';
import { mapCrs } from '../../grid/projected-crs';
import { namedSystem, requireSimilarity } from '../../grid/context';
import { projectedWkt } from '../../grid/wkt';
import { prefixIn, type ConversionContext } from '../context';
import { localDistance, nearestReading, SAME_REGION } from '../frame';
import { holdsFarOut } from '../holds';
import type { DataOptions } from '../options';
import { checkModel } from './check';

/** Metres. A height that the one Scale of IFC4 changes by less is not worth a word. */
const NOTICEABLE = 0.005;

/** The share of a model's points above which map coordinates among them are no strays. */
const MANY = 0.2;

export async function placeModel(
  given: ConversionContext,
  model: Model,
  { modelHeight }: DataOptions,
): Promise<{ placement: ModelGeoreference; remarks: Remark[] }> {
  const context = { ...given, zonePrefix: prefixIn(given.site.system, given) };
  const { site, heightSystem } = context;
  const similarity = requireSimilarity(context);
  const grid = similarityGrid(similarity);
  const projection = projectionOf(site.system);

  // A grid may itself have large coordinates, so a point is a map's only if the grid puts it nowhere near the site.
  const fromSite = ({ x, y }: LocalPoint): number => localDistance(grid, site, x, y);
  const onMapWithin = ({ x, y }: LocalPoint, reach: number): boolean =>
    nearestReading(site, x, y).distance <= reach;
  const isAstray = (point: LocalPoint): boolean =>
    (fromSite(point) > SAME_REGION && Math.hypot(point.x, point.y) > SAME_REGION) ||
    (fromSite(point) > NEAR_SITE && onMapWithin(point, NEAR_SITE));
  const flat = ([x = 0, y = 0]: readonly number[]): LocalPoint => ({ x, y });
  const middle = flat(model.middle);
  // Alignments and other shapes that have no outline show their coordinates in their points alone.
  const far = model.farPoints.filter(isAstray);
  const manyAreFar = model.scan.farShare * far.length > MANY * model.farPoints.length;
  const astray = [middle, ...model.origins.map(flat), ...(manyAreFar ? far : [])].find(isAstray);
  if (astray) throw new Refusal({ code: 'modelOnMap', ...astray });

  const { Eastings: east, Northings: north } = mapConversion(context, { schema: 'IFC4', unit: 'm' });
  const { epsg, name } = namedSystem(context);
  const wanted = {
    east,
    north,
    turn: 0 - similarity.rotation,
    scale: similarity.scale,
    system: epsg === null ? undefined : `EPSG:${epsg}`,
    systemName: name,
  };
  const { check, remarks } = await checkModel(model, wanted, site.system);
  if (fromSite(middle) > NEAR_SITE && !holdsFarOut(given)(grid.toMap(middle)))
    remarks.push({ code: 'modelFar', distance: fromSite(middle) });
  const stray =
    model.samples.map(flat).find(isAstray) ?? far.find((point) => onMapWithin(point, SAME_REGION));
  if (stray) remarks.push({ code: 'modelMapPoints', ...stray });

  const zero = { ...model.zero, height: roundTo(model.zero.height, 4) };
  if (modelHeight === 'ask') throw new Refusal({ code: 'whichModelHeight', ...zero, remarks });
  if (modelHeight === undefined)
    remarks.push(
      zero.source === 'none' ? { code: 'modelHeightMissing' } : { code: 'modelHeightTaken', ...zero },
    );
  const z = model.samples.reduce(
    (highest, sample) => (Math.abs(sample[2]) > Math.abs(highest) ? sample[2] : highest),
    0,
  );
  const error = Math.abs(z * (similarity.scale - 1));
  if (['sets', 'oneScale'].includes(model.dialect) && error > NOTICEABLE)
    remarks.push({ code: 'modelHeightsScaled', error, z });
  const { datum } = site.system;
  if (!datum.geocentric && model.sites.length > 0)
    remarks.push({ code: 'modelRegionalDatum', datum: datum.name });

  const placeOf: ModelGeoreference['placeOf'] = (point) => {
    const { latitude, longitude } = projection.inverse(grid.toMap(point));
    return { latitude, longitude };
  };
  const { latitude, longitude } = placeOf(flat(model.sites[0]?.origin ?? model.middle));
  const [below, above] = [-1e-3, 1e-3].map((step) =>
    grid.toLocal(projection.forward({ latitude: latitude + step, longitude })),
  );
  const trueNorth =
    Math.atan2((below?.x ?? 0) - (above?.x ?? 0), (above?.y ?? 0) - (below?.y ?? 0)) / RADIANS_PER_DEGREE;
  const ownVertical = isPlaced(model.conversion) ? model.conversion.verticalSystem : '';
  const placement = {
    ...wanted,
    height: modelHeight ?? model.zero.height,
    verticalSystem: heightSystem === null ? ownVertical : `EPSG:${heightSystem}`,
    datum: datum.name,
    wkt: epsg === null ? projectedWkt(mapCrs(site.system)) : '',
    trueNorth,
    placeOf,
    check,
  };
  return { placement, remarks };
}
