/** The `CoordinateSystem` of the result. What it says of heights stays; the stamp is a `Feature` in it. */
import type { RewriteJob } from '../format';
import { LOCAL_GRID_NAME } from '../georeference/wkt';
import { STAMP_FEATURE } from './inspect';
import { escaped } from './walk';

type Target = Pick<RewriteJob, 'system' | 'stamp'>;

export const outlivesTheSystem = (attribute: string): boolean =>
  /^(vertical|rotationAngle$|xmlns)|:/.test(attribute);

export function systemAttributes({ system }: Target): string {
  const attributes = system
    ? { name: system.name, epsgCode: /^EPSG:(\d+)$/.exec(system.id)?.[1], ogcWktCode: system.wkt }
    : { name: LOCAL_GRID_NAME, localCoordinateSystemName: LOCAL_GRID_NAME };
  return Object.entries<string | undefined>(attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(value)}"`))
    .join('');
}

/** `prefix` is that of the file's elements, with its colon. */
export function stampFeature({ stamp }: Target, prefix: string): string {
  if (stamp === undefined) return '';
  const property = `<${prefix}Property label="stamp" value="${escaped(stamp)}"/>`;
  return `<${prefix}Feature code="${STAMP_FEATURE}">${property}</${prefix}Feature>`;
}
