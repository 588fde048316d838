/** Whether the conversion in a model agrees with the grid: how far apart the two put the model's own points. */
import { wrapDegrees } from '../../../core/geodesy/angles';
import { mapDistance, type MapPoint } from '../../../core/points';
import { zonePrefixOf, type MapSystem } from '../../../core/projections/map-system';
import { withinRegion } from '../../../core/projections/projection';
import { projectionOf } from '../../../core/projections/system-projection';
import type { ModelGeoreference } from '../../../formats/ifc/georeference';
import type { Model } from '../../../formats/ifc/model';
import { isPlaced, onMap, statedSystem } from '../../../formats/ifc/stated';
import type { Remark } from '../../../formats/remarks';
import { SAME_REGION, withoutPrefix } from '../frame';

/** Metres. */
const TOLERANCE = 0.001;
/** A model without a shape, or a very small one, is compared this far round its middle. */
const LEAST_REACH = 10;

export async function checkModel(
  { conversion: stated, vertices, middle }: Model,
  wanted: Pick<ModelGeoreference, 'east' | 'north' | 'turn' | 'scale' | 'system' | 'systemName'>,
  own: MapSystem,
): Promise<{ check: ModelGeoreference['check']; remarks: Remark[] }> {
  if (!isPlaced(stated)) return { check: undefined, remarks: [{ code: 'modelUnplaced' }] };
  const remarks: Remark[] = [];
  if (stated.oddScale !== undefined)
    remarks.push({ code: 'modelOddScale', written: stated.oddScale, meant: stated.scale });
  if (stated.system === undefined && wanted.system !== undefined) remarks.push({ code: 'modelNoSystem' });

  const system = stated.system === undefined ? own : await statedSystem(stated);
  const bare = ({ east, north }: MapPoint, within: MapSystem): MapPoint => ({
    east: withoutPrefix(east, zonePrefixOf(within)),
    north,
  });
  const distanceAt = (x: number, y: number): number | undefined =>
    system?.datum.epsg === own.datum.epsg
      ? withinRegion(() => {
          const theirs = bare(onMap(stated, x, y), system);
          const here =
            system.id === own.id ? theirs : projectionOf(own).forward(projectionOf(system).inverse(theirs));
          return mapDistance(here, bare(onMap(wanted, x, y), own));
        })
      : undefined;
  const corners = [-1, 1].flatMap((i) =>
    [-1, 1].map((j) => [middle[0] + i * LEAST_REACH, middle[1] + j * LEAST_REACH]),
  );
  const near = vertices.filter(([x, y]) => Math.hypot(x - middle[0], y - middle[1]) < SAME_REGION);
  const distance = Math.max(...[...near, ...corners].map(([x = 0, y = 0]) => distanceAt(x, y) ?? NaN));
  if (Number.isNaN(distance)) {
    remarks.unshift({
      code: 'modelOtherSystem',
      stated: stated.system ?? stated.systemName,
      own: wanted.system ?? wanted.systemName,
    });
    return { check: { agrees: false, distance: null }, remarks };
  }
  const agrees = distance <= TOLERANCE;
  const parts = {
    shift: distanceAt(0, 0) ?? distance,
    turn: wrapDegrees(stated.turn - wanted.turn),
    ppm: (stated.scale / wanted.scale - 1) * 1e6,
  };
  remarks.unshift(
    agrees ? { code: 'modelAgrees', distance } : { code: 'modelDisagrees', distance, ...parts },
  );
  return { check: { agrees, distance }, remarks };
}
