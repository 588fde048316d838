/** How a result states its map system: by a code that includes its zone prefix, and as WKT 1, which LAS and LandXML ask for. */
import type { MapSystem } from '../../core/projections/map-system';
import type { RewriteJob } from '../../formats/format';
import { esriPrj } from '../grid/esri';
import { mapCrs } from '../grid/projected-crs';
import { namedSystem } from '../grid/context';

export function resultSystem(system: MapSystem, zonePrefix: number): RewriteJob['system'] {
  const { name, ...named } = namedSystem({ site: { system }, zonePrefix });
  const epsg = named.zonePrefix === zonePrefix ? named.epsg : null;
  // No site lies in a Cassini system, so no export writes one. Its parameters are those of a transverse Mercator.
  const isCassini = system.method === 'cassini';
  const crs = mapCrs(isCassini ? { ...system, method: undefined } : system);
  const text = esriPrj({ ...crs, name, falseEasting: crs.falseEasting + zonePrefix });
  const wkt = isCassini ? text.replace('Transverse_Mercator', 'Cassini') : text;
  return epsg === null
    ? { id: 'custom', name, wkt }
    : { id: `EPSG:${epsg}`, name, wkt: `${wkt.slice(0, -1)},AUTHORITY["EPSG","${epsg}"]]` };
}
