/** A candidate of the comparison as the project's grid. */
import { fromDegrees, wrapDegrees } from '../../core/geodesy/angles';
import type { Candidate } from '../../core/planning/comparison';
import type { GridDefinition } from '../../core/planning/grid-definition';
import { bearingOfXAxis } from '../../core/planning/local-grid';
import type { Site } from '../../core/planning/project-scale';
import { isProjectionMethod } from '../../core/projections/family-names';
import { roundTo } from '../../core/rounding';
import { designAreaText } from '../../project/design-area';
import type { Draft } from '../../project/evaluate';
import type { Form } from '../../project/form';
import { gridFields } from '../../project/read/parameters';
import { fieldText } from '../../text/numbers';
import { isPlaced } from '../plan/grid-marks';
import type { AreaComparison } from './analyse';

/** What becomes of rotation and offset. */
export type PlacementChange =
  /** The axes point as before, and the centroid or the chosen point has the same coordinates. */
  | { readonly kind: 'kept'; readonly rotation: number | null }
  /** Axes and origin are the new grid's own, and were others before. */
  | { readonly kind: 'dropped' }
  /** Those in the form were not in force, and now are. */
  | { readonly kind: 'restored' }
  /** There are none, and a projection brings axes and an origin of its own. */
  | { readonly kind: 'projected' };

export interface Adoption {
  readonly patch: Partial<Form>;
  readonly placement: PlacementChange | null;
  /** Whether the project has an agreed scale, which the new grid does not use. */
  readonly leavesAgreedScale: boolean;
}

/** A millionth of a degree is 0.02 mm in a kilometre. */
const ANGLE_DECIMALS = 6;

const hasPlacement = ({ rotationSource, offsetSource, rotation, offsetX, offsetY }: Form): boolean =>
  rotationSource === 'axis' || offsetSource === 'anchor' || /[1-9]/.test(rotation + offsetX + offsetY);

/** North in a projection is not north on the map, so the same direction takes another angle there. */
function sameDirection(form: Form, site: Site, present: GridDefinition, next: GridDefinition): number | null {
  if (form.rotationSource === 'axis' || !('map' in present || 'map' in next)) return null;
  const degrees = wrapDegrees(bearingOfXAxis(present, site) - bearingOfXAxis(next, site));
  return roundTo(fromDegrees(degrees, form.angleUnit), ANGLE_DECIMALS) + 0;
}

function placementFor(
  form: Form,
  site: Site,
  present: GridDefinition | undefined,
  { method, definition }: Candidate,
): PlacementChange | null {
  const isProjection = 'map' in definition;
  const isInForce = isPlaced(form) && (hasPlacement(form) || isProjectionMethod(form.method));
  // An official zone that is turned or shifted is that zone no longer.
  if (isInForce && method !== 'official')
    return { kind: 'kept', rotation: present ? sameDirection(form, site, present, definition) : null };
  if (!isProjection && hasPlacement(form)) return { kind: 'restored' };
  if (isInForce || form.method === 'helmert' || form.method === 'm1') return { kind: 'dropped' };
  return isProjection ? { kind: 'projected' } : null;
}

/** The project scale, computed or agreed, stays as it is: the best constant scale is a parameter of the grid. */
export function adoption(
  { form, mark }: Draft,
  present: GridDefinition | undefined,
  { site, area, limitPpm }: Pick<AreaComparison, 'site' | 'area' | 'limitPpm'>,
  candidate: Candidate,
): Adoption {
  const { method, definition, worstPpm } = candidate;
  const placement = placementFor(form, site, present, candidate);
  const rotation = placement?.kind === 'kept' ? placement.rotation : null;
  const isDesigned = worstPpm <= limitPpm || ('map' in definition && method !== 'official');
  const isConstant = method === 'constant' && 'scale' in definition;
  return {
    patch: {
      ...gridFields(definition, mark),
      constantScale: isConstant ? fieldText(definition.scale, mark) : '',
      gridArea: isDesigned ? designAreaText(site, definition, area) : '',
      ...('map' in definition && { gridPlacement: placement?.kind === 'kept' ? 'placed' : 'own' }),
      ...(rotation !== null && { rotation: rotation === 0 ? '' : fieldText(rotation, mark) }),
    },
    placement,
    leavesAgreedScale:
      form.agreedScale.trim() !== '' && (isConstant || method === 'map' || 'map' in definition),
  };
}
